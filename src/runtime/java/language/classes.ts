import { plain, WholeDouble } from '../../el/values.js';
import { IllegalArgumentException } from './exceptions.js';
import type { Class, Dynamic, int } from './types.js';

const implementers = /* @__PURE__ */ new WeakMap<object, Set<unknown>>();

/** Records that a class implements interfaces, and gives it their default methods. A library's interface is named. */
export function implement(type: Class, ...interfaces: (Class | string)[]): void {
  const all = new Set<unknown>(interfaces);
  for (const contract of interfaces) {
    if (typeof contract === 'string') continue;
    for (const inherited of implementers.get(contract.prototype) ?? []) all.add(inherited);
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(contract.prototype))) {
      if (!(name in type.prototype)) Object.defineProperty(type.prototype, name, member);
    }
  }
  implementers.set(type.prototype, all);
}

/** `instanceof` for an interface. */
export function implementsInterface(value: unknown, contract: Class | string): boolean {
  for (let link = value; link != null; link = Object.getPrototypeOf(link)) {
    if (implementers.get(link as object)?.has(contract)) return true;
  }
  return typeof contract !== 'string' && value instanceof contract;
}

/** A lambda as an instance of one of the project's interfaces. */
export function functional<T>(contract: Class<T>, name: string, body: (...args: Dynamic[]) => unknown): T {
  const isGetter = Object.getOwnPropertyDescriptor(contract.prototype, name)?.get;
  return Object.create(contract.prototype, { [name]: isGetter ? { get: body } : { value: body } });
}

/** Runs a class's static initialisers when one of `fields` is first used, which lets classes refer to each other. */
export function initializeOnUse(
  type: Dynamic,
  defaults: Record<string, unknown>,
  initialize: () => void,
): void {
  const start = (): void => {
    for (const [name, value] of Object.entries(defaults)) {
      Object.defineProperty(type, name, { value, writable: true, enumerable: true });
    }
    initialize();
  };
  for (const name of Object.keys(defaults)) {
    Object.defineProperty(type, name, {
      configurable: true,
      get() {
        start();
        return type[name];
      },
      set(value) {
        start();
        type[name] = value;
      },
    });
  }
}

/** Makes setters convert what a page or a binding gives them, as ZK does by their parameter's type. */
export function convertOnSet(type: Class, conversions: Record<string, (value: unknown) => unknown>): void {
  for (const [name, convert] of Object.entries(conversions)) {
    const { set } = Object.getOwnPropertyDescriptor(type.prototype, name)!;
    Object.defineProperty(type.prototype, name, {
      set(value) {
        set!.call(this, convert(value));
      },
    });
  }
}

/** What an overload's parameter accepts: a class, or a kind of plain value. `?` also allows null. */
export type ParameterKind = string | Class;

function accepts(kind: ParameterKind, value: unknown): boolean {
  if (typeof kind !== 'string') return value == null || implementsInterface(value, kind);
  if (value == null) return kind.endsWith('?');
  switch (kind.replace('?', '')) {
    case 'int':
      return typeof value === 'number' && (value | 0) === value;
    case 'long':
      return typeof value === 'bigint' || Number.isInteger(value);
    case 'double':
      return typeof value === 'number' || value instanceof WholeDouble;
    case 'char':
      return typeof value === 'string' && value.length === 1;
    case 'iterable':
      return typeof value === 'object' && Symbol.iterator in value && !(value instanceof Map);
    case 'any':
      return true;
    default:
      return typeof plain(value) === kind.replace('?', '');
  }
}

/** Whether arguments suit one overload of a method or constructor. */
export function fits(args: readonly unknown[], ...kinds: ParameterKind[]): boolean {
  return args.length >= kinds.length && kinds.every((kind, at) => accepts(kind, args[at]));
}

export function noOverload(name: string): never {
  throw new IllegalArgumentException(`No overload of ${name} takes these arguments`);
}

/** `Object.clone`: a shallow copy. */
export function copyOf<T extends object>(source: T): T {
  return Object.assign(Object.create(Object.getPrototypeOf(source)), source);
}

let constructing: [name: string, ordinal: int] = ['', 0];

/** Makes a constant of an enum, which knows its name and place before its constructor runs. */
export function constant<T>(name: string, ordinal: int, create: () => T): T {
  const outer = constructing;
  constructing = [name, ordinal];
  const made = create();
  constructing = outer;
  return made;
}

/** The base of every enum. */
export class Enum {
  readonly $name: string = constructing[0];
  readonly $ordinal: int = constructing[1];

  static valueOf<T extends Enum>(type: { values(): T[] }, name: string): T {
    const found = type.values().find((candidate) => candidate.$name === name);
    if (!found) throw new IllegalArgumentException(`No enum constant ${name}`);
    return found;
  }

  compareTo(other: Enum): int {
    return this.$ordinal - other.$ordinal;
  }

  toString(): string {
    return this.$name;
  }
}
