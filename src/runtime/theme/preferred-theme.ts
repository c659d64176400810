// In ZK a library property outlives a page, so code switches the theme by setting one and loading the page again.
import { Library } from '../core/library-properties.js';

const PROPERTY = 'org.zkoss.theme.preferred';

let isKept = false;

export function preferredTheme(): string | null {
  return Library.getProperty(PROPERTY);
}

/** Restores what code set the property to on an earlier page of this tab, and stores what it sets on this one. */
export function keepPreferredTheme(): void {
  if (isKept || !globalThis.document) return;
  isKept = true;
  try {
    Library.setProperty(PROPERTY, sessionStorage.getItem(PROPERTY) ?? preferredTheme());
  } catch {
    // Without storage, the property lasts as long as the page.
    return;
  }
  const first = preferredTheme();
  addEventListener('pagehide', () => {
    if (preferredTheme() !== first) sessionStorage.setItem(PROPERTY, preferredTheme() ?? '');
  });
}
