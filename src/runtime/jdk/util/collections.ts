import { ordering, same } from '../language/equality.js';
import { NoSuchElementException } from '../language/exceptions.js';
import type { Dynamic, int, List } from '../language/types.js';
import { variadic } from '../lang/format.js';
import { append, checkIndex, elements, rewrite } from '../methods/members.js';
import type { Comparator } from './comparator.js';
import { LinkedHashMap } from './maps.js';
import { LinkedHashSet } from './sets.js';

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

export function addAll(collection: unknown, ...items: unknown[]): boolean {
  return variadic(items).filter((item) => append(collection, item)).length > 0;
}

export function nCopies<T>(length: int, item: T): List<T> {
  return Array.from({ length }, () => item);
}

export function emptyList<T>(): List<T> {
  return [];
}

export function emptySet<T>(): Set<T> {
  return new Set();
}

export function emptyMap<K, V>(): Map<K, V> {
  return new Map();
}

export function singletonList<T>(item: T): List<T> {
  return [item];
}

export function singleton<T>(item: T): Set<T> {
  return new LinkedHashSet([item]);
}

export function singletonMap<K, V>(key: K, value: V): Map<K, V> {
  return new LinkedHashMap<K, V>().set(key, value);
}

/** A view that follows its collection is the collection itself: there is one thread, and writes are not refused. */
function view<C>(collection: C): C {
  return collection;
}

export {
  view as synchronizedCollection,
  view as synchronizedList,
  view as synchronizedMap,
  view as synchronizedSet,
  view as unmodifiableCollection,
  view as unmodifiableList,
  view as unmodifiableMap,
  view as unmodifiableSet,
  view as unmodifiableSortedMap,
  view as unmodifiableSortedSet,
};
