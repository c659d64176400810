import { print as printValue } from '../../core/java-text.js';
import { hashOf } from './equality.js';
import type { Dynamic } from './types.js';

/** `Object.toString`. */
export function identityText(value: Dynamic): string {
  const type = value.constructor;
  return `${type?.className ?? type?.name ?? 'Object'}@${(hashOf(value) >>> 0).toString(16)}`;
}

function dateText(date: Date): string {
  const [weekday, month, day, year, time] = date.toString().split(' ');
  const zone = new Intl.DateTimeFormat('en-US', { timeZoneName: 'short' }).formatToParts(date).at(-1)!.value;
  return `${weekday} ${month} ${day} ${time} ${zone} ${year}`;
}

/** `String.valueOf`. */
export function print(value: Dynamic): string {
  if (value instanceof Date) return dateText(value);
  if (Array.isArray(value) && value.toString !== Array.prototype.toString) return value.toString();
  if (value instanceof Map && value.toString !== Map.prototype.toString) return value.toString();
  const text = printValue(value);
  return text === '[object Object]' && typeof value === 'object' ? identityText(value) : text;
}
