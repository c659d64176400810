import { plain, WholeDouble } from '../../core/java-text.js';
import { implementsInterface } from './classes.js';
import { IllegalArgumentException } from './exceptions.js';
import type { Dynamic, int } from './types.js';

/** A class, the name of a type whose values are plain, or `.name` for anything that has such a member. */
export type Kind = string | object;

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
  List: (value) => Array.isArray(value) || (PLAIN.Collection(value) && typeof value.get === 'function'),
  Set: (value) => value instanceof Set,
  Map: (value) => value instanceof Map,
  Collection: (value) => typeof value === 'object' && Symbol.iterator in value && !(value instanceof Map),
  Comparable: (value) => typeof plain(value) !== 'object' || value instanceof Date || 'compareTo' in value,
};

/** `instanceof`, for interfaces and for the types of plain values. */
export function isA(value: unknown, kind: Kind): boolean {
  if (value == null) return false;
  if (typeof kind !== 'string') return implementsInterface(value, kind as Dynamic);
  return kind[0] === '.' ? kind.slice(1) in Object(value) || typeof value === 'function' : PLAIN[kind](value);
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

/** Whether an error is one of ZK's exceptions that the runtime has no class for. */
export function isNamed(error: unknown, name: string): boolean {
  return error instanceof Error && error.name === name;
}
