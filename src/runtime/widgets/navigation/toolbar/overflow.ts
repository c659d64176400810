import { h, place } from '../../../core/dom.js';
import { addStyles } from '../../../core/styles.js';
import { onDismiss } from '../../../floating/dismiss.js';
import { float } from '../../../floating/float.js';
import { glyph, toolButton } from '../../base/tool-button.js';
import toolStyles from '../../base/tool-button.css.js';
import popupStyles from '../popup/popup.css.js';
import type { Toolbar } from './toolbar.js';

/** Moves the children that do not fit a toolbar into a popup behind a button. */
export class Overflow {
  readonly #toolbar: Toolbar;
  readonly #element: HTMLElement;
  readonly #button = toolButton('z-toolbar-overflowpopup-button', 'more', 'more', () => this.#toggle());
  readonly #popup = h('div', 'z-toolbar-popup z-floating');
  #stops: (() => void)[] = [];

  constructor(toolbar: Toolbar, element: HTMLElement) {
    this.#toolbar = toolbar;
    this.#element = element;
    addStyles(toolStyles);
    addStyles(popupStyles);
    this.#popup.popover = 'manual';
    this.#button.ariaExpanded = 'false';
    const observer = new ResizeObserver(() => requestAnimationFrame(() => this.fit()));
    observer.observe(element);
    toolbar.onUndraw(() => {
      observer.disconnect();
      this.#close();
    });
  }

  fit(): void {
    const element = this.#element;
    if (this.#toolbar.element !== element) return;
    const { children, overflowPopup, overflowPopupIconSclass: icon } = this.#toolbar;
    const items = children.map((child) => child.drawElement());
    const isFull = (): boolean => element.scrollWidth > element.clientWidth;
    this.#close();
    place(element, items);
    if (!overflowPopup || !isFull()) return;
    this.#button.replaceChildren(icon ? h('i', icon) : glyph('more'));
    element.append(this.#button, this.#popup);
    this.#popup.replaceChildren();
    while (items.length && isFull()) this.#popup.prepend(items.pop()!);
  }

  #toggle(): void {
    if (this.#stops.length) return this.#close();
    this.#button.ariaExpanded = 'true';
    this.#stops = [
      float(this.#popup, this.#button, 'after_end'),
      onDismiss(
        () => [this.#popup, this.#button],
        () => this.#close(),
      ),
    ];
  }

  #close(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#button.ariaExpanded = 'false';
  }
}
