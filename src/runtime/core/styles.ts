import { h } from './dom.js';

const added = new Set<string>();
let last: HTMLStyleElement | undefined;

/** Adds a style sheet once, ahead of the page's own, so that the page wins at equal specificity. */
export function addStyles(css: string): void {
  if (added.has(css)) return;
  added.add(css);
  const sheet = h('style', '', css);
  if (last?.isConnected) last.after(sheet);
  else document.head.prepend(sheet);
  last = sheet;
}

const styled = new Set<unknown>();

/** Adds the `styles` of a component class, after those of the classes that it extends. */
export function addClassStyles(type: { styles?: readonly string[] }): void {
  if (!type.styles || styled.has(type)) return;
  styled.add(type);
  addClassStyles(Object.getPrototypeOf(type));
  type.styles.forEach(addStyles);
}
