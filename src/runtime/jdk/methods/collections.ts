import { print } from '../language/print.js';
import { ordering, same } from '../language/equality.js';
import { NoSuchElementException } from '../language/exceptions.js';
import { asFunction } from '../language/invoke.js';
import { everyMatch, toReplacement } from '../language/regex.js';
import type { Dynamic } from '../language/types.js';
import { ListIterator } from '../util/list-iterator.js';
import { Stream } from '../util/stream.js';
import {
  append,
  checkIndex,
  elements,
  holds,
  onCollection,
  positionOf,
  removals,
  removeAt,
  removeValue,
  removeWhere,
  rewrite,
} from './members.js';

function count(target: Dynamic): number {
  return target.length ?? target.size ?? elements(target).length;
}

function sought(value: unknown): string {
  return typeof value === 'number' ? String.fromCodePoint(value) : print(value);
}

function end(collection: Iterable<Dynamic>, index: 0 | -1): Dynamic {
  if (count(collection) === 0) throw new NoSuchElementException();
  return elements(collection).at(index);
}

function take(collection: Iterable<Dynamic>, index: 0 | -1): Dynamic {
  end(collection, index);
  return removeAt(collection, index && count(collection) - 1);
}

export const size = /* @__PURE__ */ onCollection('size', count);
export const isEmpty = /* @__PURE__ */ onCollection('isEmpty', (target) => count(target) === 0);
export const contains = /* @__PURE__ */ onCollection('contains', (target, item) =>
  typeof target === 'string' ? target.includes(item.toString()) : holds(target, item),
);
export const containsAll = /* @__PURE__ */ onCollection('containsAll', (target, items) =>
  elements(items).every((item) => holds(target, item)),
);
export const indexOf = /* @__PURE__ */ onCollection('indexOf', (target, item, from) =>
  typeof target === 'string' ? target.indexOf(sought(item), from) : positionOf(target, item),
);
export const lastIndexOf = /* @__PURE__ */ onCollection('lastIndexOf', (target, item, from) => {
  if (typeof target === 'string') return from < 0 ? -1 : target.lastIndexOf(sought(item), from);
  return elements(target).findLastIndex((candidate) => same(item, candidate));
});
export const get = /* @__PURE__ */ onCollection('get', (target, key): Dynamic => {
  if (target instanceof Map) return target.get(key) ?? null;
  return elements(target)[checkIndex(key, count(target))];
});
export const set = /* @__PURE__ */ onCollection('set', (list, index, item): Dynamic => {
  return list.splice(checkIndex(index, list.length), 1, item)[0];
});
export const add = /* @__PURE__ */ onCollection('add', (target, ...args) => {
  if (args.length === 1) return append(target, args[0]);
  target.splice(checkIndex(args[0], target.length + 1), 0, args[1]);
  return true;
});
export const addAll = /* @__PURE__ */ onCollection('addAll', (target, ...args) => {
  const items = [...args.at(-1)];
  if (args.length === 1) return items.filter((item) => append(target, item)).length > 0;
  target.splice(checkIndex(args[0], target.length + 1), 0, ...items);
  return items.length > 0;
});
export const remove = /* @__PURE__ */ onCollection('remove', (target, ...args): Dynamic => {
  if (args.length === 0) return take(target, 0);
  const [key] = args;
  if (target instanceof Map) {
    const old = target.get(key) ?? null;
    if (args.length > 1) return same(old, args[1]) && target.delete(key);
    target.delete(key);
    return old;
  }
  return Number.isInteger(key) && !(target instanceof Set) ? removeAt(target, key) : removeValue(target, key);
});
/** Also `remove(Object)`, where the compiler knows that a number is no index. */
export const removeElement = /* @__PURE__ */ onCollection('removeElement', removeValue);
export const removeAll = /* @__PURE__ */ onCollection('removeAll', (target, items) =>
  removeWhere(target, (item) => holds(items, item)),
);
export const retainAll = /* @__PURE__ */ onCollection('retainAll', (target, items) =>
  removeWhere(target, (item) => !holds(items, item)),
);
export const removeIf = /* @__PURE__ */ onCollection('removeIf', (target, test) =>
  removeWhere(target, asFunction(test, 'test')),
);
export const clear = /* @__PURE__ */ onCollection('clear', (target) => {
  if (target instanceof Map) target.clear();
  else removeWhere(target, () => true);
});
export const subList = /* @__PURE__ */ onCollection('subList', (list, from, to): Dynamic[] => {
  const view = elements(list).slice(checkIndex(from, to + 1), checkIndex(to, count(list) + 1));
  removals.set(view, (index) => removeAt(list, from + index));
  return view;
});
export const toArray = /* @__PURE__ */ onCollection('toArray', (target, into): Dynamic[] =>
  Array.isArray(into) && into.length >= count(target) ? Object.assign(into, [...target]) : [...target],
);
export const sort = /* @__PURE__ */ onCollection('sort', (list, comparator) =>
  rewrite(list, [...list].sort(ordering(comparator))),
);
export const replaceAll = /* @__PURE__ */ onCollection('replaceAll', (target, first, by): Dynamic => {
  if (typeof target === 'string') return target.replace(everyMatch(first), toReplacement(by));
  const change = asFunction(first, 'apply');
  if (target instanceof Map) return target.forEach((item, key) => target.set(key, change(key, item)));
  return rewrite(
    target,
    elements(target).map((item) => change(item)),
  );
});
export const forEach = /* @__PURE__ */ onCollection('forEach', (target, action) => {
  const accept = asFunction(action, 'accept');
  if (target instanceof Map) for (const [key, item] of target) accept(key, item);
  else for (const item of target) accept(item);
});
export const iterator = /* @__PURE__ */ onCollection(
  'iterator',
  (target) => new ListIterator<Dynamic>(target),
);
export const listIterator = /* @__PURE__ */ onCollection(
  'listIterator',
  (list, from) => new ListIterator<Dynamic>(list, from),
);
export const stream = /* @__PURE__ */ onCollection('stream', (target) => new Stream<Dynamic>(target));
export const parallelStream = /* @__PURE__ */ onCollection(
  'parallelStream',
  (all) => new Stream<Dynamic>(all),
);

