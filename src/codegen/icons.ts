import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../project/package-root.js';

interface IconTable {
  credit: string;
  rules: Record<string, string>;
}

/** `z-icon-` with the rest of the name still to come, or an icon property that is given an expression. */
const COMPUTED =
  /z-icon-(?:[a-z\d-]*-)?(?![a-z\d*-])|[iI]conSclass(?:es)?(?:\s*=\s*["'][^"']*(?:\$\{|@\w+\()|\s*[=(]\s*[\w$])/;

let table: IconTable | undefined;

/** The CSS of every icon whose class occurs in a page or a script; empty when there is none. */
export function iconStyles(text: string): string {
  const names = new Set(Array.from(text.matchAll(/z-icon-([a-z\d-]+)/g), ([, name]) => name));
  if (!names.size) return '';
  const { credit, rules } = (table ??= JSON.parse(
    readFileSync(join(packageRoot, 'dist/data/icons.json'), 'utf8'),
  ) as IconTable);
  const styles = ['regular', 'solid'].filter((style) => names.has(style));
  const keys = [...names].flatMap((name) => [name, ...styles.map((style) => `${style}/${name}`)]);
  const css = keys.filter((key) => Object.hasOwn(rules, key)).map((key) => rules[key]);
  return css.length ? credit + css.join('') : '';
}

/**
 * Whether a page or a script may name an icon at run time. Its module then calls `loadIconsOnDemand()`, and the
 * site holds all icons, in files that load on first use.
 */
export function computesIcons(text: string): boolean {
  return COMPUTED.test(text);
}
