import { hashOf, ordering, same } from '../language/equality.js';
import type { Dynamic } from '../language/types.js';

/** What sets and maps of one kind share: which keys count as equal, and in what order they come. */
export interface KeyIndex {
  /** The stored key that equals `key`, else `key` itself. */
  find(key: Dynamic): Dynamic;
  add(key: Dynamic): void;
  delete(key: Dynamic): void;
  clear(): void;
  /** The keys in the collection's order, given the order in which they were added. */
  arrange<K>(keys: Iterable<K>): Iterable<K>;
}

/** Keys that are equal by `equals` and `hashCode`, in the order in which they were added. */
export class LinkedIndex implements KeyIndex {
  readonly #buckets = new Map<number, unknown[]>();

  find(key: unknown): unknown {
    if (typeof key !== 'object') return key;
    return this.#buckets.get(hashOf(key))?.find((stored) => same(key, stored)) ?? key;
  }

  add(key: unknown): void {
    if (typeof key !== 'object') return;
    const hash = hashOf(key);
    this.#buckets.set(hash, [...(this.#buckets.get(hash) ?? []), key]);
  }

  delete(key: unknown): void {
    if (typeof key !== 'object') return;
    const hash = hashOf(key);
    const rest = this.#buckets.get(hash)?.filter((stored) => stored !== key);
    if (rest?.length) this.#buckets.set(hash, rest);
    else this.#buckets.delete(hash);
  }

  clear(): void {
    this.#buckets.clear();
  }

  arrange<K>(keys: Iterable<K>): Iterable<K> {
    return keys;
  }
}

/** Keys in the order of Java's hash table, which pages come to rely on although Java does not promise it. */
export class HashIndex extends LinkedIndex {
  override arrange<K>(keys: Iterable<K>): K[] {
    const all = [...keys];
    let capacity = 16;
    while (all.length > capacity * 0.75) capacity *= 2;
    const slots = all.map((key: Dynamic) => {
      const hash = typeof key === 'object' && !key?.hashCode ? 0 : hashOf(key);
      return { key, slot: (hash ^ (hash >>> 16)) & (capacity - 1) };
    });
    return slots.sort((left, right) => left.slot - right.slot).map(({ key }) => key);
  }
}

/** Keys that a comparator orders and tells apart. */
export class SortedIndex implements KeyIndex {
  #keys: Dynamic[] = [];
  readonly #compare: (left: unknown, right: unknown) => number;

  constructor(comparator: unknown) {
    this.#compare = ordering(comparator);
  }

  #place(key: unknown): number {
    let low = 0;
    let high = this.#keys.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#compare(this.#keys[middle], key) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  find(key: unknown): unknown {
    const place = this.#place(key);
    return place < this.#keys.length && this.#compare(this.#keys[place], key) === 0 ? this.#keys[place] : key;
  }

  add(key: unknown): void {
    this.#keys.splice(this.#place(key), 0, key);
  }

  delete(key: unknown): void {
    this.#keys.splice(this.#place(key), 1);
  }

  clear(): void {
    this.#keys = [];
  }

  arrange<K>(): K[] {
    return [...this.#keys];
  }
}

/** Whether a constructor's argument is a comparator, rather than contents or a capacity. */
export function isComparator(argument: Dynamic): boolean {
  return typeof argument === 'function' || typeof argument?.compare === 'function';
}
