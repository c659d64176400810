import { plain, WholeDouble } from '../../core/java-text.js';
import { classOf } from '../lang/class.js';
import { isJavaArray } from './arrays.js';
import { implementsInterface } from './classes.js';
import { ClassCastException, IllegalArgumentException } from './exceptions.js';
import type { Dynamic, int } from './types.js';

/** A class, the name of a type whose values are plain, or `.name` for anything that has such a member. */
export type Kind = string | object;

function hasMarker(value: Dynamic, name: string): boolean {
  return value.constructor?.[`is${name}`] === true;
}

const PLAIN: Record<string, (value: Dynamic) => boolean> = {
  Object: () => true,
  String: (value) => typeof value === 'string',
  Character: (value) => typeof value === 'string' && value.length === 1,
  Boolean: (value) => typeof value === 'boolean',
  Integer: (value) => typeof value === 'number' && (value | 0) === value,
  Long: (value) => typeof value === 'bigint' || Number.isInteger(value),
  Double: (value) => value instanceof WholeDouble || (typeof value === 'number' && !Number.isInteger(value)),
  Number: (value) => /number|bigint/.test(typeof plain(value)) || typeof value.toNumber === 'function',
  Date: (value) => value instanceof Date,
  Array: isJavaArray,
  // An array that has kept its static type is not marked, so an overload takes any.
  AnyArray: Array.isArray,
  CharSequence: (value) => typeof value === 'string' || typeof value.charAt === 'function',
  Sorted: (value) => typeof value.comparator === 'function' && !Array.isArray(value),
  Cloneable: (value) =>
    [Array, Set, Map, Date].some((type) => value instanceof type) || hasMarker(value, 'Cloneable'),
  Serializable: (value) =>
    hasMarker(value, 'Serializable') ||
    PLAIN.Cloneable(value) ||
    PLAIN.Comparable(value) ||
    value instanceof Error,
  List: (value) => PLAIN.Collection(value) && (Array.isArray(value) || typeof value.get === 'function'),
  Set: (value) => value instanceof Set,
  Map: (value) => value instanceof Map,
  Collection: (value) =>
    typeof value === 'object' && Symbol.iterator in value && !(value instanceof Map) && !isJavaArray(value),
  Comparable: (value) => typeof plain(value) !== 'object' || value instanceof Date || 'compareTo' in value,
};

/** `instanceof`, for interfaces and for the types of plain values. */
export function isA(value: unknown, kind: Kind): boolean {
  if (value == null) return false;
  if (typeof kind !== 'string') return implementsInterface(value, kind as Dynamic);
  return kind[0] === '.' ? kind.slice(1) in Object(value) || typeof value === 'function' : PLAIN[kind](value);
}

/**
 * A cast. It fails for a value that is evidently something else. What TypeScript made
 * is taken by its shape, and any number passes for any other.
 */
export function cast(value: Dynamic, kind: Kind, className: string): Dynamic {
  if (value == null || isA(value, kind)) return value;
  const isEvident = typeof plain(value) !== 'object' || value.constructor?.className !== undefined;
  if (!isEvident || typeof value === 'function') return value;
  throw new ClassCastException(`class ${classOf(value).name} cannot be cast to class ${className}`);
}

function accepts(kind: Kind, value: unknown): boolean {
  if (typeof kind !== 'string' || !kind.endsWith('!')) return value == null || isA(value, kind);
  return isA(value, kind.slice(0, -1)) || (kind === 'Double!' && isA(value, 'Long'));
}

/** Whether arguments suit one overload. A kind that ends in `!` is a primitive. */
export function fits(args: readonly unknown[], ...kinds: Kind[]): boolean {
  return kinds.every((kind, at) => accepts(kind, args[at]));
}

export function noOverload(name: string): never {
  throw new IllegalArgumentException(`No overload of ${name} takes these arguments`);
}

class Overload {
  constructor(readonly index: int) {}
}

/** As a first argument, says which of a class's constructors is meant. */
export function overload(index: int): Dynamic {
  return new Overload(index);
}

export function takeOverload(args: unknown[]): int | undefined {
  return args[0] instanceof Overload ? (args.shift() as Overload).index : undefined;
}

/**
 * Whether an error is of an exception class that the browser lacks. One from a back end
 * may list the simple names of its class's ancestors as `superclasses`.
 */
export function isNamed(error: Dynamic, name: string): boolean {
  return (
    error instanceof Error &&
    (error.name === name || (error as Dynamic).superclasses?.includes(name) === true)
  );
}