export const getFirst = /* @__PURE__ */ onCollection('getFirst', (target) => end(target, 0));
export const getLast = /* @__PURE__ */ onCollection('getLast', (target) => end(target, -1));
export const first = /* @__PURE__ */ onCollection('first', (target) => end(target, 0));
export const last = /* @__PURE__ */ onCollection('last', (target) => end(target, -1));
export const addFirst = /* @__PURE__ */ onCollection('addFirst', (list, item) => void list.unshift(item));
export const addLast = /* @__PURE__ */ onCollection('addLast', append);
export const addElement = /* @__PURE__ */ onCollection('addElement', append);
export const elementAt = /* @__PURE__ */ onCollection('elementAt', (list, index): Dynamic =>
  get(list, index),
);
export const offer = /* @__PURE__ */ onCollection('offer', append);
export const removeFirst = /* @__PURE__ */ onCollection('removeFirst', (target) => take(target, 0));
export const removeLast = /* @__PURE__ */ onCollection('removeLast', (target) => take(target, -1));
export const poll = /* @__PURE__ */ onCollection('poll', (list): Dynamic => list.shift() ?? null);
export const pollFirst = /* @__PURE__ */ onCollection('pollFirst', (list): Dynamic => list.shift() ?? null);
export const pollLast = /* @__PURE__ */ onCollection('pollLast', (list): Dynamic => list.pop() ?? null);
export const peekFirst = /* @__PURE__ */ onCollection('peekFirst', (list): Dynamic => list[0] ?? null);
export const peekLast = /* @__PURE__ */ onCollection('peekLast', (list): Dynamic => list.at(-1) ?? null);

// A Stack has its top at the end, a Deque at the start.
export const push = /* @__PURE__ */ onCollection('push', (list, item): Dynamic => {
  list.splice(list.isStack ? list.length : 0, 0, item);
  return item;
});
export const pop = /* @__PURE__ */ onCollection('pop', (list) => take(list, list.isStack ? -1 : 0));
export const peek = /* @__PURE__ */ onCollection('peek', (list): Dynamic => {
  return list.isStack ? end(list, -1) : (list[0] ?? null);
});
