import { ordering } from '../language/equality.js';
import { NoSuchElementException } from '../language/exceptions.js';
import { method } from '../language/invoke.js';
import type { Dynamic } from '../language/types.js';
import { Entry } from '../util/entry.js';
import { MapView, type Part, SetView } from '../util/views.js';
import { overridable, resizable } from './members.js';

/* The methods of sorted sets and maps. A set's elements and a map's keys are found in the same way. */

function isKeyed(target: unknown): target is Dynamic {
  return target instanceof Map || target instanceof Set;
}

function onSorted<R>(name: string, run: (target: Dynamic, ...args: Dynamic[]) => R) {
  return overridable(name, method(name, isKeyed, run));
}

/** The test for keys on one side of a limit: 1 for those after it, and -1 for those before. */
function beyond(
  target: Dynamic,
  limit: unknown,
  side: number,
  isInclusive: boolean,
): (key: unknown) => boolean {
  const compare = ordering(target.comparator?.());
  return (key) => side * compare(key, limit) > (isInclusive ? -1 : 0);
}

function nearest(side: number, isInclusive: boolean) {
  return (target: Dynamic, limit: unknown): Dynamic =>
    [...target.keys()][side > 0 ? 'find' : 'findLast'](beyond(target, limit, side, isInclusive)) ?? null;
}

function nearestKey(name: string, side: number, isInclusive: boolean) {
  return onSorted(name, nearest(side, isInclusive));
}

function entryOf(map: Dynamic, key: unknown): Dynamic {
  return key == null ? null : new Entry(key, map.get(key));
}

function nearestEntry(name: string, side: number, isInclusive: boolean) {
  return onSorted(name, (map, limit) => entryOf(map, nearest(side, isInclusive)(map, limit)));
}

function endEntry(map: Dynamic, index: 0 | -1): Dynamic {
  return entryOf(map, [...map.keys()].at(index));
}

function endKey(map: Dynamic, index: 0 | -1): Dynamic {
  if (map.size === 0) throw new NoSuchElementException();
  return [...map.keys()].at(index);
}

function takeEntry(map: Dynamic, index: 0 | -1): Dynamic {
  const entry = endEntry(map, index);
  if (entry) resizable(map).delete(entry.key);
  return entry;
}

function view(target: Dynamic, part: Part): Dynamic {
  return target instanceof Map ? new MapView(target, part) : new SetView(target, part);
}

function head(target: Dynamic, limit: unknown, isInclusive = false): Dynamic {
  return view(target, { includes: beyond(target, limit, -1, isInclusive) });
}

function tail(target: Dynamic, limit: unknown, isInclusive = true): Dynamic {
  return view(target, { includes: beyond(target, limit, 1, isInclusive) });
}

function between(target: Dynamic, ...args: Dynamic[]): Dynamic {
  return args.length === 2
    ? head(tail(target, args[0]), args[1])
    : head(tail(target, args[0], args[1]), args[2], args[3]);
}

export const floor = /* @__PURE__ */ nearestKey('floor', -1, true);
export const lower = /* @__PURE__ */ nearestKey('lower', -1, false);
export const ceiling = /* @__PURE__ */ nearestKey('ceiling', 1, true);
export const higher = /* @__PURE__ */ nearestKey('higher', 1, false);
export const floorKey = /* @__PURE__ */ nearestKey('floorKey', -1, true);
export const lowerKey = /* @__PURE__ */ nearestKey('lowerKey', -1, false);
export const ceilingKey = /* @__PURE__ */ nearestKey('ceilingKey', 1, true);
export const higherKey = /* @__PURE__ */ nearestKey('higherKey', 1, false);
export const floorEntry = /* @__PURE__ */ nearestEntry('floorEntry', -1, true);
export const lowerEntry = /* @__PURE__ */ nearestEntry('lowerEntry', -1, false);
export const ceilingEntry = /* @__PURE__ */ nearestEntry('ceilingEntry', 1, true);
export const higherEntry = /* @__PURE__ */ nearestEntry('higherEntry', 1, false);
export const firstKey = /* @__PURE__ */ onSorted('firstKey', (map) => endKey(map, 0));
export const lastKey = /* @__PURE__ */ onSorted('lastKey', (map) => endKey(map, -1));
export const firstEntry = /* @__PURE__ */ onSorted('firstEntry', (map) => endEntry(map, 0));
export const lastEntry = /* @__PURE__ */ onSorted('lastEntry', (map) => endEntry(map, -1));
export const pollFirstEntry = /* @__PURE__ */ onSorted('pollFirstEntry', (map) => takeEntry(map, 0));
export const pollLastEntry = /* @__PURE__ */ onSorted('pollLastEntry', (map) => takeEntry(map, -1));
export const headSet = /* @__PURE__ */ onSorted('headSet', head);
export const headMap = /* @__PURE__ */ onSorted('headMap', head);
export const tailSet = /* @__PURE__ */ onSorted('tailSet', tail);
export const tailMap = /* @__PURE__ */ onSorted('tailMap', tail);
export const subSet = /* @__PURE__ */ onSorted('subSet', between);
export const subMap = /* @__PURE__ */ onSorted('subMap', between);
export const descendingSet = /* @__PURE__ */ onSorted('descendingSet', (set) =>
  view(set, { isReversed: true }),
);
export const descendingMap = /* @__PURE__ */ onSorted('descendingMap', (map) =>
  view(map, { isReversed: true }),
);
export const navigableKeySet = /* @__PURE__ */ onSorted(
  'navigableKeySet',
  (map): Dynamic => new SetView(map),
);
export const descendingKeySet = /* @__PURE__ */ onSorted(
  'descendingKeySet',
  (map): Dynamic => new SetView(map, { isReversed: true }),
);
