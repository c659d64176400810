import { same } from '../language/equality.js';
import { IndexOutOfBoundsException, UnsupportedOperationException } from '../language/exceptions.js';
import { invoke, method } from '../language/invoke.js';
import type { Dynamic } from '../language/types.js';

/** The collections that Java may not change, and the lists whose length it may not change. */
export const unmodifiable = /* @__PURE__ */ new WeakSet<object>();
export const fixedSize = /* @__PURE__ */ new WeakSet<object>();

/** A collection whose elements are about to be replaced. */
export function writable<C>(collection: C): C {
  if (unmodifiable.has(collection as object)) throw new UnsupportedOperationException();
  return collection;
}

/** A collection that is about to gain or lose elements. */
export function resizable<C>(collection: C): C {
  if (fixedSize.has(collection as object)) throw new UnsupportedOperationException();
  return writable(collection);
}

export function frozen<C extends object>(collection: C): C {
  unmodifiable.add(collection);
  return collection;
}

/** The method with which a subclass of a list, set or map replaces the library's. It takes a `$` if the browser has its name. */
export function overrideOf(
  target: Dynamic,
  name: string,
  count: number,
): ((...args: unknown[]) => Dynamic) | undefined {
  const base = Array.isArray(target) ? Array : target instanceof Map ? Map : target instanceof Set && Set;
  if (!base || target.constructor === base) return undefined;
  const member = target[name in base.prototype ? `${name}$` : name];
  // A method that chooses among overloads declares no parameters.
  const suits = typeof member === 'function' && (member.length === count || member.length === 0);
  return suits ? member.bind(target) : undefined;
}

/** Lets subclasses override a method of collections. Its `inherited` is what they reach through `super`. */
export function overridable<R>(name: string, inherited: (target: unknown, ...args: unknown[]) => R) {
  const call = (target: unknown, ...args: unknown[]): R => {
    const own = overrideOf(target, name, args.length);
    return own ? own(...args) : inherited(target, ...args);
  };
  return Object.assign(call, { inherited });
}

function isBuiltIn(target: Dynamic, name: string): target is Dynamic {
  if (typeof target === 'string' || Array.isArray(target) || target instanceof Set || target instanceof Map)
    return true;
  // Other collections, such as list models, get the methods that they lack.
  return typeof target?.[Symbol.iterator] === 'function' && !(name in target);
}

/** A method of text, lists, sets and maps. */
export function onCollection<R>(name: string, run: (target: Dynamic, ...args: Dynamic[]) => R) {
  return overridable(name, forRecords(name, method(name, isBuiltIn, run)));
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

/** Adds an element as the library's own class does, whatever a subclass overrides. */
export function appendDirectly(collection: Dynamic, item: unknown): boolean {
  if (Array.isArray(resizable(collection))) return collection.push(item) > 0;
  if (collection instanceof Set) return collection.size < collection.add(item).size;
  return invoke(collection, 'add', item);
}

export function append(collection: Dynamic, item: unknown): boolean {
  return overrideOf(collection, 'add', 1)?.(item) ?? appendDirectly(collection, item);
}

export function removeAt(collection: Dynamic, index: number): Dynamic {
  const items = elements(collection);
  const item = items[checkIndex(index, items.length)];
  if (Array.isArray(resizable(collection))) collection.splice(index, 1);
  else if (collection instanceof Set) collection.delete(item);
  else invoke(collection, 'remove', index);
  return item;
}

export function removeValue(collection: Dynamic, item: unknown): boolean {
  if (resizable(collection) instanceof Set) return collection.delete(item);
  const index = positionOf(collection, item);
  if (index >= 0) removeAt(collection, index);
  return index >= 0;
}

export function removeWhere(collection: Dynamic, test: (item: Dynamic) => boolean): boolean {
  const items = [...writable(collection)];
  const doomed = items.flatMap((item, index) => (test(item) ? [index] : []));
  for (const index of doomed.toReversed()) {
    if (collection instanceof Set) collection.delete(items[index]);
    else removeAt(collection, index);
  }
  collection.reorder?.();
  return doomed.length > 0;
}

/** Gives a list new contents of the same length. */
export function rewrite(list: Dynamic, items: readonly unknown[]): void {
  if (Array.isArray(writable(list))) items.forEach((item, index) => (list[index] = item));
  else items.forEach((item, index) => invoke(list, 'set', index, item));
}
