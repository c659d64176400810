import { afterDraw } from '../../../core/batch.js';
import type { Component } from '../../../core/component.js';
import { Event } from '../../../core/event.js';
import { OpenEvent } from '../../../core/events.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { clamp } from '../../../floating/drag.js';
import toolStyles from '../../base/tool-button.css.js';
import type { Box } from '../box/box.js';
import barStyles from '../split-bar.css.js';
import { createSplitBar, drawSplitBar, gripDirection, sizeOf } from '../split-bar.js';
import { areasOf, divide } from './division.js';
import styles from './splitter.css.js';

/** What the splitters of each box were dragged to. */
const divisions = new WeakMap<Component, string>();

/** A bar in a box, with which the user resizes the children on either side. */
export class Splitter extends withProperties(HtmlBasedComponent, {
  /** The side that its grip collapses. */
  collapse: prop.choice('none', 'before', 'after'),
  opened: prop.flag(true),
  mold: prop.choice('default', 'os'),
}) {
  static override tag = 'splitter';
  static override childTags = [];
  static override parentTags = ['box', 'hbox', 'vbox'];
  static override events = ['onOpen'];
  static override styles = [toolStyles, barStyles, styles];

  get orient(): string {
    return (this.parent as Box | null)?.orient ?? 'vertical';
  }

  /** @internal The sizes that the user gave the box, as text to remember. */
  get division(): string {
    return (this.parent && divisions.get(this.parent)) ?? '';
  }

  /** @internal */
  set division(text: string) {
    if (this.parent) this.#divide(text ? text.split(',').map(Number) : []);
  }

  protected override createElement(): HTMLElement {
    if (this.division) afterDraw(() => (this.division = `${this.division}`));
    return createSplitBar('', {
      isRow: () => this.#isRow,
      begin: () => this.#begin(),
      end: () => fire(new Event('onDivisionSize', this.parent)),
      toggle: () => this.#toggle(),
    });
  }

  protected override stateClasses(): (string | false)[] {
    return [`z-splitter-${this.orient}`, this.mold === 'os' && 'z-splitter-os'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    drawSplitBar(element, this.#isRow, this.opened, gripDirection(this.collapse, this.opened));
    element.dataset.collapsed = this.opened ? 'none' : this.collapse;
  }

  get #isRow(): boolean {
    return this.orient === 'horizontal';
  }

  #toggle(): void {
    if (this.collapse === 'none') return;
    this.opened = !this.opened;
    fire(new OpenEvent('onOpen', this, this.opened));
  }

  #divide(division: number[]): void {
    divisions.set(this.parent!, division.join());
    if (this.element?.parentElement) divide(this.element.parentElement, this.#isRow, division);
  }

  #begin(): ((distance: number) => void) | undefined {
    const element = this.element!;
    const areas = areasOf(element.parentElement!);
    const sizes = areas.map((area) => sizeOf(area, this.#isRow));
    const before = areas.indexOf(element.previousElementSibling as HTMLElement);
    if (!this.opened || before < 0 || before + 1 === areas.length) return undefined;
    const total = sizeOf(element.parentElement!, this.#isRow);
    return (wanted) => {
      const distance = clamp(wanted, -sizes[before], sizes[before + 1]);
      const changed = sizes
        .with(before, sizes[before] + distance)
        .with(before + 1, sizes[before + 1] - distance);
      this.#divide([total, ...changed]);
    };
  }
}
