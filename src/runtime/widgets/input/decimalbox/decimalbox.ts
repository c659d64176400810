import { prop, withProperties } from '../../../core/property.js';
import { plainText, round, toDecimal, type Decimal } from '../../../format/decimal.js';
import { Big } from '../../../model/big.js';
import { NumberInputElement, optionalNumber } from '../number-input/number-input-element.js';

/** A `Big` that prints with all of its decimals: `0.10` stays `0.10`, and nothing gets an exponent. */
function toBig(number: Decimal): Big {
  const text = plainText(number);
  const printer = { value: () => text };
  return Object.defineProperties(new Big(text), { toString: printer, valueOf: printer, toJSON: printer });
}

/** An input for an exact decimal number. Its value is a `Big`, from big.js. */
export class Decimalbox extends withProperties(NumberInputElement, {
  value: optionalNumber('any', (value) => (value instanceof Big ? value : toBig(toDecimal(value)))),
  /** The most decimals that are shown, and that a typed value keeps. */
  scale: prop.integer(-1_000_000_000),
}) {
  static override tag = 'decimalbox';
  /** The `scale` that keeps every decimal. */
  static readonly AUTO = -1_000_000_000;

  constructor(value?: Big | string | number) {
    super();
    this.rawValue = value;
  }

  protected override toValue(number: Decimal): Big {
    const tooFine = this.scale !== Decimalbox.AUTO && number.scale > this.scale;
    return toBig(tooFine ? round(number, this.scale, this.roundingMode) : number);
  }

  protected override isSameValue(value: unknown): boolean {
    return String(value) === String(this.rawValue);
  }

  protected override formatValue(value: unknown): string {
    if (value == null || this.format) return super.formatValue(value);
    const format = this.numberFormat;
    const shown = this.toValue(toDecimal(value));
    format.minimumFractionDigits = toDecimal(shown).scale;
    return format.format(String(shown));
  }
}
