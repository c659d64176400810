import { h, place } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { watchSwipes } from '../../features/swipe.js';
import styles from './cardlayout.css.js';

/** Shows one child at a time, and slides to another. */
export class Cardlayout extends withProperties(HtmlBasedComponent, {
  selectedIndex: prop.integer(),
  orient: prop.choice('horizontal', 'vertical'),
}) {
  static override tag = 'cardlayout';
  static override events = ['onChange'];
  static override styles = [styles];

  /** False at the last card. */
  next(): boolean {
    return this.#moveBy(1);
  }

  /** False at the first card. */
  previous(): boolean {
    return this.#moveBy(-1);
  }

  protected override onChildRemoved(): void {
    this.selectedIndex = Math.max(0, Math.min(this.selectedIndex, this.children.length - 1));
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'selectedIndex') this.redrawChildren();
  }

  protected override createElement(): HTMLElement {
    const element = h('div');
    watchSwipes(element, (direction) => {
      const distance =
        (this.orient === 'vertical' ? ['down', '', 'up'] : ['right', '', 'left']).indexOf(direction) - 1;
      if (Math.abs(distance) === 1 && this.#moveBy(distance)) fire(new Event('onChange', this));
    });
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [`z-cardlayout-${this.orient}`];
  }

  protected override placeChildren(element: HTMLElement): void {
    const cards = this.drawChildren().map((child, index) => {
      const card =
        child.parentElement?.parentElement === element
          ? child.parentElement
          : h('div', 'z-cardlayout-inner', child);
      card.style.setProperty('--z-card', `${Math.sign(index - this.selectedIndex)}`);
      card.inert = index !== this.selectedIndex;
      return card;
    });
    place(element, cards);
  }

  #moveBy(distance: number): boolean {
    const exists = !!this.children[this.selectedIndex + distance];
    if (exists) this.selectedIndex += distance;
    return exists;
  }
}
