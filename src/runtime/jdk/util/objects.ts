import { hashItems, ordering } from '../language/equality.js';
import { asFunction } from '../language/invoke.js';
import { print } from '../language/print.js';
import { NullPointerException } from '../language/exceptions.js';
import type { Dynamic, int } from '../language/types.js';
import { variadic } from '../lang/format.js';
import type { Comparator } from './comparator.js';

export { hashOf as hashCode, same as equals } from '../language/equality.js';
export { deepEquals } from './arrays.js';

export function hash(...values: unknown[]): int {
  return hashItems(variadic(values));
}

export function toString(value: unknown, forNull: string = 'null'): string {
  return value == null ? forNull : print(value);
}

export function isNull(value: unknown): boolean {
  return value == null;
}

export function nonNull(value: unknown): boolean {
  return value != null;
}

export function requireNonNull<T>(value: T, message?: Dynamic): T {
  if (value == null) throw new NullPointerException(typeof message === 'function' ? message() : message);
  return value;
}

export function requireNonNullElse<T>(value: T, other: T): T {
  return value ?? requireNonNull(other);
}

export function requireNonNullElseGet<T>(value: T, supply: () => T): T {
  return value ?? requireNonNull(asFunction(supply, 'get')());
}

export function compare<T>(left: T, right: T, comparator: Comparator<T>): int {
  return left === right ? 0 : ordering(comparator)(left, right);
}
