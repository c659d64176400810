import { print } from '../language/print.js';
import { IllegalStateException } from '../language/exceptions.js';
import { asFunction } from '../language/invoke.js';
import { box } from '../language/numbers.js';
import type { Double, Dynamic, int, List, long } from '../language/types.js';
import { append } from '../methods/members.js';
import type { Comparator } from './comparator.js';
import { HashMap } from './maps.js';
import type { Optional } from './optional.js';
import { HashSet } from './sets.js';
import { Stream } from './stream.js';

export interface Collector<T, R> {
  finish(items: T[]): R;
}

export function toList<T>(): Collector<T, List<T>> {
  return { finish: (items) => items };
}

export function toSet<T>(): Collector<T, Set<T>> {
  return { finish: (items) => new HashSet(items) };
}

export { toList as toUnmodifiableList, toSet as toUnmodifiableSet };

export function toCollection<T, C>(create: () => C): Collector<T, C> {
  return {
    finish(items) {
      const collection = asFunction(create, 'get')();
      for (const item of items) append(collection, item);
      return collection;
    },
  };
}

export function joining(
  separator: string = '',
  prefix: string = '',
  suffix: string = '',
): Collector<unknown, string> {
  return { finish: (items) => prefix + items.map(print).join(separator) + suffix };
}

export function counting(): Collector<unknown, long> {
  return { finish: (items) => items.length };
}

export function toMap<T, K, V>(
  keyOf: (item: T) => K,
  valueOf: (item: T) => V,
  merge?: (old: V, value: V) => V,
  create?: () => Map<K, V>,
): Collector<T, Map<K, V>> {
  return {
    finish(items) {
      const map: Map<K, V> = create ? asFunction(create, 'get')() : new HashMap();
      for (const item of items) {
        const key = asFunction(keyOf, 'apply')(item);
        const value = asFunction(valueOf, 'apply')(item);
        if (map.has(key) && !merge) throw new IllegalStateException(`Duplicate key ${print(key)}`);
        map.set(key, map.has(key) ? asFunction(merge, 'apply')(map.get(key), value) : value);
      }
      return map;
    },
  };
}

export function groupingBy<T, K>(keyOf: (item: T) => K): Collector<T, Map<K, List<T>>>;
export function groupingBy<T, K, R>(keyOf: (item: T) => K, each: Collector<T, R>): Collector<T, Map<K, R>>;
export function groupingBy<T, K, R>(
  keyOf: (item: T) => K,
  create: () => Map<K, Dynamic>,
  each: Collector<T, R>,
): Collector<T, Map<K, R>>;
export function groupingBy(keyOf: unknown, ...args: Dynamic[]): Collector<unknown, Map<unknown, unknown>> {
  return {
    finish(items) {
      const map: Map<unknown, Dynamic> = args.length > 1 ? asFunction(args[0], 'get')() : new HashMap();
      for (const item of items) {
        const key = asFunction(keyOf, 'apply')(item);
        if (map.has(key)) map.get(key).push(item);
        else map.set(key, [item]);
      }
      if (args.length > 0) for (const [key, group] of map) map.set(key, args.at(-1).finish(group));
      return map;
    },
  };
}

export function partitioningBy<T>(test: (item: T) => boolean): Collector<T, Map<boolean, List<T>>>;
export function partitioningBy<T, R>(
  test: (item: T) => boolean,
  each: Collector<T, R>,
): Collector<T, Map<boolean, R>>;
export function partitioningBy(
  test: unknown,
  each: Dynamic = toList(),
): Collector<unknown, Map<boolean, unknown>> {
  const create = () => new Map([false, true].map((side) => [side, []]));
  return groupingBy(asFunction(test, 'test'), create, each);
}

export function mapping<T, U, R>(change: (item: T) => U, next: Collector<U, R>): Collector<T, R> {
  return { finish: (items) => new Stream(items).map(change).collect(next) };
}

export function collectingAndThen<T, R, S>(
  first: Collector<T, R>,
  change: (result: R) => S,
): Collector<T, S> {
  return { finish: (items) => asFunction(change, 'apply')(first.finish(items)) };
}

export function summingInt<T>(valueOf: (item: T) => int): Collector<T, int> {
  return { finish: (items) => new Stream(items).mapToInt(valueOf).sum() };
}

export function summingLong<T>(valueOf: (item: T) => long): Collector<T, long> {
  return summingInt(valueOf);
}

export function summingDouble<T>(valueOf: (item: T) => Double): Collector<T, Double> {
  return { finish: (items) => new Stream(items).mapToDouble(valueOf).sum() };
}

export function averagingDouble<T>(valueOf: (item: T) => Double): Collector<T, Double> {
  return { finish: (items) => new Stream(items).mapToDouble(valueOf).average().orElse(box(0)) };
}

export { averagingDouble as averagingInt, averagingDouble as averagingLong };

export function maxBy<T>(comparator: Comparator<T>): Collector<T, Optional<T>> {
  return { finish: (items) => new Stream(items).max(comparator) };
}

export function minBy<T>(comparator: Comparator<T>): Collector<T, Optional<T>> {
  return { finish: (items) => new Stream(items).min(comparator) };
}
