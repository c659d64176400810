import { cached } from './locale.js';
import { fixedOffset, wallDay } from './time-zone.js';

/** The first day of each era, for the calendars that differ from the Gregorian only in their years. */
const ERA_STARTS: Record<string, [year: number, month: number, day: number][]> = {
  gregory: [[1, 0, 1]],
  buddhist: [[-542, 0, 1]],
  roc: [[1912, 0, 1]],
  japanese: [
    [1868, 0, 1],
    [1912, 6, 30],
    [1926, 11, 25],
    [1989, 0, 8],
    [2019, 4, 1],
  ],
};

const calendarOf = /* @__PURE__ */ cached((tag) => {
  const { calendar } = new Intl.DateTimeFormat(tag).resolvedOptions();
  return calendar in ERA_STARTS ? calendar : 'gregory';
});

export function eraStarts(tag: string): Date[] {
  return ERA_STARTS[calendarOf(tag)].map((start) => wallDay(...start));
}

/** Formats wall clocks, whose fields are in UTC. */
export function wallFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(tag, { calendar: calendarOf(tag), timeZone: 'UTC', ...options });
}

function partOf(format: Intl.DateTimeFormat, date: Date | number, type: string): string {
  return format.formatToParts(date).find((part) => part.type === type)?.value ?? '';
}

const namesByKey = /* @__PURE__ */ cached((key): string[] => {
  const [letter, width, tag] = key.split(' ') as [string, 'long' | 'short', string];
  const list = (type: string, options: Intl.DateTimeFormatOptions, dates: (Date | number)[]) => {
    const format = wallFormat(tag, options);
    return dates.map((date) => (type ? partOf(format, date, type) : format.format(date)));
  };
  const months = Array.from({ length: 12 }, (_, month) => wallDay(2023, month, 1));
  const days = Array.from({ length: 7 }, (_, day) => wallDay(2023, 0, day + 1));
  switch (letter) {
    case 'L':
      return list('', { month: width }, months);
    case 'M': {
      // Next to a day, some languages inflect the month, and others write only its number.
      const inflected = list('month', { month: width, day: 'numeric' }, months);
      return /^\d/.test(inflected[0]) ? list('', { month: width }, months) : inflected;
    }
    case 'E':
      return list('weekday', { weekday: width, day: 'numeric', month: 'long' }, days);
    case 'a':
      return list('dayPeriod', { hour: 'numeric', hour12: true }, [9 * 3.6e6, 15 * 3.6e6]);
    default:
      return list(
        'era',
        { era: width },
        eraStarts(tag).map((start) => +start + 4e10),
      );
  }
});

/** The names for a pattern letter: months (`M`, or `L` alone), weekdays from Sunday (`E`), `a` and eras (`G`). */
export function dateNames(letter: string, long: boolean, tag: string): string[] {
  return namesByKey(`${letter} ${long ? 'long' : 'short'} ${tag}`);
}

/** `+0800`, or with a separator `+08:00`. */
export function offsetText(offset: number, separator: string): string {
  const clock = new Date(Math.abs(offset)).toISOString().slice(11, 16);
  return (offset < 0 ? '-' : '+') + clock.replace(':', separator);
}

export function zoneName(date: Date | number, zone: string, long: boolean, tag: string): string {
  const offset = fixedOffset(zone);
  if (offset !== undefined && zone !== 'UTC') return offset ? `GMT${offsetText(offset, ':')}` : 'GMT';
  const format = new Intl.DateTimeFormat(tag, {
    timeZone: zone || undefined,
    timeZoneName: long ? 'long' : 'short',
  });
  return partOf(format, date, 'timeZoneName');
}
