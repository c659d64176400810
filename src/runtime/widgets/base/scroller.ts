import { afterDraw } from '../../core/batch.js';
import type { Component } from '../../core/component.js';
import { relabel, toolButton } from './tool-button.js';

/** A strip with a button at each end, which show when its items do not fit. Its CSS is `scroller.css`. */
export class Scroller {
  readonly #back = toolButton('z-scroller-button', 'left', 'scrollBack', () => this.#scroll(-1));
  readonly #forward = toolButton('z-scroller-button', 'right', 'scrollForward', () => this.#scroll(1));
  #isVertical = false;

  constructor(
    owner: Component,
    readonly list: HTMLElement,
  ) {
    let frame = 0;
    // Showing the buttons resizes the strip, which an observer's own callback must not.
    const observer = new ResizeObserver(() => (frame = requestAnimationFrame(() => this.#showButtons())));
    list.classList.add('z-scroller');
    observer.observe(list);
    owner.onUndraw(() => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    });
    // The arrow keys reach every item, so these are for the pointer alone.
    for (const button of [this.#back, this.#forward])
      Object.assign(button, { hidden: true, tabIndex: -1, ariaHidden: 'true' });
  }

  get parts(): HTMLElement[] {
    return [this.#back, this.list, this.#forward];
  }

  /** Call it when the items or their direction may have changed. */
  update(isVertical: boolean): void {
    this.#isVertical = isVertical;
    relabel(this.#back, isVertical ? 'up' : 'left', 'scrollBack');
    relabel(this.#forward, isVertical ? 'down' : 'right', 'scrollForward');
    afterDraw(() => this.#showButtons());
  }

  /** Scrolls the strip, and nothing around it, until `item` is in view. */
  reveal(item: HTMLElement | null | undefined): void {
    if (!item || this.#back.hidden) return;
    const inner = item.getBoundingClientRect();
    const outer = this.list.getBoundingClientRect();
    this.list.scrollBy(
      Math.min(0, inner.left - outer.left) || Math.max(0, inner.right - outer.right),
      Math.min(0, inner.top - outer.top) || Math.max(0, inner.bottom - outer.bottom),
    );
  }

  #showButtons(): void {
    const { list } = this;
    const [excess, buttons] = this.#isVertical
      ? [list.scrollHeight - list.clientHeight, this.#back.offsetHeight * 2]
      : [list.scrollWidth - list.clientWidth, this.#back.offsetWidth * 2];
    this.#back.hidden = this.#forward.hidden = excess - buttons <= 1;
  }

  #scroll(direction: number): void {
    const { list } = this;
    const left = direction * list.clientWidth * (list.matches(':dir(rtl)') ? -0.6 : 0.6);
    list.scrollBy({
      ...(this.#isVertical ? { top: direction * list.clientHeight * 0.6 } : { left }),
      behavior: 'smooth',
    });
  }
}
