import { ordering } from '../language/equality.js';
import { asFunction, method } from '../language/invoke.js';
import type { Dynamic } from '../language/types.js';
import { comparing } from '../util/comparator.js';

/* The default methods of Java's functional interfaces, for lambdas and for objects that implement one. */

function lacks(target: Dynamic, name: string): target is Dynamic {
  return target != null && !(name in Object(target));
}

function chained(first: unknown, second: unknown): Dynamic {
  return (left: unknown, right: unknown) => ordering(first)(left, right) || ordering(second)(left, right);
}

function byKey(first: unknown, key: unknown, keyOrder?: unknown): Dynamic {
  return chained(first, comparing(key as Dynamic, keyOrder as Dynamic));
}

export const reversed = /* @__PURE__ */ method('reversed', lacks, (target): Dynamic => {
  if (Array.isArray(target)) return target.toReversed();
  return (left: unknown, right: unknown) => ordering(target)(right, left);
});
export const thenComparing = /* @__PURE__ */ method('thenComparing', lacks, (first, next, keyOrder) =>
  typeof next === 'function' && next.length < 2 ? byKey(first, next, keyOrder) : chained(first, next),
);
export const thenComparingInt = /* @__PURE__ */ method('thenComparingInt', lacks, byKey);
export const thenComparingLong = /* @__PURE__ */ method('thenComparingLong', lacks, byKey);
export const thenComparingDouble = /* @__PURE__ */ method('thenComparingDouble', lacks, byKey);
export const andThen = /* @__PURE__ */ method('andThen', lacks, (first, next): Dynamic => {
  return (...args: unknown[]) => {
    const result = asFunction(first, first.accept ? 'accept' : 'apply')(...args);
    // A consumer gives nothing, and the next one takes the same arguments.
    return result === undefined ? asFunction(next, 'accept')(...args) : asFunction(next, 'apply')(result);
  };
});
export const compose = /* @__PURE__ */ method('compose', lacks, (second, first): Dynamic => {
  return (value: unknown) => asFunction(second, 'apply')(asFunction(first, 'apply')(value));
});
export const negate = /* @__PURE__ */ method('negate', lacks, (target): Dynamic => {
  return target.neg ? target.neg() : (...args: unknown[]) => !asFunction(target, 'test')(...args);
});
export const and = /* @__PURE__ */ method('and', lacks, (first, second): Dynamic => {
  return (...args: unknown[]) => asFunction(first, 'test')(...args) && asFunction(second, 'test')(...args);
});
export const or = /* @__PURE__ */ method('or', lacks, (first, second): Dynamic => {
  return (...args: unknown[]) => asFunction(first, 'test')(...args) || asFunction(second, 'test')(...args);
});
