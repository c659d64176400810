import { print } from '../language/print.js';
import { ordering, same } from '../language/equality.js';
import {
  EmptyStackException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  NoSuchElementException,
  present,
} from '../language/exceptions.js';
import { asFunction } from '../language/invoke.js';
import { everyMatch, replaceMatches } from '../language/regex.js';
import type { Dynamic } from '../language/types.js';
import { DescendingIterator, ListIterator } from '../util/list-iterator.js';
import { Stream } from '../util/stream.js';
import { listView } from '../util/views.js';
import {
  append,
  appendDirectly,
  checkIndex,
  elements,
  holds,
  onCollection,
  positionOf,
  removeAt,
  removeValue,
  removeWhere,
  resizable,
  rewrite,
  writable,
} from './members.js';

function count(target: Dynamic): number {
  return target.length ?? target.size ?? elements(target).length;
}

function sought(value: unknown): string {
  return typeof value === 'number' ? String.fromCodePoint(value) : print(present(value));
}

function end(collection: Iterable<Dynamic>, index: 0 | -1): Dynamic {
  if (count(collection) === 0) throw new NoSuchElementException();
  return elements(collection).at(index);
}

function take(collection: Iterable<Dynamic>, index: 0 | -1): Dynamic {
  end(collection, index);
  return removeAt(collection, index && count(collection) - 1);
}

function takeIfAny(collection: Iterable<Dynamic>, index: 0 | -1): Dynamic {
  return count(collection) > 0 ? take(collection, index) : null;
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
  const old = writable(list)[checkIndex(index, list.length)];
  list[index] = item;
  return old;
});

export const add = /* @__PURE__ */ onCollection('add', (target, ...args) => {
  if (args.length === 1) return appendDirectly(target, args[0]);
  resizable(target).splice(checkIndex(args[0], target.length + 1), 0, args[1]);
  return true;
});

export const addAll = /* @__PURE__ */ onCollection('addAll', (target, ...args) => {
  const items = [...args.at(-1)];
  // A set's `addAll` goes through `add`, which a subclass may override. A list's does not.
  const put = target instanceof Set || target.reorder ? append : appendDirectly;
  if (args.length === 1) return items.filter((item) => put(target, item)).length > 0;
  resizable(target).splice(checkIndex(args[0], target.length + 1), 0, ...items);
  return items.length > 0;
});

