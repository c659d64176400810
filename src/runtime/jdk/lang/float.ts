import { print } from '../language/print.js';
import { box, float } from '../language/numbers.js';
import type { double, Float, int } from '../language/types.js';
import { valueOf as doubleOf } from './double.js';

export { compare, isFinite, isInfinite, isNaN, NaN, NEGATIVE_INFINITY, POSITIVE_INFINITY } from './double.js';

export const MIN_VALUE: Float = 1.4e-45;
export const MAX_VALUE: Float = 3.4028235e38;

export function valueOf(value: unknown): Float {
  return box(float(Number(doubleOf(value))));
}

export function toString(value: unknown): string {
  return print(valueOf(value));
}

export { valueOf as parseFloat };

export function floatToIntBits(value: double): int {
  return new Int32Array(Float32Array.of(value).buffer)[0];
}

export { floatToIntBits as hashCode };
