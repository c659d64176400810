import { computeIfAbsent, merge as mergeInto } from '../methods/maps.js';
import { print } from '../language/print.js';
import { IllegalStateException, NullPointerException, present } from '../language/exceptions.js';
import { asFunction } from '../language/invoke.js';
import { box } from '../language/numbers.js';
import type { double, Double, Dynamic, int, List, long } from '../language/types.js';
import { append, frozen } from '../methods/members.js';
import type { Comparator } from './comparator.js';
import { Lists, Sets } from './factories.js';
import { HashMap } from './maps.js';
import type { Optional } from './optional.js';
import { HashSet } from './sets.js';
import { DoubleSummaryStatistics, IntSummaryStatistics, LongSummaryStatistics } from './statistics.js';
import { Stream } from './stream.js';

export interface Collector<T, R> {
  finish(items: T[]): R;
}

export function toList<T>(): Collector<T, List<T>> {
  return { finish: (items) => items };
}

export function toSet<T>(): Collector<T, Set<T>> {
  return toCollection(() => new HashSet<T>());
}

export function toUnmodifiableList<T>(): Collector<T, List<T>> {
  return { finish: (items) => Lists.copyOf(items) };
}

export function toUnmodifiableSet<T>(): Collector<T, Set<T>> {
  return { finish: (items) => Sets.copyOf(items) };
}

export function toUnmodifiableMap<T, K, V>(
  keyOf: (item: T) => K,
  valueOf: (item: T) => V,
  merge?: (old: V, value: V) => V,
): Collector<T, Map<K, V>> {
  return collectingAndThen(toMap(keyOf, valueOf, merge), frozen);
}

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
        const value = present(asFunction(valueOf, 'apply')(item));
        if (merge) mergeInto(map, key, value, merge);
        else if (!map.has(key)) map.set(key, value);
        else {
          const both = `${print(map.get(key))} and ${print(value)}`;
          throw new IllegalStateException(`Duplicate key ${print(key)} (attempted merging values ${both})`);
        }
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
        if (key == null) throw new NullPointerException('element cannot be mapped to a null key');
        computeIfAbsent(map, key, () => []).push(item);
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
  return { finish: (items) => new Stream(items).mapToLong(valueOf).sum() };
}

export function summingDouble<T>(valueOf: (item: T) => double): Collector<T, Double> {
  return { finish: (items) => box(new Stream(items).mapToDouble(valueOf).sum()) };
}

export function averagingDouble<T>(valueOf: (item: T) => double): Collector<T, Double> {
  return { finish: (items) => new Stream(items).mapToDouble(valueOf).average().orElse(box(0)) };
}

export { averagingDouble as averagingInt, averagingDouble as averagingLong };

export function summarizingInt<T>(valueOf: (item: T) => int): Collector<T, IntSummaryStatistics> {
  return { finish: (items) => new Stream(items).mapToInt(valueOf).summaryStatistics() };
}

export function summarizingLong<T>(valueOf: (item: T) => long): Collector<T, LongSummaryStatistics> {
  return { finish: (items) => new Stream(items).mapToLong(valueOf).summaryStatistics() };
}

export function summarizingDouble<T>(valueOf: (item: T) => double): Collector<T, DoubleSummaryStatistics> {
  return { finish: (items) => new Stream(items).mapToDouble(valueOf).summaryStatistics() };
}

export function filtering<T, R>(test: (item: T) => boolean, next: Collector<T, R>): Collector<T, R> {
  return { finish: (items) => new Stream(items).filter(test).collect(next) };
}

export function flatMapping<T, U, R>(change: (item: T) => Stream<U>, next: Collector<U, R>): Collector<T, R> {
  return { finish: (items) => new Stream(items).flatMap(change).collect(next) };
}

export function teeing<T, A, B, R>(
  first: Collector<T, A>,
  second: Collector<T, B>,
  join: (first: A, second: B) => R,
): Collector<T, R> {
  return { finish: (items) => asFunction(join, 'apply')(first.finish([...items]), second.finish(items)) };
}

export function reducing<T>(join: (left: T, right: T) => T): Collector<T, Optional<T>>;
export function reducing<T>(start: T, join: (left: T, right: T) => T): Collector<T, T>;
export function reducing<T, U>(
  start: U,
  change: (item: T) => U,
  join: (left: U, right: U) => U,
): Collector<T, U>;
export function reducing(...args: Dynamic[]): Collector<unknown, unknown> {
  if (args.length > 2) return mapping(args[1], reducing(args[0], args[2]));
  return { finish: (items) => new Stream(items).reduce(...(args as [Dynamic])) };
}

export function maxBy<T>(comparator: Comparator<T>): Collector<T, Optional<T>> {
  return { finish: (items) => new Stream(items).max(comparator) };
}

export function minBy<T>(comparator: Comparator<T>): Collector<T, Optional<T>> {
  return { finish: (items) => new Stream(items).min(comparator) };
}