export const remove = /* @__PURE__ */ onCollection('remove', (target, ...args): Dynamic => {
  if (args.length === 0) return take(target, 0);
  const [key] = args;
  if (target instanceof Map) {
    const old = resizable(target).get(key) ?? null;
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
  if (target instanceof Map) resizable(target).clear();
  else if (Array.isArray(target)) resizable(target).splice(0, target.length);
  else removeWhere(target, () => true);
});

export const subList = /* @__PURE__ */ onCollection('subList', (list, from, to): Dynamic[] => {
  if (from < 0) throw new IndexOutOfBoundsException(`fromIndex = ${from}`);
  if (to > count(list)) throw new IndexOutOfBoundsException(`toIndex = ${to}`);
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
  return listView({
    items: () => elements(list).slice(from, to),
    set: (index, item) => set(list, from + index, item),
    splice(start, removed, items) {
      for (let left = removed; left > 0; left--) removeAt(list, from + start);
      items.forEach((item, at) => add(list, from + start + at, item));
      to += items.length - removed;
    },
  });
});
export const toArray = /* @__PURE__ */ onCollection('toArray', (target, into): Dynamic[] =>
  Array.isArray(into) && into.length >= count(target) ? Object.assign(into, [...target]) : [...target],
);
export const sort = /* @__PURE__ */ onCollection('sort', (list, comparator) =>
  rewrite(list, [...list].sort(ordering(comparator))),
);
export const replaceAll = /* @__PURE__ */ onCollection('replaceAll', (target, first, by): Dynamic => {
  if (typeof target === 'string') return replaceMatches(target, everyMatch(target, first), () => by);
  const change = asFunction(first, 'apply');
  if (target instanceof Map)
    return target.forEach((item, key) => writable(target).set(key, change(key, item)));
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
// The enumerations of `Vector`, `Hashtable` and `Properties`.
const enumerate = /* @__PURE__ */ onCollection(
  'elements',
  (target) => new ListIterator<Dynamic>([...target.values()]),
);
export { enumerate as elements };
export const keys = /* @__PURE__ */ onCollection('keys', (map) => new ListIterator<Dynamic>([...map.keys()]));
export const propertyNames = /* @__PURE__ */ onCollection('propertyNames', (map) => keys(map));

export const stream = /* @__PURE__ */ onCollection('stream', (target) => new Stream<Dynamic>(target));
export const spliterator = /* @__PURE__ */ onCollection(
  'spliterator',
  (target) => new Stream<Dynamic>(target),
);
export const parallelStream = /* @__PURE__ */ onCollection(
  'parallelStream',
  (all) => new Stream<Dynamic>(all),
);

export const getFirst = /* @__PURE__ */ onCollection('getFirst', (target) => end(target, 0));
export const getLast = /* @__PURE__ */ onCollection('getLast', (target) => end(target, -1));
export const first = /* @__PURE__ */ onCollection('first', (target) => end(target, 0));
export const last = /* @__PURE__ */ onCollection('last', (target) => end(target, -1));
export const addFirst = /* @__PURE__ */ onCollection('addFirst', (list, item) => void add(list, 0, item));
export const addLast = /* @__PURE__ */ onCollection('addLast', appendDirectly);
export const addElement = /* @__PURE__ */ onCollection('addElement', appendDirectly);
export const elementAt = /* @__PURE__ */ onCollection('elementAt', (list, index): Dynamic =>
  get(list, index),
);
export const firstElement = /* @__PURE__ */ onCollection('firstElement', (target) => end(target, 0));
export const lastElement = /* @__PURE__ */ onCollection('lastElement', (target) => end(target, -1));
export const element = /* @__PURE__ */ onCollection('element', (target) => end(target, 0));
export const offer = /* @__PURE__ */ onCollection('offer', append);
export const offerLast = /* @__PURE__ */ onCollection('offerLast', append);
export const offerFirst = /* @__PURE__ */ onCollection('offerFirst', (list, item) => add(list, 0, item));
export const removeFirst = /* @__PURE__ */ onCollection('removeFirst', (target) => take(target, 0));
export const removeLast = /* @__PURE__ */ onCollection('removeLast', (target) => take(target, -1));
export const poll = /* @__PURE__ */ onCollection('poll', (target) => takeIfAny(target, 0));
export const pollFirst = /* @__PURE__ */ onCollection('pollFirst', (target) => takeIfAny(target, 0));
export const pollLast = /* @__PURE__ */ onCollection('pollLast', (target) => takeIfAny(target, -1));
export const peekFirst = /* @__PURE__ */ onCollection('peekFirst', (list): Dynamic => list[0] ?? null);
export const peekLast = /* @__PURE__ */ onCollection('peekLast', (list): Dynamic => list.at(-1) ?? null);
export const descendingIterator = /* @__PURE__ */ onCollection(
  'descendingIterator',
  (target) => new DescendingIterator<Dynamic>(target),
);

function topOf(stack: Dynamic[]): Dynamic {
  if (stack.length === 0) throw new EmptyStackException();
  return stack.at(-1);
}

// A Stack has its top at the end, a Deque at the start.
export const push = /* @__PURE__ */ onCollection('push', (list, item): Dynamic => {
  list.splice(list.isStack ? list.length : 0, 0, item);
  return item;
});

export const pop = /* @__PURE__ */ onCollection('pop', (list): Dynamic => {
  if (list.isStack) topOf(list);
  return take(list, list.isStack ? -1 : 0);
});

export const peek = /* @__PURE__ */ onCollection('peek', (list): Dynamic => {
  return list.isStack ? topOf(list) : (list[0] ?? null);
});

export const replace = /* @__PURE__ */ onCollection('replace', (target, ...args): Dynamic => {
  if (typeof target === 'string') {
    const by = print(present(args[1]));
    return target.replaceAll(print(present(args[0])), () => by);
  }
  const old = target.get(args[0]) ?? null;
  const applies = target.has(args[0]) && (args.length === 2 || same(old, args[1]));
  if (applies) writable(target).set(args[0], args.at(-1));
  return args.length === 2 ? old : applies;
});

export const removeFirstOccurrence = /* @__PURE__ */ onCollection('removeFirstOccurrence', removeValue);
export const ensureCapacity = /* @__PURE__ */ onCollection('ensureCapacity', (list) => void writable(list));
export const removeAllElements = /* @__PURE__ */ onCollection('removeAllElements', (list) => clear(list));
export const removeElementAt = /* @__PURE__ */ onCollection('removeElementAt', removeAt);
export const insertElementAt = /* @__PURE__ */ onCollection('insertElementAt', (list, item, at) =>
  add(list, at, item),
);
