import { err } from '../lang/system.js';
import { copyOf } from '../language/classes.js';
import { plain } from '../../core/java-text.js';
import { print } from '../language/print.js';
import { Enum } from '../language/enum.js';
import { hashOf, order, same } from '../language/equality.js';
import { invoke, method, receiver } from '../language/invoke.js';
import { asInt, asLong } from '../language/loose.js';
import { box, float } from '../language/numbers.js';
import type { Dynamic } from '../language/types.js';
import { classOf, type JavaClass } from '../lang/class.js';
import { ArrayList } from '../util/lists.js';
import { LinkedHashMap } from '../util/maps.js';
import { LinkedHashSet } from '../util/sets.js';

function isNumber(target: Dynamic): target is Dynamic {
  const isDecimal = typeof target?.toNumber === 'function' && !('longValue' in target);
  return ['number', 'bigint'].includes(typeof plain(target)) || isDecimal;
}

function numeric(target: Dynamic): unknown {
  return target.toNumber?.() ?? target;
}

function lacks(target: Dynamic, name: string): target is Dynamic {
  return target != null && typeof target[name] !== 'function';
}

function isDate(target: unknown): target is Date {
  return target instanceof Date;
}

function isEnum(target: unknown): target is Enum {
  return target instanceof Enum;
}

function isError(target: Dynamic, name: string): target is Error {
  return target instanceof Error && !(name in target);
}

function framesOf(error: Error): string[] {
  return (error.stack?.match(/^\s+at .*|^\S*@.*/gm) ?? []).map((frame) => frame.replace(/^\s+at /, ''));
}

export function equals(target: unknown, other?: unknown): boolean {
  receiver(target, 'equals()');
  return same(target, other);
}

export function toString(target: unknown, ...args: unknown[]): string {
  receiver(target, 'toString()');
  return args.length > 0 ? invoke(target, 'toString', ...args) : print(target);
}

export function getClass(target: unknown): JavaClass {
  receiver(target, 'getClass()');
  return classOf(target);
}

export const hashCode = /* @__PURE__ */ method('hashCode', lacks, hashOf);
export const compareTo = /* @__PURE__ */ method('compareTo', lacks, order);
export const clone = /* @__PURE__ */ method('clone', lacks, (target): Dynamic => {
  if (Array.isArray(target))
    return target instanceof ArrayList ? new (target as Dynamic).constructor(target) : target.slice();

  return target instanceof Map || target instanceof Set || target instanceof Date
    ? new (target as Dynamic).constructor(target)
    : copyOf(target);
});

export const intValue = /* @__PURE__ */ method('intValue', isNumber, (value) => asInt(numeric(value)));
export const longValue = /* @__PURE__ */ method('longValue', isNumber, (value) => asLong(numeric(value)));
export const shortValue = /* @__PURE__ */ method(
  'shortValue',
  isNumber,
  (value) => (intValue(value) << 16) >> 16,
);
export const byteValue = /* @__PURE__ */ method(
  'byteValue',
  isNumber,
  (value) => (intValue(value) << 24) >> 24,
);
export const doubleValue = /* @__PURE__ */ method('doubleValue', isNumber, (value) =>
  box(Number(numeric(value))),
);
export const floatValue = /* @__PURE__ */ method('floatValue', isNumber, (value) =>
  box(float(Number(numeric(value)))),
);
export const isNaN = /* @__PURE__ */ method('isNaN', isNumber, (value) => Number.isNaN(value));
export const isInfinite = /* @__PURE__ */ method(
  'isInfinite',
  isNumber,
  (value) => Math.abs(Number(value)) === Infinity,
);
export const booleanValue = /* @__PURE__ */ method('booleanValue', lacks, (value): boolean => value);

export const before = /* @__PURE__ */ method('before', isDate, (date, other) => order(date, other) < 0);
export const after = /* @__PURE__ */ method('after', isDate, (date, other) => order(date, other) > 0);
export const getYear = /* @__PURE__ */ method('getYear', isDate, (date) => date.getFullYear() - 1900);
export const setYear = /* @__PURE__ */ method(
  'setYear',
  isDate,
  (date, year) => void date.setFullYear(year + 1900),
);

export const name = /* @__PURE__ */ method('name', isEnum, (constant) => constant.$name);
export const ordinal = /* @__PURE__ */ method('ordinal', isEnum, (constant) => constant.$ordinal);

export const getMessage = /* @__PURE__ */ method(
  'getMessage',
  isError,
  (error): Dynamic => error.message || null,
);
export const getLocalizedMessage = /* @__PURE__ */ method('getLocalizedMessage', isError, (e) =>
  getMessage(e),
);
export const getCause = /* @__PURE__ */ method('getCause', isError, (error): Dynamic => error.cause ?? null);
export const initCause = /* @__PURE__ */ method('initCause', isError, (error, cause): Dynamic => {
  return Object.assign(error, { cause });
});
export const printStackTrace = /* @__PURE__ */ method('printStackTrace', isError, (error, out) => {
  if (!out || out === err) return console.warn(error);
  for (let link: unknown = error; link; link = (link as Error).cause) {
    out.println(`${link === error ? '' : 'Caused by: '}${print(link)}`);
    for (const frame of framesOf(link as Error)) out.println(`\tat ${frame}`);
  }
});

export const addSuppressed = /* @__PURE__ */ method('addSuppressed', isError, (error, other) =>
  console.warn(other, 'while handling', error),
);
export const getSuppressed = /* @__PURE__ */ method('getSuppressed', isError, (): Dynamic[] => []);

/** `super.toString()`, `super.equals(other)` or `super.hashCode()` in a subclass of a list, set or map. */
export function inheritedObjectMethod(target: Dynamic, name: string, other?: unknown): Dynamic {
  const contents =
    target instanceof Map
      ? new LinkedHashMap(target)
      : target instanceof Set
        ? new LinkedHashSet(target)
        : [...target];
  return name === 'toString' ? print(contents) : name === 'equals' ? same(contents, other) : hashOf(contents);
}

export const fillInStackTrace = /* @__PURE__ */ method(
  'fillInStackTrace',
  isError,
  (error): Dynamic => error,
);

/** The frames are the browser's own lines of text. */
export const getStackTrace = /* @__PURE__ */ method('getStackTrace', isError, (error): Dynamic[] =>
  framesOf(error),
);
