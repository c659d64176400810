import { print } from '../language/print.js';
import { order } from '../language/equality.js';
import type { Dynamic } from '../language/types.js';
import { decode } from '../text/encodings.js';
import type { Comparator } from '../util/comparator.js';

export { format } from './format.js';

export const CASE_INSENSITIVE_ORDER: Comparator<string> = (left, right) =>
  order(left.toLowerCase(), right.toLowerCase());

export function valueOf(value: unknown): string {
  return print(value);
}

export function join(separator: string, ...parts: Dynamic[]): string {
  const all =
    parts.length === 1 && typeof parts[0] === 'object' && parts[0]?.[Symbol.iterator] ? [...parts[0]] : parts;
  return all.map(print).join(separator);
}

/** `new String(…)`, from text, characters or bytes. */
export function create(source: Dynamic = '', offset?: unknown, count?: unknown, charset?: unknown): string {
  if (!Array.isArray(source) && !ArrayBuffer.isView(source)) return print(source);
  const all: Dynamic = source;
  const part = typeof offset === 'number' ? all.slice(offset, offset + Number(count)) : all;
  if (typeof part[0] === 'string') return part.join('');
  return decode(part, typeof offset === 'number' ? charset : offset);
}
