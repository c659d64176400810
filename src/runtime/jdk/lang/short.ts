import { order } from '../language/equality.js';
import type { int, Integer } from '../language/types.js';
import { parseWhole } from './parse-whole.js';

export const MIN_VALUE: int = -0x8000;
export const MAX_VALUE: int = 0x7fff;

export function parseShort(text: string, radix: int = 10): int {
  return parseWhole(text, radix, 16);
}

export function valueOf(value: unknown, radix: int = 10): Integer {
  return typeof value === 'number' ? value : parseShort(String(value), radix);
}

export function toString(value: int, radix: int = 10): string {
  return value.toString(radix);
}

export function compare(left: int, right: int): int {
  return order(left, right);
}
