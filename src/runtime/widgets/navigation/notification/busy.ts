import { Component } from '../../../core/component.js';
import { toText } from '../../../core/convert.js';
import { h } from '../../../core/dom.js';
import { addStyles } from '../../../core/styles.js';
import { lendFocus } from '../../../floating/focus.js';
import { raise } from '../../../floating/layer.js';
import { overlayPage } from '../../../floating/overlay-host.js';
import { overlaysOf } from '../../../floating/overlays.js';
import { controlText } from '../../../messages/english/control.js';
import { inLanguage } from '../../../messages/messages.js';
import styles from './busy.css.js';
import { whenDrawn } from './notice.js';

/** What takes each mask away, by the component or the page that it covers. */
const masks = new Map<Component, () => void>();
let count = 0;

function cover(covered: HTMLElement, isPage: boolean, message: string): () => void {
  addStyles(styles);
  const text = new Text();
  inLanguage(() => (text.data = message || controlText('processing')));
  const notice = h(
    'div',
    `${isPage ? 'z-loading' : 'z-apply-loading'} z-notice`,
    h('span', 'z-busy-icon'),
    text,
  );
  const mask = h('div', isPage ? 'z-busy' : 'z-busy z-apply-mask', notice);
  const giveFocusBack = lendFocus(mask);
  notice.role = 'status';
  if (!isPage) {
    const name = `--z-busy-${++count}`;
    covered.style.setProperty('anchor-name', name);
    mask.style.setProperty('position-anchor', name);
  }
  covered.inert = true;
  overlaysOf(covered).append(mask);
  raise(mask);
  return () => {
    covered.inert = false;
    mask.remove();
    giveFocusBack();
  };
}

/** Blocks the page, or one component, behind a message until `clearBusy`. */
export function showBusy(message?: string | null): void;
export function showBusy(component: Component | null, message: string | null): void;
export function showBusy(first?: Component | string | null, second?: string | null): void {
  const component = first instanceof Component ? first : null;
  const message = toText(component ? second : (first ?? second));
  let uncover: (() => void) | undefined;
  const clear = (): void => uncover?.();
  const owner = component ?? overlayPage();
  clearBusy(owner);
  masks.set(owner, clear);
  whenDrawn(() => {
    if (masks.get(owner) !== clear || !owner.element) return;
    uncover = cover(owner.element, !component, message);
    owner.onUndraw(() => masks.get(owner) === clear && clearBusy(owner));
  });
}

export function clearBusy(component: Component | null = null): void {
  const owner = component ?? overlayPage();
  masks.get(owner)?.();
  masks.delete(owner);
}
