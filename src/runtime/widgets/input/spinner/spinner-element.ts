import { WrongValueException } from '../../../constraint/wrong-value-exception.js';
import { setAttribute } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import { toDecimal } from '../../../format/decimal.js';
import buttonStyles from '../input-element/field-buttons.css.js';
import type { TextControl } from '../input-element/input-element.js';
import { NumberInputElement } from '../number-input/number-input-element.js';
import styles from './step-buttons.css.js';
import { stepOfKey, updateStepButtons, withStepButtons } from './step-buttons.js';

/** A number input whose buttons and arrow keys step, within the constraint's `min` and `max`. */
export class SpinnerElement extends withProperties(NumberInputElement, {
  step: prop.number(1),
  buttonVisible: prop.flag(true),
}) {
  static override styles = [buttonStyles, styles];

  /** @internal */
  protected override wrapControl(control: TextControl): HTMLElement {
    control.role = 'spinbutton';
    return withStepButtons(this, control, (direction) => this.#spin(direction));
  }

  protected override keyPressed(event: KeyboardEvent): void {
    const direction = stepOfKey(event);
    if (!direction || this.readonly) return super.keyPressed(event);
    event.preventDefault();
    this.#spin(direction);
  }

  protected override edited(): void {
    this.redraw();
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    updateStepButtons(this);
    const { min, max } = this.#limits;
    setAttribute(this.control!, 'aria-valuemin', min);
    setAttribute(this.control!, 'aria-valuemax', max);
    setAttribute(this.control!, 'aria-valuenow', this.#shownNumber);
  }

  get #limits(): { min?: number | null; max?: number | null } {
    return (this.constraint ?? {}) as object;
  }

  get #shownNumber(): number | null {
    try {
      return (this.typed === null ? this.rawValue : this.parseText(this.typed)) as number | null;
    } catch (error) {
      if (error instanceof WrongValueException) return null;
      throw error;
    }
  }

  #spin(direction: number): void {
    const limit = this.integerBits ? 2 ** (this.integerBits - 1) : Infinity;
    const { min, max } = this.#limits;
    // Rounding drops the error of binary fractions: 0.2 + 0.1 is 0.3.
    const start = this.#shownNumber ?? 0;
    const decimals = Math.max(0, toDecimal(start).scale, toDecimal(this.step).scale);
    const next = Number((start + direction * this.step).toFixed(Math.min(decimals, 20)));
    this.enterText(this.formatValue(Math.max(min ?? -limit, Math.min(next, max ?? limit - 1))));
  }
}
