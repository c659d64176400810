import { labelFiles, parseLabels } from '../project/labels.js';
import type { Content } from './tree/units.js';
import type { UnitContext } from './unit.js';

const DEEPEST_REFERENCE = 20;

/** The labels of one locale with those that it falls back on, so that a visitor loads one module. */
export function analyseLabels(unit: UnitContext): Content {
  const { project } = unit;
  const files = labelFiles(project);
  const locale = [...files].find(([, paths]) => paths.includes(unit.path))?.[0] ?? '';
  const chain = [...new Set(['', locale.split('_')[0], locale])].flatMap((each) => files.get(each) ?? []);
  const encoding = project.configuration.properties.get('org.zkoss.util.label.web.charset');
  const written = new Map(chain.flatMap((path) => [...parseLabels(unit.read(path, encoding).text)]));
  const resolve = (text: string, chain: readonly string[]): string =>
    text.replace(/\$\{\s*(?:labels\.)?([\w.-]+?)(?:\.\$)?\s*\}/g, (_, name: string) =>
      chain.includes(name) || chain.length > DEEPEST_REFERENCE
        ? ''
        : resolve(written.get(name) ?? '', [...chain, name]),
    );
  return {
    kind: 'labels',
    labels: new Map([...written].map(([name, text]) => [name, resolve(text, [name])])),
  };
}
