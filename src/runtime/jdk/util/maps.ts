import type { StoredForm } from '../../core/stored-form.js';
import type { Dynamic, int } from '../language/types.js';
import { resizable } from '../methods/members.js';
import { Entry } from './entry.js';
import { HashIndex, type KeyIndex, LinkedIndex, sortedIndex } from './key-index.js';
import { storedInOrder } from './stored-order.js';

/** A `Map` whose keys are compared and ordered as Java's. */
class IndexedMap<K, V> extends Map<K, V> {
  readonly #index: KeyIndex;
  #changes = 0;

  constructor(index: KeyIndex, source: Dynamic) {
    super();
    this.#index = index;
    if (source instanceof Map)
      for (const [key, value] of source) IndexedMap.prototype.set.call(this, key, value);
  }

  /** Lets a view know that it is out of date. */
  get changes(): number {
    return this.#changes;
  }

  override get(key: K): V | undefined {
    return super.get(this.#index.find(key));
  }

  override has(key: K): boolean {
    return super.has(this.#index.find(key));
  }

  override set(key: K, value: V): this {
    const stored = this.#index.find(key);
    this.#changes++;
    if (!super.has(stored)) this.#index.add(stored);
    return super.set(stored, value);
  }

  override delete(key: K): boolean {
    const stored = this.#index.find(key);
    this.#changes++;
    if (super.has(stored)) this.#index.delete(stored);
    return super.delete(stored);
  }

  override clear(): void {
    this.#changes++;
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
  readonly #index: HashIndex;

  constructor(source?: unknown, _loadFactor?: unknown) {
    const size = source instanceof Map && source.size > 0 ? Math.floor(source.size / 0.75 + 1) : undefined;
    const index = new HashIndex(typeof source === 'number' ? source : size);
    super(index, source);
    this.#index = index;
  }

  /** Stores a value that `computeIfAbsent`, `compute` or `merge` made. */
  setFirstInSlot(key: K, value: V): void {
    this.#index.isComputing = true;
    resizable(this).set(key, value);
    this.#index.isComputing = false;
  }

  /** @internal */
  $stored(): StoredForm {
    return { kind: 'java.HashMap', content: new Map(this) };
  }
}

export class LinkedHashMap<K = Dynamic, V = Dynamic> extends IndexedMap<K, V> {
  readonly #isByAccess: boolean;

  constructor(source?: unknown, _loadFactor?: unknown, isByAccess: boolean = false) {
    super(new LinkedIndex(), source);
    this.#isByAccess = isByAccess;
  }

  override get(key: K): V | undefined {
    const value = super.get(key);
    if (this.#isByAccess && super.delete(key)) super.set(key, value!);
    return value;
  }

  override set(key: K, value: V): this {
    const isNew = !this.has(key);
    if (this.#isByAccess) super.delete(key);
    super.set(key, value);
    // A subclass that is a cache says when its oldest entry must go.
    const { removeEldestEntry } = this as Dynamic;
    const [eldest] = isNew && removeEldestEntry ? this : [];
    if (eldest && removeEldestEntry.call(this, new Entry(...eldest))) this.delete(eldest[0]);
    return this;
  }

  /** @internal */
  $stored(): StoredForm {
    return { kind: 'java.LinkedHashMap', value: this.#isByAccess, content: new Map(this) };
  }
}

export class TreeMap<K = Dynamic, V = Dynamic> extends IndexedMap<K, V> {
  readonly #comparator: unknown;

  constructor(comparator?: (left: K, right: K) => int);
  constructor(source: unknown);
  constructor(source?: unknown) {
    const index = sortedIndex(source);
    super(index, source);
    this.#comparator = index.comparator;
  }

  comparator(): Dynamic {
    return this.#comparator;
  }

  /** @internal */
  $stored(): StoredForm {
    return storedInOrder('TreeMap', 'LinkedHashMap', this.#comparator, new Map(this));
  }
}
