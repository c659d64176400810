import { catalogue } from '../src/diagnostics/catalogue.js';
import type { Entry } from '../src/diagnostics/entry.js';

const SEVERITIES = { error: 'Error', warning: 'Warning', preview: 'Error; a warning under `--preview`' };

/** The reference of every diagnostic, as Markdown. */
export function diagnosticReference(): string {
  const entries = Object.entries<Entry>(catalogue).sort(([a], [b]) => a.localeCompare(b, 'en'));
  const sections = entries.map(([code, { severity, message, help }]) => {
    const wording = /^\{\w+\}$/.test(message) ? '' : `\n\n    ${message}`;
    return `## ${code}\n\n${SEVERITIES[severity]}. ${help}${wording}\n`;
  });
  return [
    '# Diagnostics\n',
    "Generated from the compiler's catalogue by `npm run docs`. Words in braces are filled in.\n",
    ...sections,
  ].join('\n');
}
