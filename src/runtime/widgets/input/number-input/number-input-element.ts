import { inputMessage } from '../../../messages/english/input.js';
import { SimpleConstraint } from '../../../constraint/simple-constraint.js';
import { WrongValueException } from '../../../constraint/wrong-value-exception.js';
import { h } from '../../../core/dom.js';
import { prop, withProperties, type Property } from '../../../core/property.js';
import {
  plainText,
  round,
  toDecimal,
  toRoundingMode,
  type Decimal,
  type RoundingMode,
} from '../../../format/decimal.js';
import { DecimalFormat } from '../../../format/decimal-format.js';
import type { LocaleName } from '../../../format/locale.js';
import { InputElement, type TextControl } from '../input-element/input-element.js';
import { readTypedNumber } from './typed-number.js';

/** A numeric `value` that is null while the input is empty. */
export function optionalNumber<Value>(
  kind: Property<Value>['kind'],
  convert: (value: unknown) => Value,
): Property<Value | null> {
  return { kind, initial: null, convert: (value) => (value == null || value === '' ? null : convert(value)) };
}

/** The base of the inputs for numbers. */
export class NumberInputElement extends withProperties(InputElement, {
  /** A pattern of Java's `DecimalFormat`, such as `#,##0.00`, or `locale:de-DE` for that locale's usual one. */
  format: prop.text(),
  locale: prop.any<LocaleName | null>(null),
  /** How `format` and `scale` round: `HALF_EVEN`, `HALF_UP`, `DOWN` and so on. */
  roundingMode: prop.any<RoundingMode>('HALF_EVEN', toRoundingMode),
  cols: prop.integer(11),
}) {
  /** The width in bits of the input's integers, or 0 if it takes fractions. */
  protected get integerBits(): number {
    return 0;
  }

  /** The value without its fraction; 0 if the input is empty. */
  intValue(): number {
    return Math.trunc(this.doubleValue());
  }

  /** The value as a number; 0 if the input is empty. */
  doubleValue(): number {
    return Number(Reflect.get(this, 'value'));
  }

  longValue(): bigint {
    return BigInt(plainText(round(toDecimal(Reflect.get(this, 'value') ?? 0), 0, 'DOWN')));
  }

  /** @internal */
  protected override get cutsAtMaxlength(): boolean {
    return false;
  }

  protected get numberFormat(): DecimalFormat {
    const named = /^locale:(.*)/.exec(this.format);
    const format = new DecimalFormat(named ? undefined : this.format || '0.#', named?.[1] ?? this.locale);
    if (!this.format) format.maximumFractionDigits = 340;
    format.roundingMode = this.roundingMode;
    return format;
  }

  /** The value for a number that the user typed. */
  protected toValue(number: Decimal): unknown {
    return Number(plainText(number));
  }

  protected override formatValue(value: unknown): string {
    // As text, a number is rounded by the digits that the user sees, not by its binary fraction.
    return value == null
      ? ''
      : this.numberFormat.format(Number.isFinite(Number(value)) ? String(value) : Number(value));
  }

  protected override parseText(text: string): unknown {
    if (!text.trim()) return null;
    const bits = this.integerBits;
    const number = readTypedNumber(text, this.numberFormat);
    const whole = number && round(number, 0, 'DOWN');
    if (!number || !whole || (bits && round(number, 0, 'UP').units !== whole.units)) {
      throw new WrongValueException(this, inputMessage(bits ? 'integer' : 'number'));
    }
    const limit = bits ? 2n ** BigInt(bits - 1) : BigInt(Number.MAX_VALUE);
    if (whole.units - BigInt(whole.negative) >= limit) {
      const ends = bits ? [-limit, limit - 1n] : [-Number.MAX_VALUE, Number.MAX_VALUE];
      throw new WrongValueException(this, inputMessage('between', ...ends));
    }
    return this.toValue(bits ? whole : number);
  }

  /** @internal */
  protected override createControl(): TextControl {
    const control = h('input');
    control.autocomplete = 'off';
    return control;
  }

  protected override updateElement(element: HTMLElement): void {
    // The numeric keypads of phones may lack a minus sign.
    const { min, flags = 0 } = (this.constraint ?? {}) as { min?: number | null; flags?: number };
    const unsigned = flags & SimpleConstraint.NO_NEGATIVE || (min ?? -1) >= 0;
    this.control!.inputMode = unsigned ? (this.integerBits ? 'numeric' : 'decimal') : 'text';
    super.updateElement(element);
  }
}
