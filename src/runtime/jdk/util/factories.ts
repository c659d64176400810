import { IllegalArgumentException } from '../language/exceptions.js';
import { asFunction } from '../language/invoke.js';
import type { Dynamic, List } from '../language/types.js';
import { variadic } from '../lang/format.js';
import { Entry } from './entry.js';
import { LinkedHashMap } from './maps.js';
import { LinkedHashSet, TreeSet } from './sets.js';

/* The static methods of interfaces whose instances are plain values. */

export class Lists {
  static of<T>(...items: (T | T[])[]): List<T> {
    return [...variadic(items)];
  }

  static copyOf<T>(items: Iterable<T>): List<T> {
    return [...items];
  }
}

export class Sets {
  static of<T>(...items: (T | T[])[]): Set<T> {
    return new LinkedHashSet(variadic(items));
  }

  static copyOf<T>(items: Iterable<T>): Set<T> {
    return new LinkedHashSet(items);
  }
}

export class EnumSets {
  static of<T>(...items: T[]): Set<T> {
    return new TreeSet(items);
  }

  static copyOf<T>(items: Iterable<T>): Set<T> {
    return new TreeSet(items);
  }

  static allOf(type: { enumConstants: unknown[] }): Set<Dynamic> {
    return new TreeSet(type.enumConstants);
  }

  static noneOf(_type: unknown): Set<Dynamic> {
    return new TreeSet();
  }
}

export class Maps {
  static of(...keysAndValues: unknown[]): Map<Dynamic, Dynamic> {
    const map = new LinkedHashMap();
    for (let at = 0; at < keysAndValues.length; at += 2) map.set(keysAndValues[at], keysAndValues[at + 1]);
    return map;
  }

  static ofEntries<K, V>(...entries: Entry<K, V>[]): Map<K, V> {
    return Maps.of(...entries.flatMap((entry) => [entry.key, entry.value]));
  }

  static entry<K, V>(key: K, value: V): Entry<K, V> {
    return new Entry(key, value);
  }

  static copyOf<K, V>(map: Map<K, V>): Map<K, V> {
    return new LinkedHashMap(map);
  }
}

export class Dates {
  static from(instant: { toEpochMilli(): number }): Date {
    return new Date(instant.toEpochMilli());
  }
}

/** The statics of `Timestamp`, `Date` and `Time` in `java.sql`, whose instances are plain dates. */
export class SqlDates {
  static from(instant: { toEpochMilli(): number }): Date {
    return Dates.from(instant);
  }

  /** Takes a local date, a local time or both, as text or as an object of `java.time`. */
  static valueOf(local: unknown): Date {
    const [, year = 1970, month = 1, day = 1, time] =
      /^(?:(\d{4})-(\d\d?)-(\d\d?))?[T ]?(\d\d:\d\d[\d:.]*)?$/.exec(String(local).trim()) ?? [];
    const digits = (part: string | number): string => String(part).padStart(2, '0');
    const date = new Date(`${year}-${digits(month)}-${digits(day)}T${time ?? '00:00'}`);
    if (Number.isNaN(+date) || (typeof year === 'number' && !time))
      throw new IllegalArgumentException(`"${String(local)}" is not of the form yyyy-mm-dd hh:mm:ss`);
    return date;
  }
}

export class Functions {
  static identity<T>(): (value: T) => T {
    return (value) => value;
  }

  static not<T>(test: (value: T) => boolean): (value: T) => boolean {
    return (value) => !asFunction(test, 'test')(value);
  }
}

/** `new Date(…)`: now, milliseconds, text, or a year counted from 1900 with month, day and time. */
export function newDate(...args: Dynamic[]): Date {
  if (args.length < 2) return new Date(typeof args[0] === 'string' ? args[0] : Number(args[0] ?? Date.now()));
  const [year, month, ...rest] = args;
  return new Date(year + 1900, month, ...rest);
}
