import { print } from '../language/print.js';
import { hashOf } from '../language/equality.js';
import { NullPointerException } from '../language/exceptions.js';
import type { int } from '../language/types.js';
import { variadic } from '../lang/format.js';

export { hashOf as hashCode, same as deepEquals, same as equals } from '../language/equality.js';

export function hash(...values: unknown[]): int {
  return hashOf(variadic(values));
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

export function requireNonNull<T>(value: T, message?: string): T {
  if (value == null) throw new NullPointerException(message);
  return value;
}

export function requireNonNullElse<T>(value: T, other: T): T {
  return value ?? requireNonNull(other);
}
