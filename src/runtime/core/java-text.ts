import { toText } from './convert.js';

/** A Java `double` without a fraction, which must still print as `2.0`. It never reaches a widget. */
export class WholeDouble {
  constructor(readonly value: number) {}

  valueOf(): number {
    return this.value;
  }

  toString(): string {
    return doubleText(this.value);
  }
}

/** A number that is known to be a Java `double`: boxed only where it could be taken for a whole number. */
export function double(value: number): number | WholeDouble {
  return Number.isInteger(value) ? new WholeDouble(value) : value;
}

/** The value as widgets and TypeScript see it. */
export function plain(value: unknown): unknown {
  return value instanceof WholeDouble ? value.value : value;
}

/** Java's `Double.toString`. */
export function doubleText(value: number): string {
  const size = Math.abs(value);
  if (!Number.isFinite(value)) return String(value);
  if (size === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  const [digits, exponent] = value.toExponential().split('e');
  return `${digits.includes('.') ? digits : `${digits}.0`}E${Number(exponent)}`;
}

/** Java's `String.valueOf`: `null`, `[a, b]`, `{key=value}`, `2.5E-4`. */
export function print(value: unknown): string {
  if (value == null) return 'null';
  if (typeof value === 'number') return Number.isInteger(value) ? String(value) : doubleText(value);
  if (typeof value === 'object' && isBuiltInCollection(value)) {
    return value instanceof Map
      ? `{${[...value].map(([key, item]) => `${print(key)}=${print(item)}`).join(', ')}}`
      : `[${[...value].map(print).join(', ')}]`;
  }
  return toText(value);
}

function isBuiltInCollection(value: object): value is unknown[] | Set<unknown> | Map<unknown, unknown> {
  return Array.isArray(value) || value instanceof Set || value instanceof Map;
}
