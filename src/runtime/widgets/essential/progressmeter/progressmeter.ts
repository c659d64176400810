import { h, setAttribute } from '../../../core/dom.js';
import { uiError } from '../../../core/errors.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { controlText } from '../../../messages/english/control.js';
import { named } from '../../../messages/messages.js';
import styles from './progressmeter.css.js';

/** A bar that shows how far some work has come. */
export class Progressmeter extends withProperties(HtmlBasedComponent, {
  /** From 0 to 100. */
  value: prop.integer(),
  indeterminate: prop.flag(),
}) {
  static override tag = 'progressmeter';
  static override childTags = [];
  static override styles = [styles];

  constructor(value?: number) {
    super();
    if (value) this.value = value;
  }

  override get value(): number {
    return super.value;
  }

  override set value(value: number) {
    if (value < 0 || value > 100) throw uiError(`A progressmeter's value is from 0 to 100, not ${value}`);
    super.value = value;
  }

  protected override createElement(): HTMLElement {
    const element = Object.assign(h('div', '', h('span', 'z-progressmeter-image')), { role: 'progressbar' });
    return named(element, () => controlText('progress'));
  }

  protected override stateClasses(): (string | false)[] {
    return [this.indeterminate && 'z-progressmeter-indeterminate'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    setAttribute(element, 'aria-valuenow', !this.indeterminate && this.value);
    (element.firstChild as HTMLElement).style.width = `${this.indeterminate ? 40 : this.value}%`;
  }
}
