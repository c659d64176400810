import { toFlag } from '../../../core/convert.js';
import { h, setAttribute } from '../../../core/dom.js';
import { fire } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { LabelImageElement } from '../../base/label-image-element.js';
import { CheckEvent } from '../events.js';
import styles from './checkbox.css.js';

/** A box to tick, or with another mold a switch or a toggle. */
export class Checkbox extends withProperties(LabelImageElement, {
  checked: prop.flag(),
  /** Neither ticked nor unticked. Setting `checked` ends that. */
  indeterminate: prop.flag(),
  disabled: prop.flag(),
  /** The ids of components to disable while the listeners run; `self` is this one. */
  autodisable: prop.text(),
  name: prop.text(),
  /** Any value of the application's own. */
  value: prop.any<unknown>(null),
  mold: prop.choice('default', 'switch', 'toggle', 'tristate'),
}) {
  static override tag = 'checkbox';
  static override textProperty = 'label';
  static override childTags: readonly string[] | undefined = [];
  static override events = ['onCheck', 'onFocus', 'onBlur'];
  static override styles = [styles];

  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }

  override get checked(): boolean {
    return super.checked;
  }

  override set checked(checked: boolean) {
    if (toFlag(checked) !== super.checked) this.indeterminate = false;
    super.checked = checked;
  }

  get state(): 'CHECKED' | 'UNCHECKED' | 'INDETERMINATE' {
    return this.indeterminate ? 'INDETERMINATE' : this.checked ? 'CHECKED' : 'UNCHECKED';
  }

  protected override get focusTarget(): HTMLInputElement | null {
    return this.element?.firstChild as HTMLInputElement | null;
  }

  /** The user pressed the box. */
  protected toggle(): void {
    const mixed = this.mold === 'tristate' && this.state === 'UNCHECKED';
    this.checked = !mixed && (this.indeterminate || !this.checked);
    this.indeterminate = mixed;
    fire(new CheckEvent('onCheck', this, this.checked));
  }

  protected override createElement(): HTMLElement {
    const input = h('input', 'z-check-input');
    input.type = this.tag === 'radio' ? 'radio' : 'checkbox';
    // Before the click reaches the page, so that `onClick` listeners see the new state.
    input.onclick = () => {
      this.redraw();
      this.toggle();
    };
    const element = h('label', '', input, h('span', `z-${this.tag}-content`));
    // A click on the label comes again from the input; listeners should hear one.
    element.onclick = (event) => {
      if (event.target !== input) event.stopPropagation();
    };
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    const prefix = this.mold === 'default' ? this.zclass : `${this.zclass}-${this.mold}`;
    const state = this.indeterminate ? 'indeterminate' : this.checked ? 'on' : 'off';
    return [
      'z-check',
      prefix !== this.zclass && prefix,
      `${prefix}-${state}`,
      this.disabled && `${prefix}-disabled`,
    ];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const input = this.focusTarget!;
    input.checked = this.checked;
    input.indeterminate = this.indeterminate;
    input.disabled = this.disabled;
    setAttribute(input, 'role', this.mold === 'switch' && 'switch');
    setAttribute(input, 'name', this.name);
    setAttribute(input, 'value', typeof this.value !== 'object' && this.value);
    this.placeLabel(element.lastChild as HTMLElement);
  }
}
