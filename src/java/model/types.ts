import type { ClassInfo } from './class-info.js';

/**
 * A static type. `Object` also stands for every type that is not known, and its values are examined at run time.
 * Special names: `[]` is an array, `()` a function whose last argument is its result, `number` TypeScript's number.
 */
export interface JavaType {
  readonly name: string;
  readonly args: readonly JavaType[];
  readonly info?: ClassInfo | undefined;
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

export const OBJECT = named('Object');
/** An `Object` that the source spells out, and that therefore chooses among overloads. */
export const DECLARED_OBJECT = named('Object');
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

export function typeVariable(name: string, bound: () => JavaType = () => OBJECT): JavaType {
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

export type Bindings = Map<string, JavaType>;

/** Replaces type variables. Those without a binding stay if `keep` is set, and are erased otherwise. */
export function substitute(type: JavaType, bindings: Bindings, keep = false): JavaType {
  if (type.bound) {
    const bound = bindings.get(type.name);
    return bound && !(isDynamic(bound) && !keep && !bound.bound)
      ? bound
      : keep
        ? type
        : { ...erased(type), args: [] };
  }
  return type.args.length > 0
    ? { ...type, args: type.args.map((arg) => substitute(arg, bindings, keep)) }
    : type;
}
