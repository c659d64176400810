import { order } from '../language/equality.js';
import { isWhole } from '../language/loose.js';
import { longMath, lowBits, wide } from '../language/numbers.js';
import type { int, long, Long } from '../language/types.js';
import { decodeWhole, parseWhole } from './parse-whole.js';

export const MIN_VALUE: long = /* @__PURE__ */ wide(-(2n ** 63n));
export const MAX_VALUE: long = /* @__PURE__ */ wide(2n ** 63n - 1n);

export function parseLong(text: string, radix: int = 10): long {
  return parseWhole(text, radix, 64);
}

export function valueOf(value: unknown, radix: int = 10): Long {
  return isWhole(value) ? value : parseLong(String(value), radix);
}

export function toString(value: long, radix: int = 10): string {
  return value.toString(radix);
}

export function compare(left: long, right: long): int {
  return order(left, right);
}

export function toHexString(value: long): string {
  return BigInt.asUintN(64, BigInt(value)).toString(16);
}

export function toBinaryString(value: long): string {
  return BigInt.asUintN(64, BigInt(value)).toString(2);
}

export function sum(left: long, right: long): long {
  return longMath(left, '+', right);
}

export function max(left: long, right: long): long {
  return left > right ? left : right;
}

export function min(left: long, right: long): long {
  return left < right ? left : right;
}

export function signum(value: long): int {
  return order(value, 0);
}

export function hashCode(value: long): int {
  return lowBits(longMath(value, '^', longMath(value, '>>>', 32)));
}

export function decode(text: string): Long {
  return decodeWhole(text, 64);
}
