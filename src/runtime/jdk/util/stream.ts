import { ordering } from '../language/equality.js';
import { asFunction } from '../language/invoke.js';
import { operate } from '../language/loose.js';
import { box } from '../language/numbers.js';
import type { Double, Dynamic, int, List, long } from '../language/types.js';
import { variadic } from '../lang/format.js';
import type { Collector } from './collectors.js';
import type { Comparator } from './comparator.js';
import { Optional } from './optional.js';
import { LinkedHashSet } from './sets.js';

/** Java's streams, of objects and of numbers. Steps are lazy, so a stream may be endless. */
export class Stream<T = Dynamic> {
  /** `zero` is the sum of no elements, which tells a stream of doubles from one of whole numbers. */
  constructor(
    private readonly source: Iterable<T>,
    private readonly zero: unknown = 0,
  ) {}

  static of<T>(...items: (T | T[])[]): Stream<T> {
    return new Stream(variadic(items));
  }

  static empty<T>(): Stream<T> {
    return new Stream<T>([]);
  }

  static concat<T>(first: Stream<T>, second: Stream<T>): Stream<T> {
    return new Stream([first, second]).flatMap((part) => part);
  }

  static range(start: int, end: int): Stream<int> {
    return Stream.iterate(start, (value) => value + 1).limit(Math.max(0, end - start));
  }

  static rangeClosed(start: int, end: int): Stream<int> {
    return Stream.range(start, end + 1);
  }

  static iterate<T>(seed: T, next: (value: T) => T): Stream<T> {
    return Stream.empty().pipe(function* () {
      for (let value = seed; ; value = asFunction(next, 'apply')(value)) yield value;
    });
  }

  static generate<T>(supply: () => T): Stream<T> {
    return Stream.range(0, Infinity).map(() => asFunction(supply, 'get')());
  }

  private pipe<R>(step: (items: Iterable<T>) => Iterable<R>): Stream<R> {
    return new Stream({ [Symbol.iterator]: () => step(this.source)[Symbol.iterator]() }, this.zero);
  }

  filter(test: (item: T) => boolean): Stream<T> {
    return this.pipe(function* (items) {
      for (const item of items) if (asFunction(test, 'test')(item)) yield item;
    });
  }

  map<R>(change: (item: T) => R): Stream<R> {
    return this.pipe(function* (items) {
      for (const item of items) yield asFunction(change, 'apply')(item);
    });
  }

  mapToObj<R>(change: (item: T) => R): Stream<R> {
    return this.map(change);
  }

  mapToInt(change: (item: T) => int): Stream<int> {
    return new Stream(this.map(change).source);
  }

  mapToLong(change: (item: T) => long): Stream<long> {
    return this.mapToInt(change);
  }

  mapToDouble(change: (item: T) => Double): Stream<Double> {
    return new Stream(this.map(change).map((value) => box(Number(value))).source, box(0));
  }

  boxed(): Stream<T> {
    return this;
  }

  flatMap<R>(change: (item: T) => Stream<R>): Stream<R> {
    return this.map(change).pipe(function* (parts) {
      for (const part of parts) yield* part.source;
    });
  }

  peek(action: (item: T) => void): Stream<T> {
    return this.filter((item) => {
      asFunction(action, 'accept')(item);
      return true;
    });
  }

  distinct(): Stream<T> {
    const seen = new LinkedHashSet();
    return this.filter((item) => seen.size < seen.add(item).size);
  }

  sorted(comparator?: Comparator<T>): Stream<T> {
    return this.pipe((items) => [...items].sort(ordering(comparator)));
  }

  limit(count: long): Stream<T> {
    return this.pipe(function* (items) {
      let left = Number(count);
      if (left === 0) return;
      for (const item of items) {
        yield item;
        if (--left === 0) return;
      }
    });
  }

  skip(count: long): Stream<T> {
    let seen = 0;
    return this.filter(() => seen++ >= count);
  }

  takeWhile(test: (item: T) => boolean): Stream<T> {
    return this.pipe(function* (items) {
      for (const item of items) {
        if (!asFunction(test, 'test')(item)) return;
        yield item;
      }
    });
  }

  forEach(action: (item: T) => void): void {
    for (const item of this.source) asFunction(action, 'accept')(item);
  }

  forEachOrdered(action: (item: T) => void): void {
    this.forEach(action);
  }

  toList(): List<T> {
    return [...this.source];
  }

  toArray(_create?: (length: int) => unknown): T[] {
    return [...this.source];
  }

  collect<R>(collector: Collector<T, R>): R;
  collect<R>(create: () => R, add: (result: R, item: T) => void, combine: (result: R, other: R) => void): R;
  collect(first: Dynamic, add?: unknown): Dynamic {
    if (!add) return first.finish(this.toList());
    const result = asFunction(first, 'get')();
    this.forEach((item) => asFunction(add, 'accept')(result, item));
    return result;
  }

  count(): long {
    return this.toList().length;
  }

  findFirst(): Optional<T> {
    return Optional.ofNullable(this.limit(1).toList()[0]);
  }

  findAny(): Optional<T> {
    return this.findFirst();
  }

  anyMatch(test: (item: T) => boolean): boolean {
    return this.filter(test).limit(1).count() > 0;
  }

  allMatch(test: (item: T) => boolean): boolean {
    return !this.anyMatch((item) => !asFunction(test, 'test')(item));
  }

  noneMatch(test: (item: T) => boolean): boolean {
    return !this.anyMatch(test);
  }

  reduce(join: (left: T, right: T) => T): Optional<T>;
  reduce(start: T, join: (left: T, right: T) => T): T;
  reduce<R>(start: R, join: (total: R, item: T) => R, combine: (left: R, right: R) => R): R;
  reduce(...args: Dynamic[]): Dynamic {
    const items = args.length > 1 ? [args[0], ...this.source] : this.toList();
    const join = asFunction(args[1] ?? args[0], 'apply');
    const result = items.length > 0 ? items.reduce((total, item) => join(total, item)) : null;
    return args.length > 1 ? result : Optional.ofNullable(result);
  }

  min(comparator?: Comparator<T>): Optional<T> {
    return this.reduce((best, item) => (ordering(comparator)(item, best) < 0 ? item : best));
  }

  max(comparator?: Comparator<T>): Optional<T> {
    return this.reduce((best, item) => (ordering(comparator)(item, best) > 0 ? item : best));
  }

  sum(): T {
    return this.reduce(this.zero as T, (total, item) => operate(total, '+', item));
  }

  average(): Optional<Double> {
    const items = this.toList();
    return Optional.ofNullable(items.length > 0 ? box(Number(new Stream(items).sum()) / items.length) : null);
  }
}
