import type { Constraint, ConstraintSource, CustomConstraint } from '../../../constraint/constraint.js';
import { refusalOf, toConstraint } from '../../../constraint/to-constraint.js';
import { clearWrongValue, showWrongValue } from '../../../constraint/wrong-value.js';
import { WrongValueException } from '../../../constraint/wrong-value-exception.js';
import { toText } from '../../../core/convert.js';
import { execution } from '../../../core/execution.js';
import { LabelledComponent } from '../../base/labelled-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { areEqual } from '../../../model/equality.js';

/**
 * The part of an input that holds its value and decides whether it is valid. A subclass declares the property
 * `value`, with its type; reading and writing it then go through the constraint.
 */
export class ValidatedInput extends withProperties(LabelledComponent, {
  /** Rules such as `no empty, /\d+/: Digits only`, or a `Constraint`. */
  constraint: prop.any<ConstraintSource>(null),
  /** The value as text, in the input's format. */
  text: prop.text(),
  /** The value, read and written without any check. */
  rawValue: prop.any<unknown>(null),
  /** The present error. Setting one makes the input invalid until it is cleared or gets a new value. */
  errorMessage: prop.any<string | null>(null),
}) {
  /** What the user typed, while it is not the value's own text: it is unfinished, or wrong. */
  protected typed: string | null = null;
  #error: string | null = null;
  #checked = false;

  override get constraint(): Constraint | null {
    return super.constraint as Constraint | null;
  }

  override set constraint(source: ConstraintSource) {
    super.constraint = toConstraint(source);
    this.#checked = false;
  }

  override get text(): string {
    return this.formatValue(Reflect.get(this, 'value'));
  }

  override set text(text: string) {
    Reflect.set(this, 'value', this.parseText(toText(text)));
  }

  get rawText(): string {
    return this.formatValue(this.rawValue);
  }

  override get rawValue(): unknown {
    return super.readProperty('value', this.#valueProperty.initial);
  }

  override set rawValue(raw: unknown) {
    const value = this.#valueProperty.convert!(raw);
    // The same value again, as a binding may give, must not drop what is being typed.
    if (this.#error === null && this.isSameValue(value)) return;
    this.clearErrorMessage(true);
    this.typed = null;
    this.storeValue(value);
  }

  override get errorMessage(): string | null {
    return this.#error;
  }

  override set errorMessage(message: string | null) {
    if (message) this.onWrongValue(new WrongValueException(this, message));
    else this.clearErrorMessage();
  }

  /** Whether reading `value` would succeed. Asking shows no error. */
  get valid(): boolean {
    return this.#error === null && (this.#checked || !refusalOf(this.constraint, this, this.rawValue));
  }

  /** With `revalidate`, the next read of `value` checks the constraint again. */
  clearErrorMessage(revalidate = false): void {
    if (this.#error !== null) this.#customConstraint?.showCustomError(this, null);
    this.#error = null;
    this.#checked = !revalidate;
    clearWrongValue(this);
    this.redraw();
  }

  /** @internal Keeps and shows an error. */
  onWrongValue(error: WrongValueException): void {
    this.#error = error.message;
    this.redraw();
    if (this.#customConstraint) this.#customConstraint.showCustomError(this, error);
    else showWrongValue(this, error.message);
  }

  /** @internal */
  override readProperty(name: string, initial: unknown): unknown {
    if (name === 'value' && this.#error !== null) throw new WrongValueException(this, this.#error);
    const value = super.readProperty(name, initial);
    if (name === 'value' && !this.#checked) this.#require(value);
    return value;
  }

  /** @internal */
  override writeProperty(name: string, value: unknown, initial: unknown): void {
    if (name !== 'value') return super.writeProperty(name, value, initial);
    // A page may start with a value that the user has yet to put right.
    if (!execution.arg) this.#require(value);
    this.rawValue = value;
  }

  /** The value that text stands for. Throws a `WrongValueException` if there is none. */
  protected parseText(text: string): unknown {
    return text;
  }

  protected formatValue(value: unknown): string {
    return toText(value);
  }

  protected isSameValue(value: unknown): boolean {
    return areEqual(value, this.rawValue);
  }

  protected storeValue(value: unknown): void {
    const old = this.rawValue;
    this.assigned.value = value;
    this.redraw();
    this.propertyChanged('value', old);
  }

  /** Stores the value that the user gave, or else shows why not and returns false. */
  protected accept(read: () => unknown): boolean {
    try {
      const value = read();
      this.#require(value);
      if (this.#error === null) this.#customConstraint?.showCustomError(this, null);
      this.clearErrorMessage();
      if (!this.isSameValue(value)) this.storeValue(value);
      return true;
    } catch (error) {
      if (!(error instanceof WrongValueException)) throw error;
      error.show();
      return false;
    }
  }

  #require(value: unknown): void {
    const refusal = refusalOf(this.constraint, this, value);
    if (refusal) throw refusal;
  }

  get #valueProperty() {
    return (this.constructor as typeof ValidatedInput).properties.value ?? prop.text();
  }

  get #customConstraint(): CustomConstraint | null {
    const { constraint } = this;
    return constraint && 'showCustomError' in constraint
      ? (constraint as Constraint & CustomConstraint)
      : null;
  }
}
