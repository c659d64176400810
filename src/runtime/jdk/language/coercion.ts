import { toFlag, toNumber } from '../../core/convert.js';
import { plain } from '../../core/java-text.js';
import { print } from './print.js';
import { constantNamed, type Enum } from './enum.js';
import { truncate, wide } from './numbers.js';
import type { double, Dynamic, int, long } from './types.js';

/* How ZK turns what a page or a binding supplies into the type of a Java parameter. */

export function toInt(value: unknown): int {
  return truncate(toNumber(value));
}

export function toLong(value: unknown): long {
  const exact = typeof value === 'bigint' || (typeof value === 'string' && /^-?\d+$/.test(value));
  return wide(exact ? BigInt(value) : toNumber(value));
}

export function toDouble(value: unknown): double {
  return toNumber(plain(value));
}

export function toBoolean(value: unknown): boolean {
  return toFlag(value);
}

export function toText(value: unknown): string {
  return (value == null ? null : print(value)) as string;
}

/** The conversion for a wrapper type, which has null for nothing. */
export function nullable<T>(convert: (value: unknown) => T): (value: unknown) => T {
  return (value) => (value == null || value === '' ? (null as T) : convert(value));
}

export function toEnum<T extends Enum>(type: () => { values(): T[] }): (value: unknown) => T {
  return nullable((value) => (typeof value === 'string' ? constantNamed(type(), value) : (value as Dynamic)));
}

/** A map as the object that the runtime takes for named arguments. */
export function toRecord(map: Dynamic): Dynamic {
  return map instanceof Map ? Object.fromEntries(map) : map;
}

/** A longbox's value as a Java long. */
export function fromBigInt(value: bigint | number | null | undefined): long {
  return (value == null ? null : wide(value)) as long;
}

/** An object of named values, as the runtime gives it, as a map. */
export function fromRecord(record: Dynamic): Map<string, Dynamic> {
  return record && !(record instanceof Map) ? new Map(Object.entries(record)) : record;
}
