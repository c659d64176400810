// Widgets and themes put their sheets in the document's head. This brings them to pages that the head does not, or must not, style.
import { setAttribute } from '../../core/dom.js';
import type { PagePlace } from '../../core/page.js';
import {
  addStyles,
  adoptIfBlocked,
  createStyle,
  shadowRoots,
  sharedSheets,
  sheetListeners,
  sheetsChanged,
  textOfSheet,
} from '../../core/styles.js';
import { THEME_ELEMENT } from '../../theme/built-in.js';
import guestStyles from './guest.css.js';

type Sheet = HTMLStyleElement | HTMLLinkElement;

const places = new Set<PagePlace>();
/** For each shadow root, the copy of each of the head's sheets. */
const copiesIn = new Map<ParentNode, Map<Sheet, Sheet>>();
/** The theme, rewritten for confined pages, and the sheets that it was made from. */
let confinedTheme: { sources: Sheet[]; style: HTMLStyleElement } | undefined;
let isDocumentThemed = true;

const themeSheets = (): Sheet[] => [
  ...document.head.querySelectorAll<Sheet>(
    `:not(meta):is(#${THEME_ELEMENT},[data-part-of=${THEME_ELEMENT}])`,
  ),
];

/** A theme speaks of the document's root, whose part the frame around a confined page takes. */
function confine(sheet: Sheet): string {
  const css = 'href' in sheet ? textOfSheet(sheet.sheet!) : sheet.textContent;
  return `@scope(.z-confined){${css.replace(/(?<=^|[\s{},])(?::root|html)(?![\w-])(?=[^{};]*\{)/g, ':scope')}}`;
}

function updateTheme(): void {
  const sources = themeSheets();
  const frames = [...places].flatMap(({ root }) => root ?? []);
  if (places.size) isDocumentThemed = frames.length < places.size;
  for (const sheet of sources) setAttribute(sheet, 'media', !isDocumentThemed && 'not all');

  const wanted = frames.length ? sources : [];
  const present = confinedTheme?.sources ?? [];
  if (wanted.length !== present.length || wanted.some((sheet, index) => sheet !== present[index])) {
    confinedTheme?.style.remove();
    confinedTheme = wanted.length
      ? { sources, style: createStyle(sources.map(confine).join('')) }
      : undefined;
    if (confinedTheme) sharedSheets.add(document.head.appendChild(confinedTheme.style));
  }
  // The user's preferences are variables on the document's root, and must win over the theme on a frame.
  const preferences = document.documentElement.style;
  for (const { style } of frames) {
    for (const name of variablesOf(style)) style.removeProperty(name);
    for (const name of variablesOf(preferences)) style.setProperty(name, preferences.getPropertyValue(name));
  }
}

const variablesOf = (style: CSSStyleDeclaration): string[] =>
  [...style].filter((name) => name.startsWith('--z-'));

/** Keeps copies of the shared sheets at the start of a shadow root, in the head's order. */
function updateShadowRoot(root: ParentNode, copies: Map<Sheet, Sheet>): void {
  const themes = isDocumentThemed ? themeSheets() : [];
  const sheets = ([...document.head.children] as Sheet[]).filter(
    (each) => sharedSheets.has(each) || themes.includes(each),
  );
  for (const [sheet, copy] of copies) {
    if (sheets.includes(sheet)) continue;
    copy.remove();
    copies.delete(sheet);
  }
  let previous: Sheet | undefined;
  for (const sheet of sheets) {
    const copy =
      copies.get(sheet) ?? ('href' in sheet ? (sheet.cloneNode() as Sheet) : createStyle(sheet.textContent));
    copies.set(sheet, copy);
    if (!copy.parentNode && previous) previous.after(copy);
    else if (!copy.parentNode) root.prepend(copy);
    previous = copy;
  }
  adoptIfBlocked(root);
}

function update(): void {
  updateTheme();
  for (const [root, copies] of copiesIn) updateShadowRoot(root, copies);
}

/** Styles a page's place until the returned function is called. */
export function shareSheets(place: PagePlace): () => void {
  const { head } = place;
  if (place.overlays) addStyles(guestStyles);
  places.add(place);
  if (head && !copiesIn.has(head)) copiesIn.set(head, new Map());
  if (head) shadowRoots.add(head);
  sheetListeners.add(update);
  sheetsChanged();
  return () => {
    places.delete(place);
    if (head && ![...places].some((other) => other.head === head)) {
      copiesIn.get(head)!.forEach((copy) => copy.remove());
      copiesIn.delete(head);
      shadowRoots.delete(head);
    }
    sheetsChanged();
  };
}
