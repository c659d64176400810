import { double as boxed, doubleText, plain } from '../../core/java-text.js';
import { ArithmeticException, NullPointerException } from './exceptions.js';
import type { char, Double, double, Dynamic, int, long } from './types.js';

/** Marks a double as one, for places where its static type is lost. */
export function box(value: double | null): Double {
  return (typeof value === 'number' ? boxed(value) : value) as Double;
}

/** The primitive inside a wrapper such as `Integer`. */
export function unbox<T>(value: T | null | undefined): T {
  if (value == null) throw new NullPointerException('Cannot use null as a primitive value');
  return plain(value) as T;
}

/** A wrapper such as `Double` as widgets and TypeScript see it. */
export function unboxOrNull<T>(value: T): T {
  return plain(value) as T;
}

/** A `float`, kept as the shortest double that rounds to it, so that it prints as in Java. */
export function float(value: number): number {
  const rounded = Math.fround(value);
  for (let digits = 1; digits < 10 && Number.isFinite(rounded) && rounded !== 0; digits++) {
    const short = Number(rounded.toPrecision(digits));
    if (Math.fround(short) === rounded) return short;
  }
  return rounded;
}

export function printDouble(value: Double | null): string {
  return value == null ? 'null' : doubleText(Number(value));
}

/** The cast `(int)` of a floating-point value. */
export function truncate(value: double): int {
  return Math.max(-0x80000000, Math.min(0x7fffffff, value)) | 0;
}

/** The cast `(int)` of a long. */
export function lowBits(value: long): int {
  return Number(BigInt.asIntN(32, BigInt(value)));
}

/** A long from a bigint, or from a floating-point value as the cast `(long)` makes it. */
export function wide(value: bigint | number): long {
  if (typeof value === 'number') {
    if (Math.abs(value) < 2 ** 53 || Number.isNaN(value)) return Math.trunc(value) || 0;
    return wide(value >= 2 ** 63 ? 2n ** 63n - 1n : BigInt(Math.max(value, -(2 ** 63))));
  }
  const wrapped = BigInt.asIntN(64, value);
  return Number.isSafeInteger(Number(wrapped)) ? Number(wrapped) : (wrapped as Dynamic);
}

export function character(code: int): char {
  return String.fromCharCode(code);
}

function divisor<T>(value: T): T {
  if (Number(value) === 0) throw new ArithmeticException('/ by zero');
  return value;
}

export function intDivide(left: int, right: int): int {
  return (left / divisor(right)) | 0;
}

export function intRemainder(left: int, right: int): int {
  return (left % divisor(right)) | 0;
}

const LONG_OPERATIONS = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / divisor(right),
  '%': (left, right) => left % divisor(right),
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '<<': (left, right) => left << (right & 63n),
  '>>': (left, right) => left >> (right & 63n),
  '>>>': (left, right) => BigInt.asUintN(64, left) >> (right & 63n),
} satisfies Record<string, (left: bigint, right: bigint) => bigint>;

export type Operator = keyof typeof LONG_OPERATIONS;

/** 64-bit arithmetic. */
export function longMath(left: long, operator: Operator, right: long): long {
  return wide(LONG_OPERATIONS[operator](BigInt(left), BigInt(right)));
}
