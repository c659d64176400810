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

/** As in ZK, what the user typed gains no zeros. */
const typedValues = new WeakSet<Big>();

/** An input for an exact decimal number. Its value is a `Big`, from big.js. */
export class Decimalbox extends withProperties(NumberInputElement, {
  value: optionalNumber('any', (value) => (value instanceof Big ? value : toBig(toDecimal(value)))),
  /** The decimals of a value that code sets, and the most that a typed one keeps. */
  scale: prop.integer(-1_000_000_000),
}) {
  static override tag = 'decimalbox';
  /** The `scale` that keeps every decimal. */
  static readonly AUTO = -1_000_000_000;

  constructor(value?: Big | string | number) {
    super();
    this.rawValue = value;
  }

  override get rawValue(): unknown {
    return super.rawValue;
  }

  override set rawValue(raw: unknown) {
    const isScaled =
      this.scale !== Decimalbox.AUTO && raw != null && raw !== '' && !typedValues.has(raw as Big);
    const number = isScaled ? toDecimal(raw) : undefined;
    super.rawValue =
      number && number.scale !== this.scale ? toBig(round(number, this.scale, this.roundingMode)) : raw;
  }

  protected override toValue(number: Decimal): Big {
    const tooFine = this.scale !== Decimalbox.AUTO && number.scale > this.scale;
    const value = toBig(tooFine ? round(number, this.scale, this.roundingMode) : number);
    typedValues.add(value);
    return value;
  }

  protected override isSameValue(value: unknown): boolean {
    return String(value) === String(this.rawValue);
  }

  protected override formatValue(value: unknown): string {
    if (value == null || this.format) return super.formatValue(value);
    const format = this.numberFormat;
    format.minimumFractionDigits = toDecimal(value).scale;
    return format.format(String(value));
  }
}
