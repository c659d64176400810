import { ordering, same } from '../language/equality.js';
import { IndexOutOfBoundsException, NoSuchElementException, present } from '../language/exceptions.js';
import { iterate } from '../language/loose.js';
import type { Dynamic, int, List } from '../language/types.js';
import { variadic } from '../lang/format.js';
import { append, checkIndex, elements, frozen, holds, rewrite } from '../methods/members.js';
import type { Comparator } from './comparator.js';
import { ListIterator } from './list-iterator.js';
import { LinkedHashMap } from './maps.js';
import { LinkedHashSet } from './sets.js';
import { MapView, SetView } from './views.js';

export { reverseOrder } from './comparator.js';

export const EMPTY_LIST: List<Dynamic> = /* @__PURE__ */ Object.freeze([]) as Dynamic;
export const EMPTY_SET: Set<Dynamic> = /* @__PURE__ */ new Set();
export const EMPTY_MAP: Map<Dynamic, Dynamic> = /* @__PURE__ */ new Map();

export function sort<T>(list: Iterable<T>, comparator?: Comparator<T>): void {
  rewrite(list, [...list].sort(ordering(comparator)));
}

export function reverse(list: Iterable<unknown>): void {
  rewrite(list, [...list].reverse());
}

export function swap(list: Iterable<unknown>, first: int, second: int): void {
  const items = [...list];
  [items[first], items[second]] = [
    items[checkIndex(second, items.length)],
    items[checkIndex(first, items.length)],
  ];
  rewrite(list, items);
}

export function shuffle(list: Iterable<unknown>, random?: { nextInt(bound: int): int }): void {
  const items = [...list];
  for (let size = items.length; size > 1; size--) {
    const other = random ? random.nextInt(size) : Math.floor(Math.random() * size);
    [items[size - 1], items[other]] = [items[other], items[size - 1]];
  }
  rewrite(list, items);
}

function extreme<T>(collection: Iterable<T>, comparator: unknown, side: int): T {
  const items = elements(collection);
  if (items.length === 0) throw new NoSuchElementException();
  return items.reduce((best, item) => (side * ordering(comparator)(item, best) > 0 ? item : best));
}

export function max<T>(collection: Iterable<T>, comparator?: Comparator<T>): T {
  return extreme(collection, comparator, 1);
}

export function min<T>(collection: Iterable<T>, comparator?: Comparator<T>): T {
  return extreme(collection, comparator, -1);
}

export function binarySearch<T>(list: Iterable<T>, wanted: T, comparator?: Comparator<T>): int {
  const items = elements(list);
  let low = 0;
  let high = items.length - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const difference = ordering(comparator)(items[middle], wanted);
    if (difference === 0) return middle;
    if (difference < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}

export function frequency(collection: Iterable<unknown>, wanted: unknown): int {
  return elements(collection).filter((item) => same(wanted, item)).length;
}

export function addAll<T>(collection: Iterable<T>, ...items: (T | T[])[]): boolean {
  return variadic(items).filter((item) => append(collection, item)).length > 0;
}

export function nCopies<T>(length: int, item: T): List<T> {
  return Array.from({ length }, () => item);
}

export function disjoint(first: Iterable<unknown>, second: Iterable<unknown>): boolean {
  return !elements(first).some((item) => holds(second, item));
}

export function copy<T>(target: Iterable<T>, source: Iterable<T>): void {
  if (elements(source).length > elements(target).length)
    throw new IndexOutOfBoundsException('Source does not fit in dest');
  rewrite(target, [...source]);
}

export function fill<T>(list: Iterable<T>, item: T): void {
  rewrite(
    list,
    Array.from(list, () => item),
  );
}

export function rotate(list: Iterable<unknown>, distance: int): void {
  const items = [...list];
  const cut = -distance % items.length;
  rewrite(list, [...items.slice(cut), ...items.slice(0, cut)]);
}

export function list<T>(source: ListIterator<T>): List<T> {
  return [...iterate(source)];
}

export function enumeration<T>(collection: Iterable<T>): ListIterator<T> {
  return new ListIterator(collection);
}

export function emptyIterator<T>(): ListIterator<T> {
  return new ListIterator<T>([]);
}

export function emptyList<T>(): List<T> {
  return frozen([]);
}

export function emptySet<T>(): Set<T> {
  return frozen(new Set());
}

export function emptyMap<K, V>(): Map<K, V> {
  return frozen(new Map());
}

export function singletonList<T>(item: T): List<T> {
  return frozen([item]);
}

export function singleton<T>(item: T): Set<T> {
  return frozen(new LinkedHashSet([item]));
}

export function singletonMap<K, V>(key: K, value: V): Map<K, V> {
  return frozen(new LinkedHashMap<K, V>().set(key, value));
}

/** With one thread, there is nothing to synchronise. */
function itself<C>(collection: C): C {
  return collection;
}

const readOnlyViews = /* @__PURE__ */ new WeakMap<object, Dynamic>();

/** A collection has one such view, so that a binding does not take a second reading for a change. */
function readOnly<C>(collection: C): C {
  const source: Dynamic = present(collection);
  if (!readOnlyViews.has(source)) {
    const view =
      source instanceof Map
        ? new MapView(source)
        : source instanceof Set
          ? new SetView(source)
          : Array.isArray(source) && new Proxy(source, {});
    readOnlyViews.set(source, view ? frozen(view) : source);
  }
  return readOnlyViews.get(source);
}

export {
  itself as synchronizedCollection,
  itself as synchronizedList,
  itself as synchronizedMap,
  itself as synchronizedSet,
  readOnly as unmodifiableCollection,
  readOnly as unmodifiableList,
  readOnly as unmodifiableMap,
  readOnly as unmodifiableNavigableMap,
  readOnly as unmodifiableNavigableSet,
  readOnly as unmodifiableSet,
  readOnly as unmodifiableSortedMap,
  readOnly as unmodifiableSortedSet,
};
