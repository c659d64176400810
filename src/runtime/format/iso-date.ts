import { fixedOffset, fromWallClock, toWallClock } from './time-zone.js';

const ISO = /^(\d{4}-\d\d-\d\d)?[T ]?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?(Z|[-+]\d\d:\d\d)?(?:\[(.+)\])?$/;

/** A date for a `Date`, milliseconds or ISO text. Text without an offset is read on the zone's clock. */
export function toDate(value: unknown, zone = ''): Date | null {
  if (value == null || value === '') return null;
  const isInstant = value instanceof Date || typeof value === 'number';
  const [, day, time, offset] = (!isInstant && ISO.exec(String(value))) || [];
  const today = (): string => toWallClock(Date.now(), zone).toISOString().slice(0, 10);
  const stamp = isInstant
    ? +value
    : (day ?? time)
      ? Date.parse(`${day ?? today()}T${time ?? '00:00'}Z`)
      : NaN;
  if (Number.isNaN(stamp))
    throw new TypeError(`"${String(value)}" is not a date: give a Date, or text like 2024-01-31`);
  if (isInstant) return new Date(stamp);
  return offset ? new Date(stamp - fixedOffset(offset)!) : fromWallClock(stamp, zone);
}
