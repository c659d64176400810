import { variadic } from '../lang/format.js';
import { asFunction } from '../language/invoke.js';
import { operate } from '../language/loose.js';
import type { double, Dynamic, int, List, long } from '../language/types.js';
import { frozen } from '../methods/members.js';
import { BaseStream, iterations } from './base-stream.js';
import type { Comparator } from './comparator.js';
import { DoubleStream, IntStream, LongStream } from './number-streams.js';
import { Optional, OptionalDouble } from './optional.js';

/** Java's streams of objects. */
export class Stream<T = Dynamic> extends BaseStream<T> {
  static of<T>(...items: (T | T[])[]): Stream<T> {
    return new Stream(variadic(items));
  }

  static ofNullable<T>(item: T): Stream<T> {
    return new Stream(item == null ? [] : [item]);
  }

  static empty<T>(): Stream<T> {
    return new Stream<T>([]);
  }

  static concat<T>(first: Stream<T>, second: Stream<T>): Stream<T> {
    return new Stream([first, second]).flatMap((part) => part);
  }

  /** For code that an earlier release migrated, which has one class for all streams. */
  static range(start: int, end: int): Stream<int> {
    return IntStream.range(start, end).boxed();
  }

  static rangeClosed(start: int, end: int): Stream<int> {
    return Stream.range(start, end + 1);
  }

  static iterate<T>(seed: T, next: (value: T) => T): Stream<T>;
  static iterate<T>(seed: T, goesOn: (value: T) => boolean, next: (value: T) => T): Stream<T>;
  static iterate(seed: unknown, ...steps: unknown[]): Stream {
    return new Stream(iterations(seed, ...steps));
  }

  static generate<T>(supply: () => T): Stream<T> {
    return Stream.iterate(0, () => 0).map(() => asFunction(supply, 'get')());
  }

  map<R>(change: (item: T) => R): Stream<R> {
    return new Stream(this.mapped(change));
  }

  mapToInt(change: (item: T) => int): IntStream {
    return new IntStream(this.mapped(change));
  }

  mapToLong(change: (item: T) => long): LongStream {
    return new LongStream(this.mapped(change));
  }

  mapToDouble(change: (item: T) => double): DoubleStream {
    return new DoubleStream(this.mapped(change));
  }

  flatMap<R>(change: (item: T) => Stream<R>): Stream<R> {
    return new Stream(this.flattened(change));
  }

  flatMapToInt(change: (item: T) => IntStream): IntStream {
    return new IntStream(this.flattened(change));
  }

  flatMapToDouble(change: (item: T) => DoubleStream): DoubleStream {
    return new DoubleStream(this.flattened(change));
  }

  toList(): List<T> {
    return frozen([...this.source]);
  }

  toArray(_create?: (length: int) => unknown): T[] {
    return [...this.source];
  }

  findFirst(): Optional<T> {
    return Optional.ofNullable(this.first());
  }

  findAny(): Optional<T> {
    return this.findFirst();
  }

  reduce(join: (left: T, right: T) => T): Optional<T>;
  reduce(start: T, join: (left: T, right: T) => T): T;
  reduce<R>(start: R, join: (total: R, item: T) => R, combine: (left: R, right: R) => R): R;
  reduce(...args: Dynamic[]): Dynamic {
    return args.length > 1 ? this.folded(args[1], args[0]) : Optional.ofNullable(this.folded(args[0]));
  }

  min(comparator?: Comparator<T>): Optional<T> {
    return Optional.ofNullable(this.extreme(-1, comparator));
  }

  max(comparator?: Comparator<T>): Optional<T> {
    return Optional.ofNullable(this.extreme(1, comparator));
  }

  // These four are for code that an earlier release migrated, too.
  mapToObj<R>(change: (item: T) => R): Stream<R> {
    return this.map(change);
  }

  boxed(): Stream<T> {
    return this;
  }

  sum(): T {
    return this.folded((total: unknown, item: unknown) => operate(total, '+', item), 0);
  }

  average(): OptionalDouble {
    return new DoubleStream(this.source as Iterable<double>).average();
  }
}

export class StreamSupport {
  /** A collection's `spliterator()` is a stream already, and nothing runs in parallel. */
  static stream<T>(items: Stream<T>, _isParallel: boolean): Stream<T> {
    return items;
  }
}
