import { OpenEvent } from '../../../core/events.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { clamp } from '../../../floating/drag.js';
import toolStyles from '../../base/tool-button.css.js';
import type { Box } from '../box/box.js';
import barStyles from '../split-bar.css.js';
import { createSplitBar, drawSplitBar, gripDirection, sizeOf } from '../split-bar.js';
import styles from './splitter.css.js';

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

  protected override createElement(): HTMLElement {
    return createSplitBar('', {
      isRow: () => this.#isRow,
      begin: () => this.#begin(),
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

  /** Every area's size becomes its share of the box, so that the others stay put and all follow a resized box. */
  #begin(): ((distance: number) => void) | undefined {
    const element = this.element!;
    const areas = [...element.parentElement!.children].filter(
      (each) => !each.matches('[role=separator]'),
    ) as HTMLElement[];
    const sizes = areas.map((area) => sizeOf(area, this.#isRow));
    const before = areas.indexOf(element.previousElementSibling as HTMLElement);
    if (!this.opened || before < 0 || before + 1 === areas.length) return undefined;
    const total = sizeOf(element.parentElement!, this.#isRow);
    return (wanted) => {
      const distance = clamp(wanted, -sizes[before], sizes[before + 1]);
      const box = element.parentElement!;
      areas.forEach((area, index) => {
        const change = index === before ? distance : index === before + 1 ? -distance : 0;
        area.style.flex = `${sizes[index] + change} 1 0px`;
      });
      // A box that was as large as its content would now collapse.
      if (Math.abs(sizeOf(box, this.#isRow) - total) > 1)
        box.style[this.#isRow ? 'width' : 'height'] = `${total}px`;
    };
  }
}
