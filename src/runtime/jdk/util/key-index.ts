import { WholeDouble } from '../../core/java-text.js';
import { hashOf, ordering, same } from '../language/equality.js';
import { present } from '../language/exceptions.js';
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

function hasHash(key: object): boolean {
  return [WholeDouble, Date, Array, Set, Map].some((type) => key instanceof type);
}

/** Keys in the order of Java's hash table, which pages come to rely on although Java does not promise it. */
export class HashIndex extends LinkedIndex {
  #capacity = 1;
  /** The order of the keys that share a slot. */
  readonly #ranks = new Map<unknown, number>();
  #added = 0;

  constructor(wanted = 16) {
    super();
    while (this.#capacity < wanted) this.#capacity *= 2;
  }

  #grow(): void {
    if (this.#ranks.size > this.#capacity * 0.75) this.#capacity *= 2;
  }

  /** Whether the next key is a computed one. Java puts that first in its slot, and grows the table before it. */
  isComputing = false;

  override add(key: unknown): void {
    super.add(key);
    if (this.isComputing) this.#grow();
    this.#ranks.set(key, ++this.#added * (this.isComputing ? -1 : 1));
    if (!this.isComputing) this.#grow();
  }

  override delete(key: unknown): void {
    super.delete(key);
    this.#ranks.delete(key);
  }

  override clear(): void {
    super.clear();
    this.#ranks.clear();
  }

  override arrange<K>(keys: Iterable<K>): K[] {
    const slots = Array.from(keys, (key: Dynamic) => {
      // On the JVM, objects without a hash code of their own come in no order. Here they keep theirs.
      const isUnordered = key instanceof Object && !(key as Dynamic).hashCode && !hasHash(key);
      const hash = isUnordered ? 0 : hashOf(key);
      const rank = this.#ranks.get(key)!;
      return {
        key,
        slot: (hash ^ (hash >>> 16)) & (this.#capacity - 1),
        rank: isUnordered ? Math.abs(rank) : rank,
      };
    });
    return slots
      .sort((left, right) => left.slot - right.slot || left.rank - right.rank)
      .map(({ key }) => key);
  }
}

/** Keys that a comparator orders and tells apart. */
export class SortedIndex implements KeyIndex {
  #keys: Dynamic[] = [];
  readonly #compare: (left: unknown, right: unknown) => number;

  constructor(readonly comparator: unknown) {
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
    if (this.comparator == null) present(key);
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

/** The order of a sorted set or map, from its constructor's argument: a comparator, or another sorted collection. */
export function sortedIndex(argument: Dynamic): SortedIndex {
  return new SortedIndex((isComparator(argument) ? argument : argument?.comparator?.()) ?? null);
}
