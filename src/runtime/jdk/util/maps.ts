import type { Dynamic } from '../language/types.js';
import { HashIndex, isComparator, type KeyIndex, LinkedIndex, SortedIndex } from './key-index.js';

/** A `Map` whose keys are compared and ordered as Java's. */
class IndexedMap<K, V> extends Map<K, V> {
  readonly #index: KeyIndex;

  constructor(index: KeyIndex, source: Dynamic) {
    super();
    this.#index = index;
    if (source instanceof Map) for (const [key, value] of source) this.set(key, value);
  }

  override get(key: K): V | undefined {
    return super.get(this.#index.find(key));
  }

  override has(key: K): boolean {
    return super.has(this.#index.find(key));
  }

  override set(key: K, value: V): this {
    const stored = this.#index.find(key);
    if (!super.has(stored)) this.#index.add(stored);
    return super.set(stored, value);
  }

  override delete(key: K): boolean {
    const stored = this.#index.find(key);
    if (super.has(stored)) this.#index.delete(stored);
    return super.delete(stored);
  }

  override clear(): void {
    this.#index.clear();
    super.clear();
  }

  override keys(): MapIterator<K> {
    return [...this.#index.arrange(super.keys())].values();
  }

  override values(): MapIterator<V> {
    return Array.from(this.keys(), (key) => super.get(key)!).values();
  }

  override entries(): MapIterator<[K, V]> {
    return Array.from(this.keys(), (key): [K, V] => [key, super.get(key)!]).values();
  }

  override [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  override forEach(visit: (value: V, key: K, map: Map<K, V>) => void): void {
    for (const [key, value] of this) visit(value, key, this);
  }
}

export class HashMap<K = Dynamic, V = Dynamic> extends IndexedMap<K, V> {
  constructor(source?: unknown, _loadFactor?: unknown) {
    super(new HashIndex(), source);
  }
}

export class LinkedHashMap<K = Dynamic, V = Dynamic> extends IndexedMap<K, V> {
  constructor(source?: unknown, _loadFactor?: unknown) {
    super(new LinkedIndex(), source);
  }
}

export class TreeMap<K = Dynamic, V = Dynamic> extends IndexedMap<K, V> {
  constructor(source?: unknown) {
    super(new SortedIndex(isComparator(source) ? source : null), source);
  }
}
