import { hashItems, hashOf, ordering, same, sameItems } from '../language/equality.js';
import { IllegalArgumentException, NegativeArraySizeException } from '../language/exceptions.js';
import { asFunction } from '../language/invoke.js';
import { print } from '../language/print.js';
import type { Dynamic, int, List } from '../language/types.js';
import { variadic } from '../lang/format.js';
import { fixedSize } from '../methods/members.js';
import type { Comparator } from './comparator.js';
import { Stream } from './stream.js';

export { binarySearch } from './collections.js';

function bothArrays(left: unknown, right: unknown): boolean {
  return Array.isArray(left) && Array.isArray(right);
}

export function equals(left: Dynamic, right: Dynamic): boolean {
  return left && right ? sameItems([...left], [...right]) : same(left, right);
}

export function deepEquals(left: Dynamic, right: Dynamic): boolean {
  return bothArrays(left, right) ? sameItems(left, right, deepEquals) : same(left, right);
}

export function hashCode(array: Dynamic): int {
  return array ? hashItems([...array]) : 0;
}

export function deepHashCode(array: Dynamic): int {
  return Array.isArray(array) ? hashItems(array, deepHashCode) : hashOf(array);
}

export function toString(array: Dynamic): string {
  return print(array && [...array]);
}

export { toString as deepToString };

/** A list of fixed length, whose changes are the array's. */
export function asList<T>(...items: (T | T[])[]): List<T> {
  const list = new Proxy(variadic(items), {});
  fixedSize.add(list);
  return list;
}

export function sort<T>(array: T[], comparator?: Comparator<T>): void;
export function sort<T>(array: T[], from: int, to: int, comparator?: Comparator<T>): void;
export function sort(array: unknown[], ...args: Dynamic[]): void {
  const [from, to, comparator] = args.length > 1 ? args : [0, array.length, args[0]];
  array
    .slice(from, to)
    .sort(ordering(comparator))
    .forEach((item, at) => (array[from + at] = item));
}

export function fill<T>(array: T[], value: T): void;
export function fill<T>(array: T[], from: int, to: int, value: T): void;
export function fill(array: unknown[], ...args: Dynamic[]): void {
  if (args.length === 1) array.fill(args[0]);
  else array.fill(args[2], args[0], args[1]);
}

export function setAll<T>(array: T[], make: (index: int) => T): void {
  array.forEach((_, at) => (array[at] = asFunction(make, 'apply')(at)));
}

/** The compiler gives `padding`, the default value of the array's type. */
export function copyOfRange<T>(array: T[], from: int, to: int, padding: unknown = null): T[] {
  if (from > to) throw new IllegalArgumentException(`${from} > ${to}`);
  return Array.from({ length: to - from }, (_, at) =>
    from + at < array.length ? array[from + at] : (padding as T),
  );
}

export function copyOf<T>(array: T[], length: int, padding?: unknown): T[] {
  if (length < 0) throw new NegativeArraySizeException(String(length));
  return copyOfRange(array, 0, length, padding);
}

export function stream<T>(array: T[], from?: int, to?: int): Stream<T> {
  return new Stream(array.slice(from, to));
}
