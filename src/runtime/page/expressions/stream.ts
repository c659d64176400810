import { itemsOf } from '../for-each.js';
import { toFlag, toNumber } from '../../core/convert.js';
import { add, compare, divide, equals } from './operators.js';

type Lambda = (...args: unknown[]) => unknown;

class Optional {
  constructor(private readonly value: unknown) {}

  get(): unknown {
    if (this.value == null) throw new RangeError('The stream had no value');
    return this.value;
  }

  ifPresent(use: Lambda): void {
    if (this.value != null) use(this.value);
  }

  orElse(other: unknown): unknown {
    return this.value ?? other;
  }

  orElseGet(other: Lambda): unknown {
    return this.value ?? other();
  }
}

/** The collection operations of EL 3, which are not those of `java.util.stream`. */
class Stream {
  constructor(private readonly items: readonly unknown[]) {}

  filter(test: Lambda): Stream {
    return new Stream(this.items.filter((item) => toFlag(test(item))));
  }

  map(convert: Lambda): Stream {
    return new Stream(this.items.map((item) => convert(item)));
  }

  flatMap(expand: Lambda): Stream {
    return new Stream(this.items.flatMap((item) => (expand(item) as Stream).items));
  }

  distinct(): Stream {
    return new Stream(
      this.items.filter((item, index) => this.items.findIndex((other) => equals(item, other)) === index),
    );
  }

  sorted(comparator: Lambda = compare): Stream {
    return new Stream(this.items.toSorted((a, b) => toNumber(comparator(a, b))));
  }

  peek(visit: Lambda): Stream {
    this.forEach(visit);
    return this;
  }

  limit(count: number): Stream {
    return this.substream(0, count);
  }

  substream(start: number, end?: number): Stream {
    return new Stream(this.items.slice(start, end));
  }

  forEach(visit: Lambda): void {
    for (const item of this.items) visit(item);
  }

  toList(): unknown[] {
    return [...this.items];
  }

  toArray(): unknown[] {
    return this.toList();
  }

  iterator(): Iterable<unknown> {
    return this.items.values();
  }

  reduce(...args: [Lambda] | [unknown, Lambda]): unknown {
    if (args.length === 2) return this.items.reduce((result, item) => args[1](result, item), args[0]);
    return new Optional(
      this.items.length ? this.items.reduce((result, item) => args[0](result, item)) : null,
    );
  }

  max(comparator?: Lambda): Optional {
    return new Optional(this.sorted(comparator).items.at(-1));
  }

  min(comparator?: Lambda): Optional {
    return this.sorted(comparator).findFirst();
  }

  average(): Optional {
    return new Optional(this.items.length ? divide(this.sum(), this.count()) : null);
  }

  sum(): unknown {
    return this.reduce(0, add);
  }

  count(): number {
    return this.items.length;
  }

  anyMatch(test: Lambda): Optional {
    return this.#matches(test, (count) => count > 0);
  }

  allMatch(test: Lambda): Optional {
    return this.#matches(test, (count) => count === this.count());
  }

  noneMatch(test: Lambda): Optional {
    return this.#matches(test, (count) => count === 0);
  }

  findFirst(): Optional {
    return new Optional(this.items[0]);
  }

  #matches(test: Lambda, judge: (count: number) => boolean): Optional {
    return new Optional(this.items.length ? judge(this.filter(test).count()) : null);
  }
}

export function stream(collection: unknown): Stream {
  return new Stream(itemsOf(collection));
}
