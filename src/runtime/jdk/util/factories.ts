import { print } from '../language/print.js';
import { JavaClass } from '../lang/class.js';
import { constantNamed } from '../language/enum.js';
import { order, ordering, same } from '../language/equality.js';
import { IllegalArgumentException, present, UnsupportedOperationException } from '../language/exceptions.js';
import { asFunction } from '../language/invoke.js';
import type { Dynamic, List } from '../language/types.js';
import { variadic } from '../lang/format.js';
import { frozen } from '../methods/members.js';
import type { Comparator } from './comparator.js';
import { Entry } from './entry.js';
import { LinkedHashMap } from './maps.js';
import { LinkedHashSet, TreeSet } from './sets.js';

/* The static methods of interfaces whose instances are plain values. */

export class Lists {
  static of<T>(...items: (T | T[])[]): List<T> {
    return Lists.copyOf(variadic(items));
  }

  static copyOf<T>(items: Iterable<T>): List<T> {
    return frozen(Array.from(items, (item) => present(item)));
  }
}

export class Sets {
  static of<T>(...given: (T | T[])[]): Set<T> {
    const items = variadic(given);
    const set = Sets.copyOf(items);
    if (set.size < items.length) throw new IllegalArgumentException('duplicate element');
    return set;
  }

  static copyOf<T>(items: Iterable<T>): Set<T> {
    return frozen(new LinkedHashSet(Lists.copyOf(items)));
  }
}

export class EnumSets {
  static of<T>(...items: T[]): Set<T> {
    return new TreeSet(items);
  }

  static copyOf<T>(items: Iterable<T>): Set<T> {
    return new TreeSet(items);
  }

  static allOf<T>(type: JavaClass<T>): Set<T> {
    return new TreeSet(type.enumConstants);
  }

  static noneOf<T>(_type: JavaClass<T>): Set<T> {
    return new TreeSet();
  }

  static range<T>(first: T, last: T): Set<T> {
    return new TreeSet(
      constantsBeside(first).filter((one) => order(first, one) <= 0 && order(one, last) <= 0),
    );
  }

  static complementOf<T>(set: Set<T>): Set<T> {
    const [sample] = set;
    if (!sample)
      throw new UnsupportedOperationException('The complement of an empty EnumSet is not supported');
    return new TreeSet(constantsBeside(sample).filter((one) => !set.has(one)));
  }
}

function constantsBeside(constant: Dynamic): Dynamic[] {
  return constant.constructor.values();
}

export class Enums {
  static valueOf<T>(type: JavaClass<T>, name: string): T {
    return constantNamed(type.type, name) as T;
  }
}

export class Maps {
  /** Takes keys and values in turn. */
  static of<K, V>(...keysAndValues: Dynamic[]): Map<K, V> {
    const map = new LinkedHashMap<K, V>();
    for (let at = 0; at < keysAndValues.length; at += 2) {
      const key = present(keysAndValues[at]);
      if (map.has(key)) throw new IllegalArgumentException(`duplicate key: ${print(key)}`);
      map.set(key, present(keysAndValues[at + 1]));
    }
    return frozen(map);
  }

  static ofEntries<K, V>(...entries: Entry<K, V>[]): Map<K, V> {
    return Maps.of(...entries.flatMap((entry) => [entry.key, entry.value]));
  }

  static entry<K, V>(key: K, value: V): Entry<K, V> {
    return new Entry(key, value);
  }

  static copyOf<K, V>(map: Map<K, V>): Map<K, V> {
    return frozen(new LinkedHashMap(map));
  }
}

export class Dates {
  static from(instant: { toEpochMilli(): number }): Date {
    return new Date(instant.toEpochMilli());
  }
}

export class Functions {
  static identity<T>(): (value: T) => T {
    return (value) => value;
  }

  static isEqual<T>(wanted: unknown): (value: T) => boolean {
    return (value) => same(wanted, value);
  }

  static maxBy<T>(comparator: Comparator<T>): (left: T, right: T) => T {
    return (left, right) => (ordering(comparator)(left, right) >= 0 ? left : right);
  }

  static minBy<T>(comparator: Comparator<T>): (left: T, right: T) => T {
    return (left, right) => (ordering(comparator)(left, right) <= 0 ? left : right);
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
