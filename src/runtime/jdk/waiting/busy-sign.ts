import { h } from '../../core/dom.js';
import type { Page } from '../../core/page.js';
import { addStyles } from '../../core/styles.js';
import { overlaysOf } from '../../floating/overlays.js';
import { controlText } from '../../messages/english/control.js';
import { inLanguage } from '../../messages/messages.js';
import styles from './busy-sign.css.js';

/** An answer that comes sooner needs no sign. */
const MOMENT = 500;

/** After a moment, says that a page is waiting. It covers nothing and takes no focus. Gives what removes it. */
export function showBusySign(page: Page): () => void {
  let hide: (() => void) | undefined;
  const timer = setTimeout(() => {
    const { element } = page;
    if (!element) return;
    addStyles(styles);
    const sign = Object.assign(h('div', 'z-loading z-waiting'), { role: 'status', popover: 'manual' });
    inLanguage(() => (sign.textContent = controlText('processing')));
    overlaysOf(element).append(sign);
    if (sign.isConnected) sign.showPopover();
    element.ariaBusy = 'true';
    hide = () => {
      sign.remove();
      element.ariaBusy = null;
    };
  }, MOMENT);
  return () => {
    clearTimeout(timer);
    hide?.();
  };
}
