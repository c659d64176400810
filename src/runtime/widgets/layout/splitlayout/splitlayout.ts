import type { Component } from '../../../core/component.js';
import { h, place } from '../../../core/dom.js';
import { uiError } from '../../../core/errors.js';
import { Event } from '../../../core/event.js';
import { OpenEvent } from '../../../core/events.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { clamp } from '../../../floating/drag.js';
import toolStyles from '../../base/tool-button.css.js';
import { toLengths } from '../length.js';
import barStyles from '../split-bar.css.js';
import { createSplitBar, drawSplitBar, gripDirection, sizeOf } from '../split-bar.js';
import styles from './splitlayout.css.js';

/** The user moved the bar of a splitlayout. The sizes of its two areas are in pixels. */
export class DivisionSizeEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly widths: readonly string[],
    readonly heights: readonly string[],
  ) {
    super(name, target);
  }
}

/** Two areas with a bar between them. The `hflex` or `vflex` of its two children gives their shares. */
export class Splitlayout extends withProperties(HtmlBasedComponent, {
  orient: prop.choice('vertical', 'horizontal'),
  collapse: prop.choice('none', 'before', 'after'),
  opened: prop.flag(true),
  resizable: prop.flag(true),
  /** The sizes of the two areas, separated by a comma. */
  widths: prop.text(),
  heights: prop.text(),
  minWidths: prop.text(),
  minHeights: prop.text(),
}) {
  static override tag = 'splitlayout';
  static override events = ['onOpen', 'onDivisionSize'];
  static override styles = [toolStyles, barStyles, styles];

  #areas: HTMLElement[] = [];
  /** The sizes that the user dragged the areas to. */
  #dragged: number[] | undefined;

  /** @internal Those sizes, as text to remember. */
  get division(): string {
    return this.#dragged?.join() ?? '';
  }

  /** @internal */
  set division(text: string) {
    const sizes = text.split(',').map(Number);
    this.#dragged = sizes.length === 2 && sizes.every((size) => size >= 0) ? sizes : undefined;
    this.redraw();
  }

  protected override beforeChildAdded(child: Component): void {
    if (child.parent !== this && this.children.length > 1)
      throw uiError('A splitlayout has at most two children');
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'orient' || name === 'widths' || name === 'heights') this.#dragged = undefined;
  }

  protected override createElement(): HTMLElement {
    const bar = createSplitBar('z-splitlayout-splitter', {
      isRow: () => this.#isRow,
      begin: () => this.#begin(),
      end: () => this.#reportSizes(),
      toggle: () => this.#toggle(),
    });
    this.#areas = [h('div', 'z-splitlayout-cave'), h('div', 'z-splitlayout-cave')];
    return h('div', '', this.#areas[0], bar, this.#areas[1]);
  }

  protected override stateClasses(): (string | false)[] {
    return [`z-splitlayout-${this.orient}`];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const isRow = this.#isRow;
    const sizes = toLengths(isRow ? this.widths : this.heights);
    const collapsed = this.opened ? -1 : ['before', 'after'].indexOf(this.collapse);
    drawSplitBar(
      element.children[1] as HTMLElement,
      isRow,
      this.resizable && this.opened,
      gripDirection(this.collapse, this.opened),
    );
    this.#areas.forEach((area, index) => {
      const child = this.children[index] as HtmlBasedComponent | undefined;
      const share = this.#dragged?.[index] ?? (Number(isRow ? child?.hflex : child?.vflex) || 1);
      area.hidden = index === collapsed;
      area.style.flex =
        sizes[index] && !this.#dragged && collapsed < 0
          ? `${index} 1 ${sizes[index]}`
          : `${collapsed < 0 ? share : 1} 1 0%`;
    });
  }

  protected override placeChildren(): void {
    const children = this.drawChildren();
    this.#areas.forEach((area, index) => place(area, children.slice(index, index + 1)));
  }

  get #isRow(): boolean {
    return this.orient === 'horizontal';
  }

  #toggle(): void {
    if (this.collapse === 'none') return;
    this.opened = !this.opened;
    fire(new OpenEvent('onOpen', this, this.opened));
  }

  #begin(): ((distance: number) => void) | undefined {
    if (!this.resizable || !this.opened) return undefined;
    const [first, second] = this.#areas.map((area) => sizeOf(area, this.#isRow));
    const least = toLengths(this.#isRow ? this.minWidths : this.minHeights).map((length) =>
      parseFloat(length),
    );
    return (wanted) => {
      const distance = clamp(wanted, (least[0] || 0) - first, second - (least[1] || 0));
      this.#dragged = [first + distance, second - distance];
      this.updateElement(this.element!);
    };
  }

  #reportSizes(): void {
    const sizes = (isRow: boolean): string[] =>
      this.#areas.map((area) => `${Math.round(sizeOf(area, isRow))}px`);
    fire(new DivisionSizeEvent('onDivisionSize', this, sizes(true), sizes(false)));
  }
}
