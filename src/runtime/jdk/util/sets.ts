import type { StoredForm } from '../../core/stored-form.js';
import type { Dynamic, int } from '../language/types.js';
import { HashIndex, type KeyIndex, LinkedIndex, sortedIndex } from './key-index.js';
import { storedInOrder } from './stored-order.js';

/** A `Set` whose elements are compared and ordered as Java's. */
class IndexedSet<E> extends Set<E> {
  readonly #index: KeyIndex;

  constructor(index: KeyIndex, source: Dynamic) {
    super();
    this.#index = index;
    if (source?.[Symbol.iterator]) for (const item of source) this.add(item);
  }

  override has(item: E): boolean {
    return super.has(this.#index.find(item));
  }

  override add(item: E): this {
    if (super.has(this.#index.find(item))) return this;
    this.#index.add(item);
    return super.add(item);
  }

  override delete(item: E): boolean {
    const stored = this.#index.find(item);
    if (super.has(stored)) this.#index.delete(stored);
    return super.delete(stored);
  }

  override clear(): void {
    this.#index.clear();
    super.clear();
  }

  override values(): SetIterator<E> {
    return [...this.#index.arrange(super.values())].values();
  }

  override keys(): SetIterator<E> {
    return this.values();
  }

  override [Symbol.iterator](): SetIterator<E> {
    return this.values();
  }

  override forEach(visit: (value: E, key: E, set: Set<E>) => void): void {
    for (const item of this) visit(item, item, this);
  }
}

export class HashSet<E = Dynamic> extends IndexedSet<E> {
  constructor(source?: unknown, _loadFactor?: unknown) {
    const items = (source as Dynamic)?.[Symbol.iterator] && [...(source as Iterable<E>)];
    const size = items && Math.max(16, Math.floor(items.length / 0.75) + 1);
    super(new HashIndex(typeof source === 'number' ? source : size), items);
  }

  /** @internal */
  $stored(): StoredForm {
    return { kind: 'java.HashSet', content: new Set(this) };
  }
}

export class LinkedHashSet<E = Dynamic> extends IndexedSet<E> {
  constructor(source?: unknown, _loadFactor?: unknown) {
    super(new LinkedIndex(), source);
  }

  /** @internal */
  $stored(): StoredForm {
    return { kind: 'java.LinkedHashSet', content: new Set(this) };
  }
}

export class TreeSet<E = Dynamic> extends IndexedSet<E> {
  readonly #comparator: unknown;

  constructor(comparator?: (left: E, right: E) => int);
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
    return storedInOrder('TreeSet', 'LinkedHashSet', this.#comparator, new Set(this));
  }
}
