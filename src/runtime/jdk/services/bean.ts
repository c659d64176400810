import type { Dynamic } from '../language/types.js';
import { isObject, mismatch, read, write, type Type } from './types.js';

/** Where a bean keeps a property: in a field, or behind accessors. A name that ends in `()` is a method's. */
export interface Property {
  readonly type: Type;
  readonly field?: string;
  readonly get?: string;
  readonly set?: string;
}

/** The properties that an answer left out of each bean, with the values that they had then. */
const unsent = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>();

export function valueOf(bean: Dynamic, { field, get }: Property): unknown {
  return field ? bean[field] : get!.endsWith('()') ? bean[get!.slice(0, -2)]?.() : bean[get!];
}

export function store(bean: Dynamic, { field, get, set }: Property, value: unknown): void {
  if (set?.endsWith('()')) bean[set.slice(0, -2)]?.(value);
  else if (field ?? set) bean[(field ?? set)!] = value;
  else {
    // The getter of an interface has no body, so the answer takes its place. Any other works its value out anew.
    const name = get!.replace('()', '');
    const stored = get!.endsWith('()') ? () => value : value;
    if (!(name in bean) || Object.hasOwn(bean, name))
      Object.defineProperty(bean, name, { value: stored, configurable: true, enumerable: true });
  }
}

function isEmptyCollection(value: Dynamic): boolean {
  return typeof value === 'object' && (value?.length ?? value?.size) === 0;
}

/**
 * A class of the project. A property that the server did not send is not sent back unless it was given a value, so that
 * saving the bean does not blank it.
 */
export function bean(make: () => object, list: () => Record<string, Property>): Type {
  let listed: [string, Property][] | undefined;
  const properties = (): [string, Property][] => (listed ??= Object.entries(list()));
  return {
    write(value, around) {
      const entries = properties().flatMap(([name, property]) => {
        if (!property.field && !property.set) return [];
        const item = valueOf(value, property);
        const left = unsent.get(value);
        const isUntouched =
          left?.has(name) &&
          left.get(name) === item &&
          (typeof item !== 'object' || !item || isEmptyCollection(item));
        // JSON has no way to refer back to an object that holds this one.
        if (isUntouched || item === undefined || item === value || around.includes(item)) return [];
        return [[name, write(property.type, item, [...around, value])]];
      });
      return Object.fromEntries(entries);
    },
    read(json, old) {
      if (!isObject(json)) return mismatch(json, 'an object');
      const value = old ?? make();
      const left = unsent.get(value) ?? new Map<string, unknown>();
      for (const [name, property] of properties()) {
        const isStored = !!(property.field ?? property.set);
        if (Object.hasOwn(json, name)) {
          store(
            value,
            property,
            read(property.type, json[name], old && isStored ? valueOf(value, property) : undefined),
          );
          left.delete(name);
        } else if (!old && isStored) {
          // A class without a constructor that takes nothing has no fields yet.
          if (property.field) value[property.field] ??= null;
          left.set(name, valueOf(value, property));
        }
      }
      if (left.size) unsent.set(value, left);
      return value;
    },
  };
}
