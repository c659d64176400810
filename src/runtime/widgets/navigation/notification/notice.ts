import { afterDraw } from '../../../core/batch.js';
import { toText } from '../../../core/convert.js';
import { h } from '../../../core/dom.js';
import type { Page } from '../../../core/page.js';
import { addStyles } from '../../../core/styles.js';
import { overlayPage } from '../../../floating/overlay-host.js';
import toolStyles from '../../base/tool-button.css.js';
import { glyph, toolButton, type GlyphName } from '../../base/tool-button.js';
import styles from './notice.css.js';

const SIGNS: Record<string, GlyphName> = { warning: 'warning', error: 'close', success: 'check' };

/** Runs `show` once the current page is drawn. Without a DOM there is nothing to show. */
export function whenDrawn(show: (page: Page) => void): void {
  if (typeof document === 'undefined') return;
  const page = overlayPage();
  afterDraw(() => {
    addStyles(toolStyles);
    addStyles(styles);
    if (page.page) show(page);
  });
}

/** The box of a notification or a toast. The message is text. */
export function createNotice(kind: string, message: unknown, type: string, close?: () => void): HTMLElement {
  const sign = h('span', 'z-notice-icon', glyph(SIGNS[type] ?? 'info'));
  const element = h(
    'div',
    `z-${kind} z-${kind}-${type} z-notice`,
    sign,
    h('span', 'z-notice-content', toText(message)),
  );
  element.role = type === 'error' || type === 'warning' ? 'alert' : 'status';
  element.dataset.type = type;
  if (close) element.append(toolButton(`z-${kind}-close`, 'close', 'close', close));
  return element;
}
