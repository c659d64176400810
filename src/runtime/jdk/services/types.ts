// How values become JSON and come back, by their declared types.
import { double as box, plain } from '../../core/java-text.js';
import { toWallClock, fromWallClock } from '../../format/time-zone.js';
import { LosslessNumber } from '../../vendor/lossless-json.js';
import { constantName, constantNamed, Enum } from '../language/enum.js';
import { IllegalArgumentException } from '../language/exceptions.js';
import { wide } from '../language/numbers.js';
import type { Dynamic } from '../language/types.js';
import { BigDecimal } from '../math/big-decimal.js';
import { BigInteger } from '../math/big-integer.js';
import { SqlDate, SqlTime, Timestamp } from '../time/sql-dates.js';
import { Calendar } from '../util/calendar.js';
import { LinkedHashMap } from '../util/maps.js';
import { Optional } from '../util/optional.js';
import { UUID } from '../util/random.js';
import { LinkedHashSet } from '../util/sets.js';

/** One declared type. Neither method is given null. */
export interface Type {
  /** `around` are the objects that hold the value, which it may refer back to. */
  write(value: Dynamic, around: readonly unknown[]): unknown;
  /** `old` is what stood in its place, which is kept and filled where its kind allows. */
  read(json: Dynamic, old?: Dynamic): Dynamic;
  /** What null is read as. */
  readonly empty?: () => unknown;
}

export function write(type: Type, value: unknown, around: readonly unknown[] = []): unknown {
  return value == null ? null : type.write(value, around);
}

export function read(type: Type, json: unknown, old?: unknown): Dynamic {
  return json == null ? (type.empty?.() ?? null) : type.read(json, old ?? undefined);
}

export function mismatch(json: unknown, expected: string): never {
  const shown = typeof json === 'string' || json instanceof LosslessNumber ? `"${json}"` : 'a value';
  throw new IllegalArgumentException(`The server answered with ${shown} where ${expected} was expected`);
}

export function isObject(json: unknown): json is Record<string, unknown> {
  return typeof json === 'object' && !Array.isArray(json) && !(json instanceof LosslessNumber);
}

/** The digits of a number. Jackson writes them as text for a map's keys, and for what is not finite. */
function digits(json: unknown): string {
  const text = json instanceof LosslessNumber || typeof json === 'string' ? String(json) : '';
  return /^-?(?:\d[\d.eE+-]*|NaN|Infinity)$/.test(text) ? text : mismatch(json, 'a number');
}

function whole(json: unknown): bigint {
  const text = digits(json).replace(/\.0*$/, '');
  return /^-?\d+$/.test(text) ? BigInt(text) : mismatch(json, 'a whole number');
}

function textOf(json: unknown): string {
  return isObject(json) || Array.isArray(json) ? mismatch(json, 'text') : String(json);
}

/** ISO text or milliseconds. A day or a time without an offset is on the user's clock. */
function timeOf(json: unknown): number {
  if (json instanceof LosslessNumber) return Number(json.value);
  const given = textOf(json);
  const text = /^\d\d:/.test(given)
    ? `1970-01-01T${given}`
    : /^[\d-]+$/.test(given)
      ? `${given}T00:00`
      : given;
  const hasOffset = /(?:Z|[+-]\d\d:?\d\d)$/.test(text);
  const time = /^\d{4}-/.test(text) ? Date.parse(hasOffset ? text : `${text}Z`) : NaN;
  if (Number.isNaN(time)) mismatch(json, 'a date');
  return hasOffset ? time : +fromWallClock(time, '');
}

const isoText = (date: Date): string => date.toISOString().replace('Z', '+00:00');
const wallText = (date: Date): string => toWallClock(+date, '').toISOString();
const writeDouble = (value: unknown): unknown => (Number.isFinite(+value!) ? +value! : String(value));

export const text: Type = { write: (value) => String(value), read: textOf };
export const flag: Type = {
  write: (value) => value,
  read: (json) =>
    /^(?:true|false)$/.test(String(json)) ? String(json) === 'true' : mismatch(json, 'true or false'),
};
export const int: Type = { write: plain, read: (json) => Number(whole(json)) };
export const long: Type = { write: plain, read: (json) => wide(whole(json)) };
export const double: Type = { write: writeDouble, read: (json) => Number(digits(json)) };
export const boxedDouble: Type = { write: writeDouble, read: (json) => box(Number(digits(json))) };
export const decimal: Type = {
  write: (value) => new LosslessNumber(String(value.toPlainString?.() ?? value)),
  read: (json) => new BigDecimal(digits(json)),
};
export const bigInteger: Type = {
  write: (value) => new LosslessNumber(String(value)),
  read: (json) => BigInteger.valueOf(whole(json) as Dynamic),
};
export const date: Type = { write: isoText, read: (json) => new Date(timeOf(json)) };
export const timestamp: Type = { write: isoText, read: (json) => new Timestamp(timeOf(json)) };
export const sqlDate: Type = {
  write: (value) => wallText(value).slice(0, 10),
  read: (json) => new SqlDate(timeOf(json)),
};
export const sqlTime: Type = {
  write: (value) => wallText(value).slice(11, 19),
  read: (json) => new SqlTime(timeOf(json)),
};
export const calendar: Type = {
  write: (value: Calendar) => isoText(value.time),
  read: (json) => Object.assign(Calendar.getInstance(), { timeInMillis: timeOf(json) }),
};
export const uuid: Type = { write: (value) => String(value), read: (json) => UUID.fromString(textOf(json)) };
export const bytes: Type = {
  write: (value: ArrayLike<number>) =>
    btoa(Array.from(value, (byte) => String.fromCharCode(byte & 255)).join('')),
  read: (json) => Array.from(atob(textOf(json)), (char) => (char.charCodeAt(0) << 24) >> 24),
};

