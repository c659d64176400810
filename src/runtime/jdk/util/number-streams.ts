import { variadic } from '../lang/format.js';
import { box, lowBits, unbox } from '../language/numbers.js';
import type { double, Dynamic, int, long } from '../language/types.js';
import { BaseStream, iterations } from './base-stream.js';
import { OptionalDouble, OptionalInt, OptionalLong } from './optional.js';
import { DoubleSummaryStatistics, IntSummaryStatistics, LongSummaryStatistics } from './statistics.js';
import { Stream } from './stream.js';

/** What the three streams of numbers share. `O` is the kind of `Optional` that they give. */
export abstract class NumberStream<T extends number, O> extends BaseStream<T> {
  protected abstract optional(value: T | null): O;

  map(change: (item: T) => T): this {
    return this.pipe(() => this.mapped(change));
  }

  flatMap(change: (item: T) => BaseStream): this {
    return this.pipe(() => this.flattened(change));
  }

  mapToObj<R>(change: (item: T) => R): Stream<R> {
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

  asLongStream(): LongStream {
    return new LongStream(this.source);
  }

  asDoubleStream(): DoubleStream {
    return new DoubleStream(this.source);
  }

  toArray(): T[] {
    return Array.from(this.source, (item) => unbox(item));
  }

  findFirst(): O {
    return this.optional(this.first());
  }

  findAny(): O {
    return this.findFirst();
  }

  min(): O {
    return this.optional(this.extreme(-1));
  }

  max(): O {
    return this.optional(this.extreme(1));
  }

  reduce(join: (left: T, right: T) => T): O;
  reduce(start: T, join: (left: T, right: T) => T): T;
  reduce(...args: Dynamic[]): Dynamic {
    return args.length > 1 ? this.folded(args[1], args[0]) : this.optional(this.folded(args[0]));
  }

  average(): OptionalDouble {
    const { count, average } = this.asDoubleStream().summaryStatistics();
    return count > 0 ? OptionalDouble.of(average) : OptionalDouble.empty();
  }

  protected summarized<S extends { accept(value: T): void }>(statistics: S): S {
    for (const item of this.source) statistics.accept(unbox(item));
    return statistics;
  }
}

function* range(start: long, end: long): Generator<long> {
  for (let value = start; value < end; value++) yield value;
}

export class IntStream extends NumberStream<int, OptionalInt> {
  static of(...items: (int | int[])[]): IntStream {
    return new IntStream(variadic(items));
  }

  static empty(): IntStream {
    return new IntStream([]);
  }

  static range(start: int, end: int): IntStream {
    return new IntStream(range(start, end));
  }

  static rangeClosed(start: int, end: int): IntStream {
    return IntStream.range(start, end + 1);
  }

  static concat(first: IntStream, second: IntStream): IntStream {
    return new Stream([first, second]).flatMapToInt((part) => part);
  }

  static iterate(seed: int, next: (value: int) => int): IntStream;
  static iterate(seed: int, goesOn: (value: int) => boolean, next: (value: int) => int): IntStream;
  static iterate(seed: int, ...steps: unknown[]): IntStream {
    return new IntStream(iterations(seed, ...steps));
  }

  static generate(supply: () => int): IntStream {
    return new IntStream(Stream.generate(supply).source);
  }

  protected optional(value: int | null): OptionalInt {
    return new OptionalInt(value);
  }

  boxed(): Stream<int> {
    return new Stream(this.source);
  }

  sum(): int {
    return lowBits(this.summaryStatistics().sum);
  }

  summaryStatistics(): IntSummaryStatistics {
    return this.summarized(new IntSummaryStatistics());
  }
}

export class LongStream extends NumberStream<long, OptionalLong> {
  static of(...items: (long | long[])[]): LongStream {
    return new LongStream(variadic(items));
  }

  static range(start: long, end: long): LongStream {
    return new LongStream(range(start, end));
  }

  static rangeClosed(start: long, end: long): LongStream {
    return LongStream.range(start, end + 1);
  }

  static iterate(seed: long, next: (value: long) => long): LongStream {
    return new LongStream(iterations(seed, next));
  }

  protected optional(value: long | null): OptionalLong {
    return new OptionalLong(value);
  }

  boxed(): Stream<long> {
    return new Stream(this.source);
  }

  sum(): long {
    return this.summaryStatistics().sum;
  }

  summaryStatistics(): LongSummaryStatistics {
    return this.summarized(new LongSummaryStatistics());
  }
}

function* boxes(numbers: Iterable<double>): Generator<double> {
  for (const number of numbers) yield box(Number(unbox(number)));
}

export class DoubleStream extends NumberStream<double, OptionalDouble> {
  constructor(source: Iterable<double>) {
    super(boxes(source));
  }

  static of(...items: (double | double[])[]): DoubleStream {
    return new DoubleStream(variadic(items));
  }

  static iterate(seed: double, next: (value: double) => double): DoubleStream {
    return new DoubleStream(iterations(seed, next));
  }

  protected optional(value: double | null): OptionalDouble {
    return new OptionalDouble(box(value));
  }

  boxed(): Stream<double> {
    return new Stream(this.source);
  }

  sum(): double {
    return this.summaryStatistics().sum;
  }

  summaryStatistics(): DoubleSummaryStatistics {
    return this.summarized(new DoubleSummaryStatistics());
  }
}
