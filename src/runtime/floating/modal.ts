import { afterDraw } from '../core/batch.js';
import { focusedElement, h, rootOf, targetOf } from '../core/dom.js';
import { addStyles } from '../core/styles.js';
import { lendFocus, tabbablesIn } from './focus.js';
import { raise } from './layer.js';
import styles from './modal.css.js';

const modals: HTMLElement[] = [];

function focusFirst(element: HTMLElement): void {
  const first = tabbablesIn(element).find(
    (each) => !each.matches('.z-tool,.z-frame-header,.z-frame-handle,.z-grid-body>table'),
  );
  (first ?? element).focus({ preventScroll: true });
}

function wrapTab(element: HTMLElement, event: KeyboardEvent): void {
  const tabbables = tabbablesIn(element);
  if (event.shiftKey) tabbables.reverse();
  const isLeaving = targetOf(event) === tabbables.at(-1) || (event.shiftKey && targetOf(event) === element);
  if (tabbables.length && !isLeaving) return;
  event.preventDefault();
  tabbables[0]?.focus();
}

/**
 * Shows the element above a mask, and keeps the focus in it until the returned function is called.
 * A modal `<dialog>` would not do: it makes inert the popups that a page declares outside the window.
 */
export function showModal(element: HTMLElement): () => void {
  addStyles(styles);
  const giveFocusBack = lendFocus(element);
  const below = new Set(rootOf(element).querySelectorAll(':popover-open'));
  const controller = new AbortController();
  const { signal } = controller;
  const isOnTop = (): boolean => modals.findLast((modal) => modal.checkVisibility()) === element;

  // The mask is a child, so that it goes whenever the element or something around it is hidden.
  const mask = h('div', 'z-modal-mask');
  mask.onmousedown = (event) => event.preventDefault();
  element.append(mask);
  raise(element);
  modals.push(element);
  element.ariaModal = 'true';
  if (!element.hasAttribute('tabindex')) element.tabIndex = -1;
  if (!element.contains(focusedElement())) focusFirst(element);

  const keepFocus = (event: Event): void => {
    const target = targetOf(event);
    if (!isOnTop() || element.contains(target)) return;
    const floating = target.closest(':popover-open');
    if (!floating || below.has(floating)) focusFirst(element);
  };
  const keepTab = (event: KeyboardEvent): void => {
    if (event.key === 'Tab' && isOnTop()) wrapTab(element, event);
  };
  // The document does not hear of a move within a shadow root.
  for (const root of [document, rootOf(element)]) root.addEventListener('focusin', keepFocus, { signal });
  document.addEventListener('keydown', keepTab, { signal });

  return () => {
    controller.abort();
    modals.splice(modals.indexOf(element), 1);
    mask.remove();
    element.ariaModal = null;
    afterDraw(giveFocusBack);
  };
}
