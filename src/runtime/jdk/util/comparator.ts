import { order, ordering } from '../language/equality.js';
import { asFunction } from '../language/invoke.js';
import type { Dynamic, int } from '../language/types.js';

/** Names Java's interface for the compiler. */
export type Comparator<T> = (left: T, right: T) => int;

export function comparing<T, U>(key: (item: T) => U, keyOrder?: Comparator<U>): Comparator<T> {
  const keyOf = asFunction(key, 'apply');
  return (left, right) => ordering(keyOrder)(keyOf(left), keyOf(right));
}

export { comparing as comparingDouble, comparing as comparingInt, comparing as comparingLong };

export function naturalOrder<T>(): Comparator<T> {
  return (left, right) => order(left, right);
}

export function reverseOrder<T>(comparator?: Dynamic): Comparator<T> {
  return (left, right) => ordering(comparator)(right, left);
}

function withNulls<T>(comparator: unknown, side: int): Comparator<T> {
  return (left, right) => {
    if (left == null || right == null) return side * (Number(left == null) - Number(right == null));
    return comparator == null ? 0 : ordering(comparator)(left, right);
  };
}

export function nullsFirst<T>(comparator: Comparator<T>): Comparator<T> {
  return withNulls(comparator, -1);
}

export function nullsLast<T>(comparator: Comparator<T>): Comparator<T> {
  return withNulls(comparator, 1);
}
