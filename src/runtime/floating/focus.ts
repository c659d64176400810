import { focusedElement } from '../core/dom.js';

const TABBABLE = 'a[href],button,input,select,textarea,iframe,summary,[tabindex],[contenteditable]';

/** The elements inside `container` that Tab reaches, in the order of the document. */
export function tabbablesIn(container: Element): HTMLElement[] {
  return [...container.querySelectorAll<HTMLElement>(TABBABLE)].filter(
    (element) => element.tabIndex >= 0 && !element.matches(':disabled') && element.checkVisibility(),
  );
}

/** For an element that may be replaced while it has lent the focus: what focuses its successor. */
export const focusHeirs = new WeakMap<Element, () => void>();

/** Remembers who has the focus. The returned function gives it back, unless it went on to something else. */
export function lendFocus(borrower: Element): () => void {
  const lender = focusedElement() as HTMLElement | null;
  return () => {
    const holder = focusedElement();
    if (!lender || (holder !== document.body && !borrower.contains(holder))) return;
    if (lender.isConnected) lender.focus({ preventScroll: true });
    else focusHeirs.get(lender)?.();
  };
}
