import type { StoredForm } from '../../core/stored-form.js';
import { plainText } from '../../format/decimal.js';
import { Big } from '../../model/big.js';
import { ArithmeticException, present } from '../language/exceptions.js';
import { float, wide } from '../language/numbers.js';
import { print } from '../language/print.js';
import type { double, Double, Dynamic, Float, int, long } from '../language/types.js';
import {
  digitCount,
  type Digits,
  exactDigits,
  magnitude,
  parseDigits,
  quotient,
  rescale,
  trimZeros,
} from './digits.js';
import { BigInteger } from './big-integer.js';
import { MathContext } from './rounding.js';

declare class Opaque {
  constructor(value: string);
}

/** `Big` without its declared methods, some of which Java gives other parameters. */
const Base = Big as unknown as typeof Opaque;

function digitsOf(value: unknown): Digits {
  return value instanceof BigDecimal ? value.digits : parseDigits(value);
}

function aligned(left: Digits, right: Digits): [left: bigint, right: bigint, scale: int] {
  const scale = Math.max(left[1], right[1]);
  return [rescale(left, scale)[0], rescale(right, scale)[0], scale];
}

/** A `Big`, as a decimalbox holds it, that also keeps Java's scale: 1.10 is not 1.1. */
export class BigDecimal extends Base {
  static readonly className: string = 'java.math.BigDecimal';
  /** In EL, `valueOf(2.0)` has another scale than `valueOf(2)`. */
  static readonly takesBoxes: boolean = true;
  static readonly ZERO: BigDecimal = new BigDecimal(0);
  static readonly ONE: BigDecimal = new BigDecimal(1);
  static readonly TEN: BigDecimal = new BigDecimal(10);
  static readonly ROUND_UP: int = 0;
  static readonly ROUND_DOWN: int = 1;
  static readonly ROUND_CEILING: int = 2;
  static readonly ROUND_FLOOR: int = 3;
  static readonly ROUND_HALF_UP: int = 4;
  static readonly ROUND_HALF_DOWN: int = 5;
  static readonly ROUND_HALF_EVEN: int = 6;
  static readonly ROUND_UNNECESSARY: int = 7;

  readonly #digits: Digits;

  constructor(value: unknown, context?: MathContext);
  constructor(unscaled: BigInteger, scale: int);
  constructor(value: Dynamic, context?: Dynamic) {
    if (typeof context === 'number') value = [value.value, context];
    let digits = Array.isArray(value) ? (value as unknown as Digits) : exactDigits(value);
    // Rounding up may add a digit, as when 99.9 becomes 100.
    while (context?.precision && digitCount(digits[0]) > context.precision) {
      digits = rescale(digits, digits[1] - digitCount(digits[0]) + context.precision, context.roundingMode);
    }
    super(`${digits[0]}e${-digits[1]}`);
    this.#digits = digits;
  }

  static override valueOf(value: long, scale?: int): BigDecimal;
  static override valueOf(value: Double): BigDecimal;
  static override valueOf(value: unknown, scale?: int): BigDecimal {
    return new BigDecimal(scale === undefined ? print(value) : [BigInt(value as long), scale]);
  }

  get digits(): Digits {
    return this.#digits;
  }

  add(other: BigDecimal, context?: MathContext): BigDecimal {
    const [left, right, scale] = aligned(this.digits, digitsOf(other));
    return new BigDecimal([left + right, scale], context);
  }

  subtract(other: BigDecimal, context?: MathContext): BigDecimal {
    return this.add(toBigDecimal(present(other)).negate(), context);
  }

  multiply(other: BigDecimal, context?: MathContext): BigDecimal {
    const [units, scale] = digitsOf(other);
    return new BigDecimal([this.digits[0] * units, this.digits[1] + scale], context);
  }

  /** Takes a scale and a rounding mode, a mode alone, a `MathContext`, or nothing for the exact quotient. */
  divide(other: BigDecimal, ...how: Dynamic[]): BigDecimal {
    const divisor = digitsOf(other);
    const context = how[0] instanceof MathContext ? how[0] : undefined;
    if (how.length > 0 && !context) {
      if (divisor[0] === 0n) throw new ArithmeticException('/ by zero');
      const scale = how.length > 1 ? how[0] : this.scale();
      return new BigDecimal(rescale(quotient(this.digits, divisor, scale + 1), scale, how.at(-1)));
    }
    const preferred = this.scale() - divisor[1];
    const long = quotient(
      this.digits,
      divisor,
      preferred + digitCount(divisor[0]) * 4 + (context?.precision ?? 0),
    );
    const isExact = long[0] % 10n === 0n;
    if (!isExact && !context?.precision)
      throw new ArithmeticException(
        'Non-terminating decimal expansion; no exact representable decimal result.',
      );
    return new BigDecimal(isExact ? trimZeros(long, preferred) : long, context);
  }

  remainder(other: BigDecimal): BigDecimal {
    return this.subtract(this.divideToIntegralValue(other).multiply(other));
  }

  divideToIntegralValue(other: BigDecimal): BigDecimal {
    const whole = this.divide(other, 0, 'DOWN');
    const preferred = this.scale() - digitsOf(other)[1];
    return preferred > 0 ? whole.setScale(preferred) : new BigDecimal(trimZeros(whole.digits, preferred));
  }

