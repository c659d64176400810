import { Reader } from '../io/readers.js';
import { asFunction, method } from '../language/invoke.js';
import type { Dynamic } from '../language/types.js';
import { decode } from '../text/encodings.js';
import { parseProperties } from '../../format/properties.js';
import { Entry } from '../util/entry.js';
import { HashMap } from '../util/maps.js';
import { HashSet } from '../util/sets.js';
import { EntrySet, SetView, valuesView } from '../util/views.js';
import { forRecords, holds, overridable, resizable } from './members.js';

type AnyMap = Map<Dynamic, Dynamic>;

function isMap(target: unknown): target is AnyMap {
  return target instanceof Map;
}

function onMap<R>(name: string, run: (map: AnyMap, ...args: Dynamic[]) => R) {
  return overridable(name, forRecords(name, method(name, isMap, run)));
}

/** Stores a computed value; null removes the key. */
function settle(map: AnyMap, key: unknown, value: unknown): Dynamic {
  if (value == null) resizable(map).delete(key);
  else if (map instanceof HashMap) map.setFirstInSlot(key, value);
  else resizable(map).set(key, value);
  return value ?? null;
}

export const put = /* @__PURE__ */ onMap('put', (map, key, value): Dynamic => {
  const old = resizable(map).get(key) ?? null;
  map.set(key, value);
  return old;
});
export const putAll = /* @__PURE__ */ onMap('putAll', (map, other) => {
  for (const [key, value] of other instanceof Map ? other : Object.entries(other))
    resizable(map).set(key, value);
});
export const putIfAbsent = /* @__PURE__ */ onMap('putIfAbsent', (map, key, value): Dynamic => {
  return map.get(key) ?? put.inherited(map, key, value);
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
export const keySet = /* @__PURE__ */ onMap('keySet', (map): Set<Dynamic> => new SetView(map));
export const entrySet = /* @__PURE__ */ onMap('entrySet', (map): Set<Entry> => new EntrySet(map));
export const values = /* @__PURE__ */ onMap('values', (map): Dynamic[] => valuesView(map));
export const stringPropertyNames = /* @__PURE__ */ onMap(
  'stringPropertyNames',
  (map): Set<string> => new HashSet(map.keys()),
);

export const load = /* @__PURE__ */ onMap('load', (map, source) => {
  const text = source instanceof Reader ? source.readRest() : decode(source.readAllBytes(), 'ISO-8859-1');
  for (const [key, value] of parseProperties(text)) map.set(key, value);
});

export const getProperty = /* @__PURE__ */ onMap('getProperty', (map, key, other): Dynamic => {
  return map.get(key) ?? other ?? null;
});
export const setProperty = /* @__PURE__ */ onMap('setProperty', (map, key, value) => put(map, key, value));
