import { print } from '../language/print.js';
import { ordering } from '../language/equality.js';
import type { Dynamic, int, List } from '../language/types.js';
import { variadic } from '../lang/format.js';
import type { Comparator } from './comparator.js';
import { Stream } from './stream.js';

export {
  hashOf as deepHashCode,
  hashOf as hashCode,
  same as deepEquals,
  same as equals,
} from '../language/equality.js';
export { binarySearch } from './collections.js';
export { print as deepToString, print as toString };

export function asList<T>(...items: (T | T[])[]): List<T> {
  return variadic(items);
}

export function sort<T>(array: T[], comparator?: Comparator<T>): void;
export function sort<T>(array: T[], from: int, to: int, comparator?: Comparator<T>): void;
export function sort(array: unknown[], ...args: Dynamic[]): void {
  const [from, to, comparator] = args.length > 1 ? args : [0, array.length, args[0]];
  array.splice(from, to - from, ...array.slice(from, to).sort(ordering(comparator)));
}

export function fill(array: unknown[], ...args: Dynamic[]): void {
  if (args.length === 1) array.fill(args[0]);
  else array.fill(args[2], args[0], args[1]);
}

export function copyOfRange<T>(array: T[], from: int, to: int): T[] {
  const padding = typeof array[0] === 'number' ? 0 : typeof array[0] === 'boolean' ? false : null;
  return Array.from({ length: to - from }, (_, at) =>
    from + at < array.length ? array[from + at] : (padding as T),
  );
}

export function copyOf<T>(array: T[], length: int): T[] {
  return copyOfRange(array, 0, length);
}

export function stream<T>(array: T[]): Stream<T> {
  return new Stream(array);
}
