import { inputMessage } from '../../../messages/english/input.js';
import { h, setAttribute } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { named } from '../../../messages/messages.js';
import { valueAfterKey } from '../slider/thumb.js';
import styles from './rating.css.js';

/** A row of stars, of which the user marks some. */
export class Rating extends withProperties(HtmlBasedComponent, {
  rating: prop.integer(),
  max: prop.integer(5),
  /** Choosing the present rating again makes it 0. */
  cancelable: prop.flag(true),
  /** The classes of another icon. */
  iconSclass: prop.text(),
  orient: prop.choice('horizontal', 'vertical'),
  disabled: prop.flag(),
  readonly: prop.flag(),
}) {
  static override tag = 'rating';
  static override childTags = [];
  static override events = ['onChange'];
  static override styles = [styles];

  protected override createElement(): HTMLElement {
    const element = h('span');
    element.role = 'slider';
    named(element, () => inputMessage('rating'));
    element.onclick = (event) => {
      const rating = [...element.children].indexOf(event.target as Element) + 1;
      if (rating) this.#rate(rating === this.rating && this.cancelable ? 0 : rating);
    };
    element.onkeydown = (event) => {
      const scale = { min: this.cancelable ? 0 : 1, max: this.max, step: 1, vertical: false };
      this.#rate(valueAfterKey(event, this.rating, scale, 1) ?? this.rating);
    };
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [
      this.orient === 'vertical' && 'z-rating-vertical',
      this.disabled && 'z-rating-disabled',
      this.readonly && 'z-rating-readonly',
    ];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    while (element.children.length > Math.max(0, this.max)) element.lastChild!.remove();
    for (let index = 0; index < this.max; index++) {
      const icon = element.children[index] ?? element.appendChild(h('i'));
      icon.className = `z-rating-icon ${this.iconSclass || 'z-rating-star'}${index < this.rating ? ' z-rating-selected' : ''}`;
    }
    setAttribute(element, 'tabindex', !this.disabled && String(this.tabindex ?? 0));
    const states = {
      valuenow: this.rating,
      valuemin: 0,
      valuemax: this.max,
      orientation: this.orient,
      disabled: this.disabled,
      readonly: this.readonly,
    };
    for (const [name, value] of Object.entries(states)) setAttribute(element, `aria-${name}`, value);
  }

  #rate(rating: number): void {
    if (this.disabled || this.readonly || rating === this.rating) return;
    this.rating = rating;
    fire(new Event('onChange', this, rating));
  }
}
