import { MapEntry } from '../../model/map-entry.js';
import { print } from '../language/print.js';
import { hashOf, ordering, same } from '../language/equality.js';
import type { Dynamic, int } from '../language/types.js';
import { writable } from '../methods/members.js';
import type { Comparator } from './comparator.js';

/** `Map.Entry`. Setting its value writes to the map that it came from. */
export class Entry<K = Dynamic, V = Dynamic> {
  /** The elements of a model that was made from a map are entries too. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof MapEntry || Object.prototype.isPrototypeOf.call(this.prototype, value as object);
  }

  #value: V;
  readonly #map: Map<K, V> | undefined;

  constructor(
    readonly key: K,
    value: V,
    map?: Map<K, V>,
  ) {
    this.#value = value;
    this.#map = map;
  }

  static comparingByKey<K, V>(comparator?: Comparator<K>): Comparator<Entry<K, V>> {
    return (left, right) => ordering(comparator)(left.key, right.key);
  }

  static comparingByValue<K, V>(comparator?: Comparator<V>): Comparator<Entry<K, V>> {
    return (left, right) => ordering(comparator)(left.value, right.value);
  }

  get value(): V {
    return this.#value;
  }

  set value(value: V) {
    writable(this.#map)?.set(this.key, value);
    this.#value = value;
  }

  /** Gives the old value. */
  setValue(value: V): V {
    const old = this.value;
    this.value = value;
    return old;
  }

  equals(other: unknown): boolean {
    return other instanceof Entry && same(this.key, other.key) && same(this.value, other.value);
  }

  hashCode(): int {
    return hashOf(this.key) ^ hashOf(this.value);
  }

  toString(): string {
    return `${print(this.key)}=${print(this.value)}`;
  }
}
