import { ordering, same } from '../language/equality.js';
import { IllegalArgumentException, UnsupportedOperationException } from '../language/exceptions.js';
import type { Dynamic } from '../language/types.js';
import { resizable } from '../methods/members.js';
import { Entry } from './entry.js';

/* Collections that hold nothing themselves: they follow another, and pass changes on to it. */

interface Backing<E> {
  /** The elements as they are now. */
  items(): readonly E[];
  set(index: number, item: E): void;
  splice(start: number, count: number, items: E[]): void;
}

/** A list, which is an array to all who ask. */
export function listView<E>(backing: Backing<E>): E[] {
  const splice = (start: number, count: number, ...items: E[]): E[] => {
    const removed = backing.items().slice(start, start + count);
    backing.splice(start, removed.length, items);
    return removed;
  };
  const length = (): number => backing.items().length;
  const insert = (at: number, items: E[]): number => {
    splice(at, 0, ...items);
    return length();
  };
  const changes: Record<PropertyKey, unknown> = {
    splice,
    push: (...items: E[]) => insert(length(), items),
    unshift: (...items: E[]) => insert(0, items),
    shift: () => splice(0, 1)[0],
    pop: () => splice(Math.max(0, length() - 1), 1)[0],
    [Symbol.iterator]: () => backing.items().values(),
  };
  return new Proxy([], {
    get: (_, key) => (Object.hasOwn(changes, key) ? changes[key] : Reflect.get(backing.items(), key)),
    has: (_, key) => key in backing.items(),
    ownKeys: () => Reflect.ownKeys(backing.items()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(backing.items(), key),
    set(_, key, item) {
      backing.set(Number(key), item);
      return true;
    },
  });
}

/** Remembers a reading until `version` says that it is out of date. */
function snapshot<T>(read: () => T, version: () => unknown): () => T {
  let known: [version: unknown, value: T] | undefined;
  return () => {
    if (!known || known[0] !== version()) known = [version(), read()];
    return known[1];
  };
}

export function valuesView<V>(map: Map<unknown, V> & { changes?: number }): V[] {
  // The browser's own maps do not count their changes, so those are read each time.
  const items = snapshot(
    () => [...map.values()],
    () => map.changes ?? {},
  );
  return listView({
    items,
    set: (index, item) => map.set([...map.keys()][index], item),
    splice(start, count, added) {
      if (added.length > 0) throw new UnsupportedOperationException();
      for (const key of [...map.keys()].slice(start, start + count)) resizable(map).delete(key);
    },
  });
}

/** Which of its source's keys a view has, and in which direction. */
export interface Part {
  readonly includes?: (key: Dynamic) => boolean;
  readonly isReversed?: boolean;
}

type Keyed = (Set<Dynamic> | Map<Dynamic, Dynamic>) & { comparator?(): unknown };

function keysOf(source: Keyed, { includes, isReversed }: Part): Dynamic[] {
  const keys = [...source.keys()].filter(includes ?? (() => true));
  return isReversed ? keys.reverse() : keys;
}

function comparatorOf(source: Keyed, { isReversed }: Part): object {
  const comparator = (): unknown => {
    const own = source.comparator!();
    return isReversed ? (left: unknown, right: unknown) => ordering(own)(right, left) : own;
  };
  return source.comparator ? { value: comparator } : {};
}

function checkRange(key: unknown, { includes }: Part): void {
  if (includes?.(key) === false) throw new IllegalArgumentException('key out of range');
}

/** A part of a set, or of the keys of a map. */
export class SetView<E = Dynamic> extends Set<E> {
  readonly #source: Keyed;
  readonly #part: Part;

  constructor(source: Keyed, part: Part = {}) {
    super();
    [this.#source, this.#part] = [source, part];
    Object.defineProperty(this, 'comparator', comparatorOf(source, part));
  }

  override get size(): number {
    return this.#part.includes ? keysOf(this.#source, this.#part).length : this.#source.size;
  }

  override has(item: E): boolean {
    return this.#source.has(item) && this.#part.includes?.(item) !== false;
  }

  override add(item: E): this {
    if (this.#source instanceof Map) throw new UnsupportedOperationException();
    checkRange(item, this.#part);
    resizable(this.#source).add(item);
    return this;
  }

  override delete(item: E): boolean {
    return this.has(item) && resizable(this.#source).delete(item);
  }

  override clear(): void {
    for (const item of this) this.delete(item);
  }

  override values(): SetIterator<E> {
    return keysOf(this.#source, this.#part).values();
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

export class EntrySet<K, V> extends SetView<Entry<K, V>> {
  readonly #map: Map<K, V>;

  constructor(map: Map<K, V>) {
    super(new Set());
    this.#map = map;
  }

  override get size(): number {
    return this.#map.size;
  }

  override has(entry: Entry<K, V>): boolean {
    return this.#map.has(entry?.key) && same(this.#map.get(entry.key), entry.value);
  }

  override add(): this {
    throw new UnsupportedOperationException();
  }

  override delete(entry: Entry<K, V>): boolean {
    return this.has(entry) && resizable(this.#map).delete(entry.key);
  }

  override values(): SetIterator<Entry<K, V>> {
    return Array.from(this.#map, ([key, value]) => new Entry(key, value, this.#map)).values();
  }
}

/** A part of a map. */
export class MapView<K = Dynamic, V = Dynamic> extends Map<K, V> {
  readonly #source: Map<K, V>;
  readonly #part: Part;
  readonly #keys: SetView<K>;

  constructor(source: Map<K, V>, part: Part = {}) {
    super();
    [this.#source, this.#part, this.#keys] = [source, part, new SetView(source, part)];
    Object.defineProperty(this, 'comparator', comparatorOf(source, part));
  }

  override get size(): number {
    return this.#keys.size;
  }

  override has(key: K): boolean {
    return this.#keys.has(key);
  }

  override get(key: K): V | undefined {
    return this.has(key) ? this.#source.get(key) : undefined;
  }

  override set(key: K, value: V): this {
    checkRange(key, this.#part);
    resizable(this.#source).set(key, value);
    return this;
  }

  override delete(key: K): boolean {
    return this.#keys.delete(key);
  }

  override clear(): void {
    this.#keys.clear();
  }

  override keys(): MapIterator<K> {
    return this.#keys.values();
  }

  override values(): MapIterator<V> {
    return Array.from(this.entries(), ([, value]) => value).values();
  }

  override entries(): MapIterator<[K, V]> {
    return [...this.#source]
      .filter(([key]) => this.has(key))
      [this.#part.isReversed ? 'toReversed' : 'slice']()
      .values();
  }

  override [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  override forEach(visit: (value: V, key: K, map: Map<K, V>) => void): void {
    for (const [key, value] of this) visit(value, key, this);
  }
}
