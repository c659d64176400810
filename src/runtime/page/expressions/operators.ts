import { ask } from '../../core/bean-properties.js';
import { toFlag, toNumber } from '../../core/convert.js';
import { double, plain, print, WholeDouble } from '../../core/java-text.js';

/** The part of big.js that arithmetic needs. A page without decimals must not import the library. */
interface Decimal {
  constructor: new (value: string) => Decimal;
  plus(other: string): Decimal;
  minus(other: string): Decimal;
  times(other: string): Decimal;
  div(other: string): Decimal;
  mod(other: string): Decimal;
  cmp(other: string): number;
}

function isDecimal(value: unknown): value is Decimal {
  return typeof (value as Decimal | null)?.cmp === 'function';
}

function isDouble(value: unknown): boolean {
  if (typeof value === 'string') return /[.e]/i.test(value);
  return value instanceof WholeDouble || (typeof value === 'number' && !Number.isInteger(value));
}

function asDecimals(left: unknown, right: unknown): [Decimal, string] | undefined {
  const sample = [left, right].find(isDecimal);
  return sample && [new sample.constructor(String(plain(left) || 0)), String(plain(right) || 0)];
}

function arithmetic(name: 'plus' | 'minus' | 'times' | 'mod', compute: (a: number, b: number) => number) {
  return (left: unknown, right: unknown): unknown => {
    const decimals = asDecimals(left, right);
    if (decimals) return decimals[0][name](decimals[1]);
    const result = compute(toNumber(left), toNumber(right));
    if (isDouble(left) || isDouble(right)) return double(result);
    if (Number.isNaN(result)) throw new RangeError('Division by zero');
    if (Number.isSafeInteger(result) && typeof left !== 'bigint' && typeof right !== 'bigint')
      return result + 0 || 0;
    // The operators are the same for bigints, which keep the digits that a double would lose.
    const [a, b] = [left, right].map((value) => BigInt((value ?? 0) as number) as unknown as number);
    return compute(a, b);
  };
}

export const add = /* @__PURE__ */ arithmetic('plus', (a, b) => a + b);
export const subtract = /* @__PURE__ */ arithmetic('minus', (a, b) => a - b);
export const multiply = /* @__PURE__ */ arithmetic('times', (a, b) => a * b);
export const remainder = /* @__PURE__ */ arithmetic('mod', (a, b) => a % b);

/** Division in EL always gives a double. */
export function divide(left: unknown, right: unknown): unknown {
  const decimals = asDecimals(left, right);
  if (decimals) return decimals[0].div(decimals[1]);
  return left == null && right == null ? 0 : double(toNumber(left) / toNumber(right));
}

export function negate(value: unknown): unknown {
  return multiply(value, -1);
}

/** A value as EL prints it. Null is empty. */
export function text(value: unknown): string {
  return value == null ? '' : print(value);
}

function isNumeric(value: unknown): boolean {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof WholeDouble;
}

/** Negative, zero or positive. Null gives NaN, so that every comparison with it is false. */
export function compare(left: unknown, right: unknown): number {
  if (left == null || right == null) return (left ?? right) == null ? 0 : NaN;
  const decimals = asDecimals(left, right);
  if (decimals) return decimals[0].cmp(decimals[1]);
  const own = (left as { compareTo?: (other: unknown) => number }).compareTo;
  if (own && typeof right === 'object') return own.call(left, right);
  const isByValue = isNumeric(left) || isNumeric(right) || left instanceof Date;
  const [a, b] = [left, right].map((value) =>
    typeof value === 'bigint' ? value : isByValue ? toNumber(value) : print(value),
  );
  return a < b ? -1 : a > b ? 1 : a >= b ? 0 : NaN;
}

export function equals(left: unknown, right: unknown): boolean {
  if (left == null || right == null) return (left ?? right) == null;
  if (left === right) return true;
  if (typeof left === typeof right && typeof left !== 'object') return false;
  const pair = [left, right];
  if (pair.some((value) => isNumeric(value) || isDecimal(value)))
    return pair.every((value) => !Number.isNaN(Number(value))) && !compare(left, right);
  if (pair.some((value) => typeof value === 'boolean')) return toFlag(left) === toFlag(right);
  if (pair.some((value) => typeof value === 'string')) return print(left) === print(right);
  if (left instanceof Date) return +left === Number(right);
  if (Array.isArray(left) && Array.isArray(right))
    return left.length === right.length && left.every((item, index) => equals(item, right[index]));
  if (left instanceof Set && right instanceof Set)
    return left.size === right.size && [...left].every((item) => right.has(item));
  if (left instanceof Map && right instanceof Map)
    return left.size === right.size && [...left].every(([key, item]) => equals(item, right.get(key)));
  return !!(left as { equals?: (other: unknown) => boolean }).equals?.(right);
}

export function empty(value: unknown): boolean {
  if (value == null || value === '') return true;
  if (typeof value !== 'object' || value instanceof WholeDouble) return false;
  if (Symbol.iterator in value) return !!(value as Iterable<unknown>)[Symbol.iterator]().next().done;
  return Object.getPrototypeOf(value) === Object.prototype && Object.keys(value).length === 0;
}

/** Whether the `case` of a `<zk switch>` matches: a pattern matches the whole text, anything else by `equals`. */
export function matchesCase(value: unknown, ...cases: unknown[]): boolean {
  return cases.some((each) =>
    each instanceof RegExp
      ? each.test(text(value))
      : typeof each === typeof plain(value) && equals(value, each),
  );
}

/** Calls a lambda. */
export function call(callee: unknown, ...args: unknown[]): unknown {
  if (typeof callee !== 'function') throw new TypeError(`${print(callee)} is not a function`);
  return callee(...args) ?? null;
}

/** Calls a method by way of `method`, unless the target is null. */
export function callOn(
  target: unknown,
  method: (target: never, ...args: never[]) => unknown,
  ...args: unknown[]
): unknown {
  return target == null
    ? null
    : (ask(target, method, args, () => method(target as never, ...(args as never[]))) ?? null);
}
