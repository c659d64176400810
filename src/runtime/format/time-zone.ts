import { cached } from './locale.js';

/** `Europe/Berlin`, `GMT+8`, or an object with such an `id`. */
export type TimeZoneName = string | { id: string } | { toString(): string };

export const DAY = 86_400_000;

let pageZone: TimeZoneName | null = null;

/** Replaces the browser's time zone for formats and date inputs. Call it before a page is mounted. */
export function setTimeZone(zone: TimeZoneName | null): void {
  pageZone = zone;
}

/** The zone's name; empty for the browser's own. */
export function zoneId(given: TimeZoneName | null | undefined): string {
  const zone = given || pageZone;
  const { id, ID } = Object(zone) as { id?: string; ID?: string };
  return id ?? ID ?? String(zone ?? '');
}

const offsetFormat = /* @__PURE__ */ cached(
  (zone) => new Intl.DateTimeFormat('en-US', { timeZone: zone || undefined, timeZoneName: 'longOffset' }),
);

/** In milliseconds, if the zone is written as an offset, such as `GMT+8` or `-05:30`. */
export function fixedOffset(zone: string): number | undefined {
  const match = /^(?:GMT|UTC?|Z|(?=[-+]))(?:([-+])(\d\d?):?(\d\d)?(?::(\d\d))?)?$/.exec(zone);
  if (!match) return undefined;
  const [, sign, hours = 0, minutes = 0, seconds = 0] = match;
  return (+hours * 3600 + +minutes * 60 + +seconds) * (sign === '-' ? -1000 : 1000);
}

export function offsetAt(time: number, zone: string): number {
  return fixedOffset(zone) ?? fixedOffset(offsetFormat(zone).format(time).split(' ')[1]) ?? 0;
}

/** A date whose UTC fields are what a clock in the zone shows at `date`. */
export function toWallClock(date: Date | number, zone: string): Date {
  return new Date(+date + offsetAt(+date, zone));
}

/** As in Java, a skipped time moves forward, and a repeated one is the later of the two. */
export function fromWallClock(wall: Date | number, zone: string): Date {
  const after = offsetAt(+wall + DAY, zone);
  const offset = offsetAt(+wall - after, zone) === after ? after : offsetAt(+wall - DAY, zone);
  return new Date(+wall - offset);
}

/** Midnight on a wall clock. Months count from 0, and values out of range roll over. */
export function wallDay(year: number, month: number, day: number): Date {
  return new Date(new Date(0).setUTCFullYear(year, month, day));
}

/** Days since 1970 of a wall clock's date. */
export function dayNumber(wall: Date): number {
  return Math.floor(+wall / DAY);
}
