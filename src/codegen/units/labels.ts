import { labelFiles, parseLabels } from '../../project/labels.js';
import type { Module } from '../module.js';
import { key, quote } from '../writer.js';

const DEEPEST_REFERENCE = 20;

/** The labels of one locale with those that it falls back on, so that a visitor loads one module. */
export function compileLabels(module: Module): string {
  const { project } = module;
  const files = labelFiles(project);
  const locale = [...files].find(([, paths]) => paths.includes(module.path))?.[0] ?? '';
  const chain = [...new Set(['', locale.split('_')[0], locale])].flatMap((each) => files.get(each) ?? []);
  const encoding = project.configuration.properties.get('org.zkoss.util.label.web.charset');
  const labels = new Map<string, string>();
  for (const path of chain) {
    module.dependencies.add(path);
    for (const [name, text] of parseLabels(project.read(path, module.reporter, encoding).text))
      labels.set(name, text);
  }
  const resolve = (text: string, chain: readonly string[]): string =>
    text.replace(/\$\{\s*(?:labels\.)?([\w.-]+?)(?:\.\$)?\s*\}/g, (_, name: string) =>
      chain.includes(name) || chain.length > DEEPEST_REFERENCE
        ? ''
        : resolve(labels.get(name) ?? '', [...chain, name]),
    );
  return [
    'export default {',
    ...[...labels].map(([name, text]) => `  ${key(name)}: ${quote(resolve(text, [name]))},`),
    '};',
  ].join('\n');
}
