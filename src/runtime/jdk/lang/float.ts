import { print } from '../language/print.js';
import { box, float } from '../language/numbers.js';
import type { Double, double } from '../language/types.js';
import { valueOf as doubleOf } from './double.js';

export { compare, isFinite, isInfinite, isNaN, NaN, NEGATIVE_INFINITY, POSITIVE_INFINITY } from './double.js';

/** Names Java's `Float` for the compiler. */
type Float = Double;

export const MIN_VALUE: double = 1.4e-45;
export const MAX_VALUE: double = 3.4028235e38;

export function valueOf(value: unknown): Float {
  return box(float(Number(doubleOf(value))));
}

export function toString(value: unknown): string {
  return print(valueOf(value));
}

export { valueOf as parseFloat };
