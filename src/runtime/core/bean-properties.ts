import { toFlag, toNumber } from './convert.js';
import { double, plain } from './java-text.js';

type Bean = Record<string, unknown> & { constructor?: { doubles?: string[]; costly?: string[] } };

/** Told of every property that is read while it is set. An explicit notification finds its bindings so. */
export const reads: {
  watcher?: ((target: unknown, key: unknown) => void) | undefined;
  /** Set while a binding reads, to answer for the getters that a class names in `static costly`. */
  answers?: { get(bean: object, key: string, ask: () => unknown): unknown } | undefined;
  /** Set where Java waits. It makes a call for an expression, and throws a promise if the answer has yet to come. */
  ask?(target: unknown, method: object, args: readonly unknown[], call: () => unknown): unknown;
} = {};

/** Calls a method on behalf of an expression. */
export const ask: NonNullable<typeof reads.ask> = (...call) => (reads.ask ? reads.ask(...call) : call[3]());

const FORBIDDEN = ['__proto__', 'constructor', 'prototype'];

function isList(target: object): target is { getElementAt(index: number): unknown; getSize(): number } {
  return 'getElementAt' in target;
}

function toIndex(key: unknown, size: number): number | undefined {
  const index = Math.trunc(Number(key));
  if (Number.isNaN(index) || key === '') return undefined;
  if (index < 0 || index >= size) throw new RangeError(`Index ${index} is outside a list of ${size}`);
  return index;
}

function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function readMember(target: Bean, name: string): unknown {
  if (FORBIDDEN.includes(name) || name.startsWith('__')) return null;
  const value = target[name];
  if (value !== undefined && typeof value !== 'function') {
    return typeof value === 'number' && target.constructor?.doubles?.includes(name) ? double(value) : value;
  }
  const getter = target[`get${capitalized(name)}`] ?? target[`is${capitalized(name)}`];
  if (typeof getter === 'function') return ask(target, getter, [], () => getter.call(target));
  if (value && name === 'open' && 'opened' in target) return target.opened;
  if (value) return name === 'size' ? value.call(target) : value;
  if (name === 'empty' && Symbol.iterator in target)
    return [...(target as unknown as Iterable<unknown>)].length === 0;
  return typeof target.getDynamicProperty === 'function' ? target.getDynamicProperty(name) : null;
}

function read(target: unknown, key: unknown): unknown {
  if (target == null || key == null) return null;
  reads.watcher?.(target, key);
  if (target instanceof Map) return target.get(key) ?? null;
  const bean = Object(target) as Bean;
  // Nearly every read is of a plain property with a simple value, and bindings repeat it after each event.
  if (typeof key === 'string') {
    if (bean.constructor?.costly?.includes(key) && reads.answers)
      return reads.answers.get(bean, key, () => readMember(bean, key));
    const value = bean[key];
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'number') return bean.constructor?.doubles?.includes(key) ? double(value) : value;
    if (typeof value === 'object' && !FORBIDDEN.includes(key) && !key.startsWith('__')) return value;
  }
  if (Array.isArray(bean) || isList(bean)) {
    const index = toIndex(key, Array.isArray(bean) ? bean.length : bean.getSize());
    if (index !== undefined) return Array.isArray(bean) ? bean[index] : bean.getElementAt(index);
  }
  if (typeof key === 'object' && typeof bean.get === 'function') return bean.get(key);
  return readMember(bean, String(key));
}

/** `target.a[b].c`: a map's entry, a list's element, a property, or `getX()`. A null on the way gives null. */
export function get(target: unknown, ...keys: unknown[]): unknown {
  for (const key of keys) target = read(target, plain(key)) ?? null;
  return target;
}

/** Text from a page, converted to the type of the value that it replaces. */
export function convertLike(old: unknown, value: unknown): unknown {
  if (typeof value !== 'string') return plain(value);
  if (typeof old === 'boolean') return toFlag(value);
  return typeof old === 'number' ? toNumber(value) : value;
}

/** `target[key] = value`. Text is converted to the type of the value that it replaces. */
export function set(target: unknown, key: unknown, value: unknown): unknown {
  const name = String(key);
  const bean = target as Bean | null;
  if (bean == null) throw new TypeError(`Cannot set "${name}" of null`);
  if (bean instanceof Map) bean.set(plain(key), plain(value));
  else if (FORBIDDEN.includes(name) || name.startsWith('__')) throw new TypeError(`"${name}" cannot be set`);
  else if (isList(bean) && typeof key === 'number')
    (bean as unknown as { set(...args: unknown[]): void }).set(key, plain(value));
  else {
    const converted = convertLike(plain(read(bean, plain(key))), value);
    const setter = bean[`set${capitalized(name)}`];
    if (typeof setter === 'function') setter.call(bean, converted);
    else if (!Reflect.set(bean, name, converted)) throw new TypeError(`"${name}" is read-only`);
  }
  return value;
}
