import { iconTable } from '../project/icons.js';

/** The CSS of the icons of these names; empty when there is none. */
export function iconStyles(names: ReadonlySet<string>): string {
  if (!names.size) return '';
  const { credit, rules } = iconTable();
  const styles = ['regular', 'solid'].filter((style) => names.has(style));
  const keys = [...names].flatMap((name) => [name, ...styles.map((style) => `${style}/${name}`)]);
  const css = keys.filter((key) => Object.hasOwn(rules, key)).map((key) => rules[key]);
  return css.length ? credit + css.join('') : '';
}
