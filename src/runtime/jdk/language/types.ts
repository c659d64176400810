/*
 * The compiler reads this library's declarations to learn Java's static types,
 * so a signature says `int` or `double` where TypeScript alone would say `number`.
 */

export type byte = number;
export type int = number;
/** A number, or a bigint at run time when it lies beyond 2^53. */
export type long = number;
export type double = number;
export type char = string;
/** A boxed double, as in a place of a generic type, so that it prints as `2.0` where no static type is known. */
export type Double = number;
export type Integer = number;
export type Long = number;
export type Float = number;
/** Java's `Number`. */
export type AnyNumber = number;
/** A Java list. A plain `E[]` in a signature is a Java array. */
export type List<E> = E[];

/** A value that Java types at run time only: an `Object`, a raw generic, an untyped script variable. */
// oxlint-disable-next-line typescript/no-explicit-any -- translated code must be free to use such a value in any way
export type Dynamic = any;

export type Class<T = Dynamic> = abstract new (...args: Dynamic[]) => T;
