import { print as printValue } from '../../core/java-text.js';
import { zoneAbbreviation } from '../text/zone-names.js';
import { hashOf } from './equality.js';
import { counterpart, isThrownByJava } from './exceptions.js';
import type { Dynamic } from './types.js';

/** `Object.toString`. */
export function identityText(value: Dynamic): string {
  const type = value.constructor;
  return `${type?.className ?? type?.name ?? 'Object'}@${(hashOf(value) >>> 0).toString(16)}`;
}

function dateText(date: Date): string {
  const [weekday, month, day, year, time] = date.toString().split(' ');
  const zone = zoneAbbreviation(date, '', 'en-US');
  return `${weekday} ${month} ${day} ${time} ${zone} ${year}`;
}

function isPlain(value: Dynamic, type: SetConstructor | MapConstructor): boolean {
  return value instanceof type && value.toString === Object.prototype.toString;
}

/** The Java class of an error that Java code did not throw. */
export function errorClassName(error: Error): string {
  if (error.name === 'DateTimeParseException') return `java.time.format.${error.name}`;
  if (error.name === 'DateTimeException') return `java.time.${error.name}`;
  const { className } = counterpart(error);
  return error.name.endsWith('Exception') && !className.endsWith(error.name) ? error.name : className;
}

/** `String.valueOf`. */
export function print(value: Dynamic): string {
  if (value instanceof Date && value.toString === Date.prototype.toString) return dateText(value);
  if (value instanceof Error && !isThrownByJava(value)) return `${errorClassName(value)}: ${value.message}`;
  if (Array.isArray(value) ? value.toString === Array.prototype.toString : isPlain(value, Set))
    return `[${Array.from(value, print).join(', ')}]`;
  if (isPlain(value, Map))
    return `{${Array.from(value as Map<unknown, unknown>, ([key, item]) => `${print(key)}=${print(item)}`).join(', ')}}`;
  const text = typeof value === 'object' && value ? String(value.toString?.() ?? null) : printValue(value);
  return text === '[object Object]' && typeof value === 'object' ? identityText(value) : text;
}
