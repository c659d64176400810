import { zoneName } from '../../format/date-symbols.js';

/** A browser abbreviates a zone only for the readers who live in it. Java does so for all. */
const READERS = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-NZ', 'en-ZA', 'en-SG', 'en-HK', 'en-CA', 'ja-JP'];

/** `CET`, `EDT`, or else the initials of the zone's full name. */
export function zoneAbbreviation(date: Date | number, zone: string, tag: string): string {
  const isOffset = (name: string): boolean => /\d/.test(name);
  for (const reader of [tag, ...READERS]) {
    const name = zoneName(date, zone, false, reader);
    if (!isOffset(name)) return name;
  }
  const full = zoneName(date, zone, true, 'en-US');
  return isOffset(full) ? full : full.replace(/[^A-Z]/g, '');
}
