import { hashOf, order } from '../language/equality.js';
import { NumberFormatException } from '../language/exceptions.js';
import { box, printDouble, unbox, wide } from '../language/numbers.js';
import type { double, Double, int, long } from '../language/types.js';

export const MIN_VALUE: double = 5e-324;
export const MAX_VALUE: double = 1.7976931348623157e308;
export const POSITIVE_INFINITY: double = Infinity;
export const NEGATIVE_INFINITY: double = -Infinity;
const NOT_A_NUMBER: double = NaN;
export { NOT_A_NUMBER as NaN };

export function parseDouble(text: string): Double {
  const match = /^\s*([-+]?(?:NaN|Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?))[dDfF]?\s*$/.exec(
    unbox(text),
  );
  if (!match)
    throw new NumberFormatException(text.trim() ? `For input string: "${text.trim()}"` : 'empty String');
  return box(Number(match[1]));
}

export function valueOf(value: unknown): Double {
  return typeof value === 'string' ? parseDouble(value) : box(Number(unbox(value)));
}

export function toString(value: double): string {
  return printDouble(value);
}

export function compare(left: double, right: double): int {
  const isMinusZero = (value: double): int => Number(Object.is(unbox(value), -0));
  return order(left, right) || isMinusZero(right) - isMinusZero(left);
}

export function isNaN(value: double): boolean {
  return Number.isNaN(value);
}

export function isInfinite(value: double): boolean {
  return Math.abs(value) === Infinity;
}

export function isFinite(value: double): boolean {
  return Number.isFinite(Number(value));
}

export function sum(left: double, right: double): Double {
  return box(left + right);
}

export function max(left: double, right: double): Double {
  return box(Math.max(left, right));
}

export function min(left: double, right: double): Double {
  return box(Math.min(left, right));
}

export function hashCode(value: double): int {
  return hashOf(box(value));
}

export function doubleToLongBits(value: double): long {
  return wide(new BigInt64Array(Float64Array.of(value).buffer)[0]);
}

export { doubleToLongBits as doubleToRawLongBits };

export function longBitsToDouble(bits: long): Double {
  return box(new Float64Array(BigInt64Array.of(BigInt(bits)).buffer)[0]);
}
