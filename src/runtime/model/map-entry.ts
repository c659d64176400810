import { areEqual } from './equality.js';

/** An element of a model that was made from a map. Entries are equal when their keys are. */
export class MapEntry<K = unknown, V = unknown> {
  constructor(
    readonly key: K,
    public value: V,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof MapEntry && areEqual(this.key, other.key);
  }

  toString(): string {
    return `${String(this.key)}=${String(this.value)}`;
  }
}

export function entriesOf<K, V>(pairs: Iterable<readonly [K, V]>): MapEntry<K, V>[] {
  return Array.from(pairs, ([key, value]) => new MapEntry(key, value));
}
