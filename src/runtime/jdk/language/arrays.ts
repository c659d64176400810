import { ArrayIndexOutOfBoundsException, NegativeArraySizeException } from './exceptions.js';
import type { Dynamic, int } from './types.js';

const javaArrays = /* @__PURE__ */ new WeakSet<object>();

function checked(array: readonly unknown[], index: int): int {
  if (index >= 0 && index < array.length) return index;
  throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${array.length}`);
}

/** `array[index]`, which fails outside the array. */
export function at<T>(array: readonly T[], index: int): T {
  return array[checked(array, index)];
}

/** `array[index] = value`, which never grows the array. */
export function store<T>(array: T[], index: int, value: T): T {
  array[checked(array, index)] = value;
  return value;
}

/** `new T[a][b]`, filled with the default of `T`. */
export function newArray(initial: unknown, length: int, ...inner: int[]): Dynamic[] {
  if (length < 0) throw new NegativeArraySizeException(String(length));
  return Array.from({ length }, () =>
    inner.length ? newArray(initial, inner[0], ...inner.slice(1)) : initial,
  );
}

/** Lists are arrays too, so an array is marked where it loses its static type. */
export function array<T extends object | null>(items: T): T {
  if (items) javaArrays.add(items);
  return items;
}

export function isJavaArray(value: unknown): boolean {
  return javaArrays.has(value as object);
}
