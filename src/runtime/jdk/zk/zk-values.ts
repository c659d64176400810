import { invoke } from '../language/invoke.js';
import type { Dynamic } from '../language/types.js';
import { Locale } from '../util/locale.js';
import { TimeZone } from '../util/time-zone.js';

const toZone = (zone: unknown): TimeZone =>
  zone instanceof TimeZone ? zone : zone ? TimeZone.getTimeZone(zone) : TimeZone.getDefault();

/** A component's or an event's locale or time zones, which it may hold as names, as Java's objects. */
export function callZkForObject(target: Dynamic, name: string, ...args: unknown[]): Dynamic {
  const value = invoke(target, name, ...args);
  if (!target.drawElement && !target.stopPropagation) return value;
  if (name === 'getTimeZone') return toZone(value);
  if (name === 'getDisplayedTimeZones') return value.length ? value.map(toZone) : null;
  return typeof value === 'string' ? Locale.forLanguageTag(value.replaceAll('_', '-')) : value;
}