  divideAndRemainder(other: BigDecimal): BigDecimal[] {
    return [this.divideToIntegralValue(other), this.remainder(other)];
  }

  scaleByPowerOfTen(power: int): BigDecimal {
    return new BigDecimal([this.digits[0], this.digits[1] - power]);
  }

  ulp(): BigDecimal {
    return new BigDecimal([1n, this.scale()]);
  }

  unscaledValue(): BigInteger {
    return new BigInteger(this.digits[0]);
  }

  toBigInteger(): BigInteger {
    return this.setScale(0, 'DOWN').unscaledValue();
  }

  toBigIntegerExact(): BigInteger {
    return this.setScale(0).unscaledValue();
  }

  intValueExact(): int {
    return this.toBigIntegerExact().intValueExact();
  }

  longValueExact(): long {
    return this.toBigIntegerExact().longValueExact();
  }

  sqrt(context: MathContext): BigDecimal {
    if (this.signum() < 0) throw new ArithmeticException('Attempted square root of negative BigDecimal');
    const scale = Math.abs(this.scale()) + (context.precision || this.precision()) + 1;
    const [square] = rescale(this.digits, 2 * scale);
    let root = square;
    for (let next = (root + 1n) / 2n; next < root; next = (root + square / root) / 2n) root = next;
    const isExact = root * root === square;
    if (!isExact && !context.precision) throw new ArithmeticException('Computed square root not exact.');
    return new BigDecimal(
      isExact ? trimZeros([root, scale], Math.trunc(this.scale() / 2)) : [root * 10n + 1n, scale + 1],
      context,
    );
  }

  pow(exponent: int, context?: MathContext): BigDecimal {
    if (exponent < 0 && !context?.precision) throw new ArithmeticException('Invalid operation');
    if (exponent < 0) return BigDecimal.ONE.divide(this.pow(-exponent), context);
    return new BigDecimal([this.digits[0] ** BigInt(exponent), this.digits[1] * exponent], context);
  }

  negate(): BigDecimal {
    return new BigDecimal([-this.digits[0], this.digits[1]]);
  }

  abs(): BigDecimal {
    return this.signum() < 0 ? this.negate() : this;
  }

  max(other: BigDecimal): BigDecimal {
    return this.compareTo(other) >= 0 ? this : other;
  }

  min(other: BigDecimal): BigDecimal {
    return this.compareTo(other) <= 0 ? this : other;
  }

  /** With a number of decimals this is `Big`'s method, which widgets call. */
  round(context: Dynamic, ...rest: unknown[]): BigDecimal {
    if (context instanceof MathContext) return new BigDecimal(this.digits, context);
    return Reflect.apply(Big.prototype.round, this, [context, ...rest]);
  }

  setScale(scale: int, mode?: unknown): BigDecimal {
    return new BigDecimal(rescale(this.digits, scale, mode));
  }

  movePointLeft(places: int): BigDecimal {
    const moved = new BigDecimal([this.digits[0], this.digits[1] + places]);
    return moved.scale() < 0 ? moved.setScale(0) : moved;
  }

  movePointRight(places: int): BigDecimal {
    return this.movePointLeft(-places);
  }

  stripTrailingZeros(): BigDecimal {
    return new BigDecimal(trimZeros(this.digits));
  }

  scale(): int {
    return this.digits[1];
  }

  precision(): int {
    return digitCount(this.digits[0]);
  }

  signum(): int {
    return Math.sign(Number(this.digits[0]));
  }

  compareTo(other: BigDecimal): int {
    return this.subtract(other).signum();
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Big && this.compareTo(other as Dynamic) === 0 && this.scale() === digitsOf(other)[1]
    );
  }

  hashCode(): int {
    return (Math.imul(31, this.unscaledValue().hashCode()) + this.scale()) | 0;
  }

  intValue(): int {
    return Number(BigInt.asIntN(32, rescale(this.digits, 0, 'DOWN')[0]));
  }

  longValue(): long {
    return wide(rescale(this.digits, 0, 'DOWN')[0]);
  }

  doubleValue(): double {
    return Number(this.toString());
  }

  floatValue(): Float {
    return float(this.doubleValue());
  }

  toPlainString(): string {
    const [units, scale] = this.digits;
    return plainText({ negative: units < 0n, units: magnitude(units), scale });
  }

  override toString(): string {
    const exponent = this.precision() - 1 - this.scale();
    if (this.scale() >= 0 && exponent >= -6) return this.toPlainString();
    const mantissa = new BigDecimal([this.digits[0], this.precision() - 1]).toPlainString();
    return `${mantissa}E${exponent > 0 ? '+' : ''}${exponent}`;
  }

  /** @internal */
  $stored(): StoredForm {
    return { kind: 'java.BigDecimal', value: String(this), content: new Big(String(this)) };
  }
}

/** A decimalbox's value, a number or text as a `BigDecimal`. */
export function toBigDecimal(value: unknown): BigDecimal {
  if (value == null || value === '') return null as Dynamic;
  return value instanceof BigDecimal ? value : new BigDecimal(print(value).trim());
}
