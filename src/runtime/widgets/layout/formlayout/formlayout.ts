import { SimpleConstraint } from '../../../constraint/simple-constraint.js';
import errorStyles from '../../../constraint/error-box.css.js';
import { afterDraw } from '../../../core/batch.js';
import type { Component } from '../../../core/component.js';
import { h, place, setAttribute, setText } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { idOf } from '../../base/element-id.js';
import styles from './formlayout.css.js';

const CONTROLS =
  '[role=radiogroup], input:not([type=hidden]), textarea, select, [role=combobox], [role=slider]';

/** Lays out the items of a form, in fewer columns where it is narrow. ZK has no such component. */
export class Formlayout extends withProperties(HtmlBasedComponent, {
  /** The most items side by side. A child that is no `formitem`, such as a row of buttons, takes a whole line. */
  columns: prop.integer(1, (element, value) =>
    element.style.setProperty('--z-columns', `${Math.max(1, value)}`),
  ),
}) {
  static override tag = 'formlayout';
  static override styles = [styles];

  /** @internal */
  override restyle(element: HTMLElement): void {
    super.restyle(element);
    this.markChanged('columns');
  }
}

function refusesEmpty(component: Component): boolean {
  const { flags = 0 } = (Reflect.get(component, 'constraint') ?? {}) as { flags?: number };
  return !!(flags & SimpleConstraint.NO_EMPTY) || component.children.some(refusesEmpty);
}

/** A field of a form, with its label above it, and its hint and error below. ZK has no such component. */
export class Formitem extends withProperties(HtmlBasedComponent, {
  label: prop.text(),
  hint: prop.text(),
  /** Marks the label. A field whose constraint is `no empty` is marked anyway. */
  required: prop.flag(),
  /** An error from elsewhere, such as a validator's message. Those of the field's constraint show by themselves. */
  error: prop.text(),
  /** Takes a whole line. */
  wide: prop.flag(),
}) {
  static override tag = 'formitem';
  static override styles = [errorStyles, styles];

  #parts!: Record<'label' | 'field' | 'hint' | 'error' | 'errors', HTMLElement>;

  protected override createElement(): HTMLElement {
    const error = Object.assign(h('span', 'z-errorbox-content'), { role: 'alert' });
    const parts = (this.#parts = {
      label: h('label', 'z-formitem-label'),
      field: h('div', 'z-formitem-field'),
      hint: h('div', 'z-formitem-hint'),
      error,
      errors: h('div', 'z-formitem-errors'),
    });
    parts.label.onclick = () => this.#control?.focus();
    return h('div', '', parts.label, parts.field, parts.errors, parts.hint);
  }

  protected override stateClasses(): (string | false)[] {
    return [this.wide && 'z-formitem-wide', this.#isRequired && 'z-formitem-required'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const { label, hint, error, errors } = this.#parts;
    setText(label, this.label);
    setText(hint, this.hint);
    setText(error, this.error);
    if (!this.error) error.parentElement?.remove();
    else if (!errors.contains(error))
      errors.prepend(h('div', 'z-errorbox z-errorbox-inline', h('i', 'z-errorbox-icon'), error));
    afterDraw(() => this.#describeControl());
  }

  protected override placeChildren(): void {
    place(this.#parts.field, this.drawChildren());
    afterDraw(() => this.#describeControl());
  }

  get #isRequired(): boolean {
    return this.required || this.children.some(refusesEmpty);
  }

  get #control(): HTMLElement | null {
    return this.#parts.field.querySelector(CONTROLS);
  }

  /** Ties the label, the hint and the error to the field, for screen readers. */
  #describeControl(): void {
    const { label, hint, error } = this.#parts;
    const control = this.#control;
    if (!control) return;
    // The id tells an input that it is invalid, as does that of an error box.
    error.id ||= `z-error-of-${idOf(label)}`;
    const others = (control.getAttribute('aria-describedby') ?? '')
      .split(' ')
      .filter((id) => id !== error.id && id !== idOf(hint));
    const descriptions = [this.error && error.id, ...others, this.hint && hint.id].filter(Boolean).join(' ');
    setAttribute(control, 'aria-describedby', descriptions);
    setAttribute(control, 'aria-invalid', descriptions.includes('z-error'));
    if (control.role !== 'slider') setAttribute(control, 'aria-required', this.#isRequired);
    const hasOwnName =
      control.matches('[aria-label], label *') && control.getAttribute('aria-labelledby') !== idOf(label);
    if (!this.label || hasOwnName) return;
    // Checkers do not know the top layer, and take a dialog's label for clipped. The second name is for them.
    control.setAttribute('aria-labelledby', idOf(label));
    control.ariaLabel = this.label;
  }
}
