import type { ClassInfo } from './class-info.js';

/**
 * A static type. Three kinds of type have the name `Object`: see `OBJECT`, `DYNAMIC` and `UNINFERRED`.
 * Special names: `[]` is an array, `()` a function whose last argument is its result, `number` TypeScript's number.
 */
export interface JavaType {
  readonly name: string;
  readonly args: readonly JavaType[];
  readonly info?: ClassInfo | undefined;
  /** The class that the source names, where several of Java's share one representation, as `Deque` and `List` do. */
  readonly javaName?: string | undefined;
  /** Set on `UNINFERRED`. */
  readonly isUninferred?: boolean | undefined;
  /** Set on TypeScript's `this`, which is the type of a call's receiver. */
  readonly isReceiver?: boolean | undefined;
  /** Set where TypeScript gives a promise of such a value. */
  readonly isPromised?: boolean | undefined;
  /** Set on a type variable. */
  readonly bound?: (() => JavaType) | undefined;
  /** The name of a class that is not available. */
  readonly missing?: string | undefined;
  /** Set where TypeScript's declaration says more than this type does, so that a use needs a cast. */
  readonly opaque?: boolean | undefined;
  /** For a union of TypeScript's, its members. */
  readonly choices?: readonly JavaType[] | undefined;
  /** Set where TypeScript's declaration allows null. */
  readonly nullable?: boolean | undefined;
}

export function named(name: string, ...args: JavaType[]): JavaType {
  return { name, args };
}

/** Java's `Object`, which chooses among overloads like any other class. */
export const OBJECT: JavaType = { ...named('Object'), javaName: 'java.lang.Object' };
/** What has no Java type, and so follows its value: a script's untyped variable, or what TypeScript gives. */
export const DYNAMIC = named('Object');
/** A type that Java infers and the translator could not. Code whose meaning depends on it is refused. */
export const UNINFERRED: JavaType = { ...named('Object'), isUninferred: true };
export const NUMBER: JavaType = { ...named('Object'), javaName: 'java.lang.Number' };
export const STRING = named('String');
export const BOOLEAN = named('boolean');
export const CHAR = named('char');
export const INT = named('int');
export const LONG = named('long');
export const FLOAT = named('float');
export const DOUBLE = named('double');
export const VOID = named('void');
export const NULL = named('null');
/** The type of what was refused. Using it reports nothing more. */
export const REFUSED = named('refused');

const WRAPPERS = new Map([
  ['boolean', 'Boolean'],
  ['char', 'Character'],
  ['byte', 'Byte'],
  ['short', 'Short'],
  ['int', 'Integer'],
  ['long', 'Long'],
  ['float', 'Float'],
  ['double', 'Double'],
]);
const PRIMITIVES = new Map([...WRAPPERS].map(([primitive, wrapper]) => [wrapper, primitive]));

/** From narrow to wide. */
const NUMBERS = ['byte', 'short', 'char', 'int', 'long', 'float', 'double'];

export function arrayOf(element: JavaType, dimensions = 1): JavaType {
  return dimensions > 0 ? arrayOf(named('[]', element), dimensions - 1) : element;
}

export function instanceType(info: ClassInfo, args: readonly JavaType[] = []): JavaType {
  return { name: info.qualified, args, info };
}

export function typeVariable(name: string, bound: () => JavaType = () => DYNAMIC): JavaType {
  return { name: `<${name}>`, args: [], bound };
}

export function isPrimitive(type: JavaType): boolean {
  return WRAPPERS.has(type.name);
}

export function isWrapper(type: JavaType): boolean {
  return PRIMITIVES.has(type.name);
}

export function boxed(type: JavaType): JavaType {
  return isPrimitive(type) ? named(WRAPPERS.get(type.name)!) : type;
}

export function unboxed(type: JavaType): JavaType {
  return isWrapper(type) ? named(PRIMITIVES.get(type.name)!) : type;
}

/** The place of a number or its wrapper among the numeric types, or -1. */
export function width(type: JavaType): number {
  return NUMBERS.indexOf(unboxed(type).name);
}

export function isFloating(type: JavaType): boolean {
  return width(type) >= width(FLOAT);
}

/** Java's numeric promotion. */
export function promoted(...types: JavaType[]): JavaType {
  return named(NUMBERS[Math.max(width(INT), ...types.map(width))]);
}

export function erased(type: JavaType): JavaType {
  return type.bound ? erased(type.bound()) : type;
}

/** Whether only the running program knows what a value of this type is. */
export function isDynamic(type: JavaType): boolean {
  return ['Object', 'number', 'refused'].includes(erased(type).name);
}

/** Whether a type is `Object`, `Number` or the like because the source says so. */
export function isDeclaredObject(type: JavaType): boolean {
  return erased(type).name === 'Object' && erased(type).javaName !== undefined;
}

export type Bindings = Map<string, JavaType>;

/** Replaces the type variables that have a binding. One that is bound to nothing definite keeps its upper bound. */
export function substitute(type: JavaType, bindings: Bindings): JavaType {
  if (!type.bound)
    return type.args.length > 0 ? { ...type, args: type.args.map((arg) => substitute(arg, bindings)) } : type;
  const bound = bindings.get(type.name) ?? type;
  const isVague =
    !bound.bound && bound.name === 'Object' && (bound.javaName ?? OBJECT.javaName) === OBJECT.javaName;
  const upper = erased(type);
  return isVague && (!isDynamic(upper) || upper.javaName === NUMBER.javaName)
    ? { ...upper, args: [] }
    : bound;
}
