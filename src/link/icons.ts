import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../project/package-root.js';

interface IconTable {
  credit: string;
  rules: Record<string, string>;
}

let table: IconTable | undefined;

/** The CSS of the icons of these names; empty when there is none. */
export function iconStyles(names: ReadonlySet<string>): string {
  if (!names.size) return '';
  const { credit, rules } = (table ??= JSON.parse(
    readFileSync(join(packageRoot, 'dist/data/icons.json'), 'utf8'),
  ) as IconTable);
  const styles = ['regular', 'solid'].filter((style) => names.has(style));
  const keys = [...names].flatMap((name) => [name, ...styles.map((style) => `${style}/${name}`)]);
  const css = keys.filter((key) => Object.hasOwn(rules, key)).map((key) => rules[key]);
  return css.length ? credit + css.join('') : '';
}