/** One of `java.time`'s classes. */
export function temporal(type: { parse(text: string): unknown }): Type {
  return {
    // Jackson writes a zone as its offset.
    write: (value) => String(value).replace(/\[.*\]$/, ''),
    read: (json) => type.parse(textOf(json)),
  };
}

/** An enum, whose constants go by their names. */
export function constants(type: () => { values(): Enum[] }): Type {
  return { write: constantName, read: (json) => constantNamed(type(), textOf(json)) };
}

function itemsOf(json: unknown): unknown[] {
  return Array.isArray(json) ? json : mismatch(json, 'a list');
}

export function list(element: Type): Type {
  return {
    write: (value: Iterable<unknown>, around) =>
      [...value].flatMap((item) => (around.includes(item) ? [] : [write(element, item, around)])),
    read(json, old) {
      const items = itemsOf(json);
      // Only a list of the same length is known to hold the same objects.
      const before = Array.isArray(old) && old.length === items.length ? old : [];
      const now = items.map((item, index) => read(element, item, before[index]));
      if (!Array.isArray(old) || Object.isFrozen(old)) return now;
      if (now.some((item, index) => item !== old[index]) || now.length !== old.length)
        Array.prototype.splice.call(old, 0, old.length, ...now);
      return old;
    },
  };
}

export function set(element: Type): Type {
  return {
    write: list(element).write,
    read(json) {
      const items = new LinkedHashSet();
      for (const item of itemsOf(json)) items.add(read(element, item));
      return items;
    },
  };
}

export function map(key: Type, element: Type): Type {
  return {
    write: (value: Map<unknown, unknown>, around) =>
      Object.fromEntries(
        [...value].map(([name, item]) => [String(write(key, name)), write(element, item, around)]),
      ),
    read(json) {
      const entries = new LinkedHashMap();
      for (const [name, item] of Object.entries(isObject(json) ? json : mismatch(json, 'an object')))
        entries.set(read(key, name), read(element, item));
      return entries;
    },
  };
}

export function optional(element: Type): Type {
  return {
    write: (value: Optional, around) => write(element, value.orElse(null), around),
    read: (json) => Optional.of(element.read(json)),
    empty: () => Optional.empty(),
  };
}

/** The properties that an object shows: its own that are public, and those of its classes that have getters. */
function visibleEntries(value: object): [string, unknown][] {
  const names = new Set(Object.keys(value).filter((name) => !/^[_$]/.test(name)));
  for (
    let link = Object.getPrototypeOf(value);
    link && link !== Object.prototype;
    link = Object.getPrototypeOf(link)
  )
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(link)))
      if (get && name[0] !== '_') names.add(name);
  return [...names].map((name) => [name, Reflect.get(value, name)]);
}

/** `Object`, whose values go by what they are. An answer is made of lists, maps, numbers and text, as in Jackson. */
export const any: Type = {
  write(given, around) {
    const value = plain(given) as Dynamic;
    if (typeof value !== 'object') return value;
    if (value instanceof Date) return isoText(value);
    if (value instanceof Enum) return constantName(value);
    if (value instanceof Map) return map(any, any).write(value, [...around, value]);
    if (Symbol.iterator in value) return list(any).write(value, [...around, value]);
    if ('toFixed' in value) return decimal.write(value, around);
    if (typeof value.toJSON === 'function') return value.toJSON();
    if (/^java\./.test(value.constructor?.className ?? '')) return String(value);
    const entries = visibleEntries(value).filter(([, item]) => item !== value && !around.includes(item));
    return Object.fromEntries(entries.map(([name, item]) => [name, write(any, item, [...around, value])]));
  },
  read(json, old) {
    if (json instanceof LosslessNumber) return (/^-?\d+$/.test(json.value) ? long : boxedDouble).read(json);
    if (Array.isArray(json)) return list(any).read(json, old);
    return isObject(json) ? map(text, any).read(json) : json;
  },
};
