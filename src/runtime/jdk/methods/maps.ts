import { asFunction, method } from '../language/invoke.js';
import type { Dynamic } from '../language/types.js';
import { Entry } from '../util/entry.js';
import { LinkedHashSet } from '../util/sets.js';
import { forRecords, holds, removals } from './members.js';

type AnyMap = Map<Dynamic, Dynamic>;

function isMap(target: unknown): target is AnyMap {
  return target instanceof Map;
}

function onMap<R>(name: string, run: (map: AnyMap, ...args: Dynamic[]) => R) {
  return forRecords(name, method(name, isMap, run));
}

/** Stores a computed value; null removes the key. */
function settle(map: AnyMap, key: unknown, value: unknown): Dynamic {
  if (value == null) map.delete(key);
  else map.set(key, value);
  return value ?? null;
}

/** A set whose removals also reach the map. */
function view<E>(map: AnyMap, items: Set<E>, keyOf: (item: E) => unknown): Set<E> {
  const remove = items.delete.bind(items);
  return Object.defineProperty(items, 'delete', {
    value: (item: E) => remove(item) && map.delete(keyOf(item)),
  });
}

export const put = /* @__PURE__ */ onMap('put', (map, key, value): Dynamic => {
  const old = map.get(key) ?? null;
  map.set(key, value);
  return old;
});
export const putAll = /* @__PURE__ */ onMap('putAll', (map, other) => {
  for (const [key, value] of other instanceof Map ? other : Object.entries(other)) map.set(key, value);
});
export const putIfAbsent = /* @__PURE__ */ onMap('putIfAbsent', (map, key, value): Dynamic => {
  return map.get(key) ?? put(map, key, value);
});
export const getOrDefault = /* @__PURE__ */ onMap('getOrDefault', (map, key, other): Dynamic => {
  return map.has(key) ? map.get(key) : other;
});
export const containsKey = /* @__PURE__ */ onMap('containsKey', (map, key) => map.has(key));
export const containsValue = /* @__PURE__ */ onMap('containsValue', (map, value) =>
  holds(map.values(), value),
);
export const computeIfAbsent = /* @__PURE__ */ onMap('computeIfAbsent', (map, key, make): Dynamic => {
  return map.get(key) ?? settle(map, key, asFunction(make, 'apply')(key));
});
export const computeIfPresent = /* @__PURE__ */ onMap('computeIfPresent', (map, key, change): Dynamic => {
  return map.get(key) == null ? null : compute(map, key, change);
});
export const compute = /* @__PURE__ */ onMap('compute', (map, key, change) =>
  settle(map, key, asFunction(change, 'apply')(key, map.get(key) ?? null)),
);
export const merge = /* @__PURE__ */ onMap('merge', (map, key, value, join) =>
  settle(map, key, map.get(key) == null ? value : asFunction(join, 'apply')(map.get(key), value)),
);
export const keySet = /* @__PURE__ */ onMap('keySet', (map) =>
  view<Dynamic>(map, new LinkedHashSet(map.keys()), (key) => key),
);
export const entrySet = /* @__PURE__ */ onMap('entrySet', (map) => {
  const entries = [...map].map(([key, value]) => new Entry(key, value, map));
  return view(map, new Set(entries), (entry) => entry.key);
});
export const values = /* @__PURE__ */ onMap('values', (map) => {
  const keys = [...map.keys()];
  const list = [...map.values()];
  removals.set(list, (index) => map.delete(keys.splice(index, 1)[0]));
  return list;
});
export const firstKey = /* @__PURE__ */ onMap('firstKey', (map): Dynamic => [...map.keys()][0]);
export const lastKey = /* @__PURE__ */ onMap('lastKey', (map): Dynamic => [...map.keys()].at(-1));
export const getProperty = /* @__PURE__ */ onMap('getProperty', (map, key, other): Dynamic => {
  return map.get(key) ?? other ?? null;
});
export const setProperty = /* @__PURE__ */ onMap('setProperty', (map, key, value) => put(map, key, value));
export const firstEntry = /* @__PURE__ */ onMap(
  'firstEntry',
  (map): Dynamic => [...entrySet(map)][0] ?? null,
);
export const lastEntry = /* @__PURE__ */ onMap(
  'lastEntry',
  (map): Dynamic => [...entrySet(map)].at(-1) ?? null,
);
