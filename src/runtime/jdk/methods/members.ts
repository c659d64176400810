import { same } from '../language/equality.js';
import { IndexOutOfBoundsException } from '../language/exceptions.js';
import { invoke, method } from '../language/invoke.js';
import type { Dynamic } from '../language/types.js';

/** For a list that is a view of a map or of another list: what removing its element at an index must also do. */
export const removals = /* @__PURE__ */ new WeakMap<object, (index: number) => void>();

function isBuiltIn(target: Dynamic, name: string): target is Dynamic {
  if (typeof target === 'string' || Array.isArray(target) || target instanceof Set || target instanceof Map)
    return true;
  // Other collections, such as list models, get the methods that they lack.
  return typeof target?.[Symbol.iterator] === 'function' && !(name in target);
}

/** A method of text, lists, sets and maps. */
export function onCollection<R>(name: string, run: (target: Dynamic, ...args: Dynamic[]) => R) {
  return forRecords(name, method(name, isBuiltIn, run));
}

/** Lets a method of maps read an object of named values, as TypeScript code passes them. */
export function forRecords<R>(name: string, call: (target: unknown, ...args: unknown[]) => R) {
  return (target: Dynamic, ...args: unknown[]): R => {
    const isRecord = target && (target.constructor ?? Object) === Object && !(name in target);
    const reads = /^(get$|size|isEmpty|contains|\w+Set|values)/.test(name);
    return call(isRecord && reads ? new Map(Object.entries(target)) : target, ...args);
  };
}

/** The elements of a collection, without copying an array. */
export function elements<E>(collection: Iterable<E>): E[] {
  return Array.isArray(collection) ? collection : [...collection];
}

export function checkIndex(index: number, size: number): number {
  if (index >= 0 && index < size) return index;
  throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${size}`);
}

export function positionOf(collection: Iterable<unknown>, wanted: unknown): number {
  return elements(collection).findIndex((item) => same(wanted, item));
}

export function holds(collection: Iterable<unknown>, wanted: unknown): boolean {
  return collection instanceof Set ? collection.has(wanted) : positionOf(collection, wanted) >= 0;
}

export function append(collection: Dynamic, item: unknown): boolean {
  if (Array.isArray(collection)) return collection.push(item) > 0;
  if (collection instanceof Set) return collection.size < collection.add(item).size;
  return invoke(collection, 'add', item);
}

export function removeAt(collection: Dynamic, index: number): Dynamic {
  const items = elements(collection);
  const item = items[checkIndex(index, items.length)];
  removals.get(collection)?.(index);
  if (Array.isArray(collection)) collection.splice(index, 1);
  else if (collection instanceof Set) collection.delete(item);
  else invoke(collection, 'remove', index);
  return item;
}

export function removeValue(collection: Dynamic, item: unknown): boolean {
  if (collection instanceof Set) return collection.delete(item);
  const index = positionOf(collection, item);
  if (index >= 0) removeAt(collection, index);
  return index >= 0;
}

export function removeWhere(collection: Dynamic, test: (item: Dynamic) => boolean): boolean {
  const doomed = [...collection].flatMap((item, index) => (test(item) ? [index] : []));
  for (const index of doomed.toReversed()) removeAt(collection, index);
  return doomed.length > 0;
}

/** Gives a list new contents of the same length. */
export function rewrite(list: Dynamic, items: readonly unknown[]): void {
  if (Array.isArray(list)) items.forEach((item, index) => (list[index] = item));
  else items.forEach((item, index) => invoke(list, 'set', index, item));
}
