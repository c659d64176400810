import { order } from '../language/equality.js';
import type { int, Integer } from '../language/types.js';
import { parseWhole } from './parse-whole.js';

export const MIN_VALUE: int = -0x80;
export const MAX_VALUE: int = 0x7f;

export function parseByte(text: string, radix: int = 10): int {
  return parseWhole(text, radix, 8);
}

export function valueOf(value: unknown, radix: int = 10): Integer {
  return typeof value === 'number' ? value : parseByte(String(value), radix);
}

export function toString(value: int, radix: int = 10): string {
  return value.toString(radix);
}

export function compare(left: int, right: int): int {
  return order(left, right);
}

export function toUnsignedInt(value: int): int {
  return value & 0xff;
}
