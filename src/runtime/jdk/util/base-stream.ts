import { ordering } from '../language/equality.js';
import { IllegalArgumentException, present } from '../language/exceptions.js';
import { asFunction } from '../language/invoke.js';
import type { Dynamic, long } from '../language/types.js';
import type { Collector } from './collectors.js';
import type { Comparator } from './comparator.js';
import { ListIterator } from './list-iterator.js';
import { LinkedHashSet } from './sets.js';

export function lazily<R>(items: () => Iterable<R>): Iterable<R> {
  return { [Symbol.iterator]: () => items()[Symbol.iterator]() };
}

/** The elements of `iterate(seed, next)` and of `iterate(seed, goesOn, next)`. */
export function* iterations<T>(seed: T, ...steps: unknown[]): Generator<T> {
  const goesOn = steps.length > 1 ? asFunction(steps[0], 'test') : () => true;
  for (let value = seed; goesOn(value); value = asFunction(steps.at(-1), 'apply')(value)) yield value;
}

/** What the streams of objects and of numbers share. Steps are lazy, so a stream may be endless. */
export class BaseStream<T = Dynamic> {
  constructor(readonly source: Iterable<T>) {}

  protected pipe(step: (items: Iterable<T>) => Iterable<T>): this {
    return new (this.constructor as Dynamic)(lazily(() => step(this.source)));
  }

  protected *mapped(change: unknown): Generator<Dynamic> {
    const apply = asFunction(change, 'apply');
    for (const item of this.source) yield apply(item);
  }

  protected *flattened(change: unknown): Generator<Dynamic> {
    for (const part of this.mapped(change)) yield* part?.source ?? [];
  }

  protected first(): T | null {
    for (const item of this.source) return present(item);
    return null;
  }

  /** Joins the elements from left to right. Without any, gives null. */
  protected folded(join: unknown, ...start: unknown[]): Dynamic {
    const items = [...start, ...this.source];
    const apply = asFunction(join, 'apply');
    return items.length > 0 ? items.reduce((total, item) => apply(total, item)) : null;
  }

  protected extreme(side: number, comparator?: unknown): T | null {
    return this.folded((best: T, item: T) => (side * ordering(comparator)(item, best) > 0 ? item : best));
  }

  filter(test: (item: T) => boolean): this {
    return this.pipe(function* (items) {
      for (const item of items) if (asFunction(test, 'test')(item)) yield item;
    });
  }

  peek(action: (item: T) => void): this {
    return this.filter((item) => {
      asFunction(action, 'accept')(item);
      return true;
    });
  }

  distinct(): this {
    const seen = new LinkedHashSet();
    return this.filter((item) => seen.size < seen.add(item).size);
  }

  sorted(comparator?: Comparator<T>): this {
    return this.pipe((items) => [...items].sort(ordering(comparator)));
  }

  limit(count: long): this {
    if (count < 0) throw new IllegalArgumentException(String(count));
    return this.pipe(function* (items) {
      let left = Number(count);
      if (left === 0) return;
      for (const item of items) {
        yield item;
        if (--left === 0) return;
      }
    });
  }

  skip(count: long): this {
    if (count < 0) throw new IllegalArgumentException(String(count));
    let seen = 0;
    return this.filter(() => seen++ >= count);
  }

  takeWhile(test: (item: T) => boolean): this {
    return this.pipe(function* (items) {
      for (const item of items) {
        if (!asFunction(test, 'test')(item)) return;
        yield item;
      }
    });
  }

  dropWhile(test: (item: T) => boolean): this {
    let isDropping = true;
    return this.filter((item) => !(isDropping &&= asFunction(test, 'test')(item)));
  }

  /** With one thread, every stream is sequential. */
  parallel(): this {
    return this;
  }

  sequential(): this {
    return this;
  }

  forEach(action: (item: T) => void): void {
    for (const item of this.source) asFunction(action, 'accept')(item);
  }

  forEachOrdered(action: (item: T) => void): void {
    this.forEach(action);
  }

  iterator(): ListIterator<Dynamic> {
    return new ListIterator([...this.source]);
  }

  count(): long {
    return [...this.source].length;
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

  collect<R>(collector: Collector<T, R>): R;
  collect<R>(create: () => R, add: (result: R, item: T) => void, combine: (result: R, other: R) => void): R;
  collect(first: Dynamic, add?: unknown): Dynamic {
    if (!add) return first.finish([...this.source]);
    const result = asFunction(first, 'get')();
    this.forEach((item) => asFunction(add, 'accept')(result, item));
    return result;
  }

  /** A stream over memory holds nothing to release. */
  close(): void {}
}
