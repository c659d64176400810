import { order } from '../language/equality.js';
import type { int, Integer } from '../language/types.js';
import { decodeWhole, parseWhole } from './parse-whole.js';

export const MIN_VALUE: int = -0x80000000;
export const MAX_VALUE: int = 0x7fffffff;

export function parseInt(text: string, radix: int = 10): int {
  return parseWhole(text, radix, 32);
}

export function valueOf(value: int): Integer;
export function valueOf(text: string, radix?: int): Integer;
export function valueOf(value: unknown, radix: int = 10): Integer {
  return typeof value === 'number' ? value : parseInt(String(value), radix);
}

export function toString(value: int, radix: int = 10): string {
  return value.toString(radix);
}

export function compare(left: int, right: int): int {
  return order(left, right);
}

export function toHexString(value: int): string {
  return BigInt.asUintN(32, BigInt(value)).toString(16);
}

export function toBinaryString(value: int): string {
  return BigInt.asUintN(32, BigInt(value)).toString(2);
}

export function sum(left: int, right: int): int {
  return (left + right) | 0;
}

export function max(left: int, right: int): int {
  return left > right ? left : right;
}

export function min(left: int, right: int): int {
  return left < right ? left : right;
}

export function signum(value: int): int {
  return order(value, 0);
}

export { hashOf as hashCode } from '../language/equality.js';

export const SIZE: int = 32;

export function toOctalString(value: int): string {
  return (value >>> 0).toString(8);
}

export function bitCount(value: int): int {
  return toBinaryString(value).replaceAll('0', '').length;
}

export function decode(text: string): Integer {
  return decodeWhole(text, 32);
}
