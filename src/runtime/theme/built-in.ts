import { createStyle, sheetsChanged } from '../core/styles.js';
import contrast from './contrast.css.js';
import dark from './dark.css.js';

/** The id of the element that holds the theme's sheet. */
export const THEME_ELEMENT = 'z-theme';

/** The CSS of the built-in themes. The light one is the variables that every page has. */
export const builtInSheets = new Map([
  ['light', ''],
  ['dark', dark],
  ['contrast', contrast],
  ['auto', `@media(prefers-color-scheme:dark){${dark}}`],
]);

export function themeInCookie(): string | undefined {
  return /(?:^| )zktheme=([^;]+)/.exec(document.cookie)?.[1];
}

/** Every page does this much before it is drawn, so a remembered built-in theme is there at first paint. */
export function showRememberedTheme(): void {
  const css = builtInSheets.get(themeInCookie()!);
  if (!css || document.getElementById(THEME_ELEMENT)) return;
  const style = document.head.appendChild(createStyle(css));
  style.id = THEME_ELEMENT;
  sheetsChanged();
}
