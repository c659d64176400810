import { h } from './dom.js';

/** The `<style>` elements that are ours. No other is ever let past a policy that forbids inline styles. */
const own = new WeakSet<Element>();
const copies = new WeakMap<object, CSSStyleSheet>();
const adopted = new WeakSet<CSSStyleSheet>();
const watched = new WeakSet<Node>();
let areStylesBlocked = false;

/** The sheets in the document's head that are for every page, such as those of widgets and the theme. */
export const sharedSheets = new WeakSet<Element>();

/** The shadow roots that have pages in them. */
export const shadowRoots = new Set<ParentNode>();

/** Told when those have changed. A page in a shadow root copies them. */
export const sheetListeners = new Set<() => void>();

/** Where a policy blocks styles, the text is kept in a `<template>`, so that the browser does not report each one. */
export function createStyle(css: string): HTMLStyleElement {
  const style = h(areStylesBlocked ? 'template' : 'style', '', css) as HTMLStyleElement;
  own.add(style);
  return style;
}

/** The text of a linked sheet, with URLs that hold anywhere. It is empty for one from another origin. */
export function textOfSheet(sheet: CSSStyleSheet): string {
  try {
    return [...sheet.cssRules]
      .map((rule) => (rule instanceof CSSImportRule ? textOfSheet(rule.styleSheet!) : rule.cssText))
      .join('')
      .replace(/url\("(?!#|data:)(.*?)"/g, (_, url: string) => `url("${new URL(url, sheet.href!)}"`);
  } catch {
    return '';
  }
}

function copyOf(element: HTMLLinkElement | HTMLStyleElement): CSSStyleSheet[] {
  const linked = 'href' in element && !element.title && element.sheet;
  if (!linked && !own.has(element)) return [];
  let copy = copies.get(linked || element);
  if (!copy) {
    copies.set(linked || element, (copy = new CSSStyleSheet()));
    adopted.add(copy);
    copy.replaceSync(linked ? textOfSheet(linked) : element.textContent);
  }
  copy.media.mediaText = element.getAttribute('media') ?? '';
  return [copy];
}

/**
 * Under `style-src 'self'`, our sheets take effect as constructed ones. Those come after every `<link>`, so the links are
 * copied too, which keeps the order that lets a page's CSS win at equal specificity.
 */
export function adoptIfBlocked(head: ParentNode): void {
  if (!areStylesBlocked) return;
  const root = head.getRootNode() as Document | ShadowRoot;
  root.adoptedStyleSheets = [
    ...[...root.querySelectorAll<HTMLStyleElement>('style,link,template')].flatMap(copyOf),
    ...root.adoptedStyleSheets.filter((sheet) => !adopted.has(sheet)),
  ];
  if (watched.has(head)) return;
  watched.add(head);
  const again = (): void => adoptIfBlocked(head);
  new MutationObserver(again).observe(head, { childList: true });
  head.addEventListener('load', again, true);
}

/** Call it after changing a shared sheet, or what it applies to. */
export function sheetsChanged(): void {
  for (const listener of sheetListeners) listener();
  adoptIfBlocked(document.head);
}

const added = new Set<string>();
let last: HTMLStyleElement | undefined;

/** Adds a style sheet once, ahead of the page's own, so that the page wins at equal specificity. */
export function addStyles(css: string): void {
  if (added.has(css) || typeof document === 'undefined') return;
  added.add(css);
  const style = createStyle(css);
  if (last?.isConnected) last.after(style);
  else document.head.prepend(style);
  last = style;
  areStylesBlocked ||= !style.sheet;
  sharedSheets.add(style);
  sheetsChanged();
}

const styled = new Set<unknown>();

/** Adds the `styles` of a component class, after those of the classes that it extends. */
export function addClassStyles(type: { styles?: readonly string[] }): void {
  if (!type.styles || styled.has(type)) return;
  styled.add(type);
  addClassStyles(Object.getPrototypeOf(type));
  type.styles.forEach(addStyles);
}
