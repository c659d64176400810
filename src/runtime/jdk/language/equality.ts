import { plain, WholeDouble } from '../../core/java-text.js';
import { isJavaArray } from './arrays.js';
import { asFunction, callFunction } from './invoke.js';
import type { Dynamic, int } from './types.js';

/** Java's `equals`, with nulls allowed on both sides. */
export function same(left: Dynamic, right: Dynamic): boolean {
  if (left === right || left == null || right == null) return (left ?? null) === (right ?? null);
  if (typeof left.equals === 'function') return left.equals(right);
  if (isJavaArray(left) || isJavaArray(right)) return false;
  if (left instanceof WholeDouble || right instanceof WholeDouble) return plain(left) === plain(right);
  if (typeof left === 'bigint' || typeof right === 'bigint')
    return typeof left !== 'string' && typeof right !== 'string' && String(left) === String(right);
  if (left instanceof Date) return right instanceof Date && left.getTime() === right.getTime();
  if (Array.isArray(left)) return Array.isArray(right) && sameItems(left, right);
  if (left instanceof Set) {
    return right instanceof Set && left.size === right.size && [...left].every((item) => right.has(item));
  }
  if (left instanceof Map && right instanceof Map && left.size === right.size) {
    return [...left].every(([key, item]) => right.has(key) && same(item, right.get(key)));
  }
  return Object.is(left, right);
}

export function sameItems(left: readonly unknown[], right: readonly unknown[], test = same): boolean {
  return left.length === right.length && left.every((item, at) => test(item, right[at]));
}

export function hashItems(items: readonly unknown[], hash = hashOf): int {
  return items.reduce((total: int, item) => (Math.imul(total, 31) + hash(item)) | 0, 1);
}

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let nextIdentity = 0x1b6d3586;

export function identityHash(value: object): int {
  if (!identities.has(value)) identities.set(value, nextIdentity++);
  return identities.get(value)!;
}

function foldBits(bits: bigint): int {
  return Number(BigInt.asIntN(32, bits ^ (BigInt.asUintN(64, bits) >> 32n)));
}

/** Java's `hashCode`; 0 for null. */
export function hashOf(value: Dynamic): int {
  if (value == null) return 0;
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value === 'string') {
    let hash = 0;
    for (let at = 0; at < value.length; at++) hash = (Math.imul(hash, 31) + value.charCodeAt(at)) | 0;
    return hash;
  }
  if (typeof value === 'number' && (value | 0) === value) return value;
  if (typeof value === 'bigint' || Number.isInteger(value)) return foldBits(BigInt(value));
  if (typeof plain(value) === 'number') return foldBits(new BigInt64Array(Float64Array.of(value).buffer)[0]);
  if (typeof value.hashCode === 'function') return value.hashCode();
  if (value instanceof Date) return foldBits(BigInt(value.getTime()));
  if (Array.isArray(value) && !isJavaArray(value)) return hashItems(value);
  if (value instanceof Set) return [...value].reduce((hash, item) => (hash + hashOf(item)) | 0, 0);
  if (value instanceof Map)
    return [...value].reduce((hash, [k, v]) => (hash + (hashOf(k) ^ hashOf(v))) | 0, 0);
  return identityHash(value);
}

/** Java's natural order. */
export function order(left: Dynamic, right: Dynamic): int {
  if (left == null || right == null) throw new TypeError('Cannot compare null');
  if (typeof left === 'string') {
    for (let at = 0; at < left.length && at < right.length; at++) {
      if (left[at] !== right[at]) return left.charCodeAt(at) - right.charCodeAt(at);
    }
    return left.length - right.length;
  }
  if (Number.isNaN(left) || Number.isNaN(right))
    return Number(Number.isNaN(left)) - Number(Number.isNaN(right));
  if (typeof plain(left) !== 'object' || left instanceof Date)
    return left < right ? -1 : left > right ? 1 : 0;
  return typeof left.cmp === 'function' ? left.cmp(right) : callFunction(left, 'compareTo', right);
}

/** A comparator as a function; null is the natural order. */
export function ordering(comparator: unknown): (left: Dynamic, right: Dynamic) => int {
  return comparator == null ? order : asFunction(comparator, 'compare');
}
