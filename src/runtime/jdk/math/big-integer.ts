import type { StoredForm } from '../../core/stored-form.js';
import { parseInteger } from '../lang/parse-whole.js';
import { order } from '../language/equality.js';
import { ArithmeticException, UnsupportedOperationException } from '../language/exceptions.js';
import { wide } from '../language/numbers.js';
import type { byte, double, Dynamic, int, long } from '../language/types.js';

/** A whole number of any size. */
export class BigInteger {
  static readonly className: string = 'java.math.BigInteger';
  static readonly ZERO: BigInteger = /* @__PURE__ */ new BigInteger(0n);
  static readonly ONE: BigInteger = /* @__PURE__ */ new BigInteger(1n);
  static readonly TWO: BigInteger = /* @__PURE__ */ new BigInteger(2n);
  static readonly TEN: BigInteger = /* @__PURE__ */ new BigInteger(10n);

  readonly value: bigint;

  /** Takes text and a radix, or a sign and the bytes of a magnitude. */
  constructor(source: Dynamic, second: Dynamic = 10) {
    if (typeof source === 'bigint') this.value = source;
    else if (typeof source === 'string') this.value = parseInteger(source, second);
    else if (typeof source === 'number') this.value = BigInt(source) * fromBytes(second);
    else this.value = BigInt.asIntN(source.length * 8, fromBytes(source));
  }

  static valueOf(value: long): BigInteger {
    return new BigInteger(BigInt(value));
  }

  add(other: BigInteger): BigInteger {
    return new BigInteger(this.value + other.value);
  }

  subtract(other: BigInteger): BigInteger {
    return new BigInteger(this.value - other.value);
  }

  multiply(other: BigInteger): BigInteger {
    return new BigInteger(this.value * other.value);
  }

  divide(other: BigInteger): BigInteger {
    if (other.value === 0n) throw new ArithmeticException('BigInteger divide by zero');
    return new BigInteger(this.value / other.value);
  }

  remainder(other: BigInteger): BigInteger {
    return this.subtract(this.divide(other).multiply(other));
  }

  divideAndRemainder(other: BigInteger): BigInteger[] {
    return [this.divide(other), this.remainder(other)];
  }

  mod(modulus: BigInteger): BigInteger {
    if (modulus.value <= 0n) throw new ArithmeticException('BigInteger: modulus not positive');
    return this.remainder(modulus).add(modulus).remainder(modulus);
  }

  pow(exponent: int): BigInteger {
    if (exponent < 0) throw new ArithmeticException('Negative exponent');
    return new BigInteger(this.value ** BigInt(exponent));
  }

  modPow(exponent: BigInteger, modulus: BigInteger): BigInteger {
    if (exponent.value < 0n) throw new UnsupportedOperationException('A negative exponent is not supported');
    return [...exponent.toString(2)].reduce(
      (result, bit) =>
        result
          .multiply(result)
          .multiply(bit === '1' ? this : BigInteger.ONE)
          .mod(modulus),
      BigInteger.ONE,
    );
  }

  gcd(other: BigInteger): BigInteger {
    return other.value === 0n ? this.abs() : other.gcd(this.remainder(other));
  }

  negate(): BigInteger {
    return new BigInteger(-this.value);
  }

  abs(): BigInteger {
    return this.value < 0n ? this.negate() : this;
  }

  min(other: BigInteger): BigInteger {
    return this.value <= other.value ? this : other;
  }

  max(other: BigInteger): BigInteger {
    return this.value >= other.value ? this : other;
  }

  shiftLeft(bits: int): BigInteger {
    return new BigInteger(this.value << BigInt(bits));
  }

  shiftRight(bits: int): BigInteger {
    return this.shiftLeft(-bits);
  }

  and(other: BigInteger): BigInteger {
    return new BigInteger(this.value & other.value);
  }

  or(other: BigInteger): BigInteger {
    return new BigInteger(this.value | other.value);
  }

  xor(other: BigInteger): BigInteger {
    return new BigInteger(this.value ^ other.value);
  }

  testBit(bit: int): boolean {
    return (this.shiftRight(bit).value & 1n) === 1n;
  }

  setBit(bit: int): BigInteger {
    return this.or(BigInteger.ONE.shiftLeft(bit));
  }

  bitLength(): int {
    return (this.value < 0n ? ~this.value : this.value).toString(2).replace(/^0/, '').length;
  }

  signum(): int {
    return order(this.value, 0n);
  }

  compareTo(other: BigInteger): int {
    return order(this.value, other.value);
  }

  equals(other: unknown): boolean {
    return other instanceof BigInteger && other.value === this.value;
  }

  hashCode(): int {
    const words = this.abs()
      .toString(16)
      .match(/.{1,8}(?=(.{8})*$)/g)!;
    return Math.imul(
      words.reduce((hash, word) => (Math.imul(hash, 31) + parseInt(word, 16)) | 0, 0),
      this.signum(),
    );
  }

  intValue(): int {
    return Number(BigInt.asIntN(32, this.value));
  }

  longValue(): long {
    return wide(this.value);
  }

  intValueExact(): int {
    if (this.bitLength() > 31) throw new ArithmeticException('BigInteger out of int range');
    return this.intValue();
  }

  longValueExact(): long {
    if (this.bitLength() > 63) throw new ArithmeticException('BigInteger out of long range');
    return this.longValue();
  }

  doubleValue(): double {
    return Number(this.value);
  }

  /** Makes it a number to formats and to EL. */
  toNumber(): double {
    return this.doubleValue();
  }

  toString(radix: int = 10): string {
    return this.value.toString(radix);
  }

  /** @internal */
  $stored(): StoredForm {
    return { kind: 'java.BigInteger', value: this.value };
  }
}

function fromBytes(bytes: Iterable<byte>): bigint {
  return [...bytes].reduce((total, one) => (total << 8n) | BigInt(one & 0xff), 0n);
}
