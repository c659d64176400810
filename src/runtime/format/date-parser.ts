import { isNumeric } from './date-pattern.js';
import type { DateToken } from './date-pattern.js';
import { dateNames, eraStarts, zoneName } from './date-symbols.js';
import { asciiDigits, plainCharacters } from './locale.js';
import { DAY, fixedOffset, fromWallClock, offsetAt, toWallClock, wallDay } from './time-zone.js';
import { firstWeekStart, weekRules } from './weeks.js';

export interface DateReading {
  locale: string;
  zone: string;
  /** Whether 30 February rolls over into March. */
  lenient: boolean;
  /** The first of the hundred years that two digits stand for. */
  twoDigitYearStart: number;
  /** For what a user typed: any separators will do and the time may be left out, but nothing may follow, and no month is 13. */
  typed?: boolean;
  /** The wall clock that supplies the fields that the pattern lacks; by default, the start of 1970. */
  base?: Date;
}

/** By pattern letter. Months count from 1, `E` from Sunday as 0, and `Z` is an offset in milliseconds. */
type Fields = Partial<Record<string, number>>;

/** The date that `text` stands for, or null. */
export function readDate(text: string, tokens: readonly DateToken[], reading: DateReading): Date | null {
  const fields: Fields = {};
  let rest = reading.typed ? plainCharacters(text) : asciiDigits(text);
  /** For the date and for the time, whether each separator between two numbers was left out. */
  const omissions = [new Set<boolean>(), new Set<boolean>()];
  for (const [index, token] of tokens.entries()) {
    const { letter } = token;
    if (!letter) {
      const literal = reading.typed ? plainCharacters(token.text).trim() : token.text;
      const [before, after] = [tokens[index - 1], tokens[index + 1]].map(halfOf);
      if (rest && before >= 0 && before === after) omissions[before].add(/^\d/.test(rest));
      if (reading.typed) rest = rest.trimStart();
      if (rest.startsWith(literal)) rest = rest.slice(literal.length);
      else if (reading.typed) rest = rest.replace(/^[^\p{L}\d]+/u, '');
      else return null;
      continue;
    }
    rest = rest.trimStart();
    if (reading.typed && !rest && /[aHkKhmsSzZXE]/.test(letter)) {
      if (/[HmsS]/.test(letter)) fields[letter] = 0;
      continue;
    }
    const next = tokens[index + 1];
    const length = isNumeric(token)
      ? readNumber(rest, token, next && isNumeric(next), fields, reading)
      : /[zZX]/.test(letter)
        ? readZone(rest, fields, reading)
        : readName(rest, letter, fields, reading);
    if (!length && !(reading.typed && letter === 'E')) return null;
    rest = rest.slice(length);
  }
  if (!reading.typed) return assemble(fields, reading);
  // Without the half of the day that the pattern asks for, an hour is read on the 24-hour clock: 12:30 is not at night.
  const lacksHalf = fields.a === undefined && (fields.h! > 12 || tokens.some(({ letter }) => letter === 'a'));
  if (lacksHalf && fields.h !== undefined) [fields.H, fields.h] = [fields.h, undefined];
  // With only some separators, as in 3/2012, a number would be split where the user did not mean it.
  const isMixed = omissions.some(({ size }) => size > 1);
  return rest.trim() || isMixed || !isWithinLimits(fields) ? null : assemble(fields, reading);
}

/** 0 for a number of the date, 1 for one of the time, and else -1. */
function halfOf(token: DateToken | undefined): number {
  return token && isNumeric(token)
    ? [/[yMLd]/, /[HkKhms]/].findIndex((letters) => letters.test(token.letter))
    : -1;
}

function readNumber(
  text: string,
  token: DateToken,
  abutting: boolean,
  fields: Fields,
  reading: DateReading,
): number {
  // Typed without its separators, 20240131 still falls into its fields.
  const typedWidth = /y/i.test(token.letter) ? 4 : /[DS]/.test(token.letter) ? 3 : 2;
  const width = abutting ? token.text.length : reading.typed ? typedWidth : undefined;
  const digits = /^\d*/.exec(text.slice(0, width))![0];
  let value = Number(digits);
  const shortYear =
    /y/i.test(token.letter) && digits.length === 2 && (token.text.length < 3 || reading.typed);
  const hasLongYears = eraStarts(reading.locale)[0].getUTCFullYear() < 1000;
  // A year of one or three digits is a slip.
  if (reading.typed && hasLongYears && /y/i.test(token.letter) && digits.length % 2) return 0;
  if (shortYear && hasLongYears) {
    const start = reading.twoDigitYearStart + 1 - eraStarts(reading.locale)[0].getUTCFullYear();
    value = start + ((value - (start % 100) + 100) % 100);
  }
  fields[token.letter === 'L' ? 'M' : token.letter] = value;
  return digits.length;
}

function readName(text: string, letter: string, fields: Fields, { locale, typed }: DateReading): number {
  const month = /[ML]/.test(letter);
  const lists = (month ? ['M', 'L'] : [letter]).flatMap((kind) =>
    [true, false].map((long) => dateNames(kind, long, locale)),
  );
  let longest = '';
  for (const names of lists) {
    names.forEach((name, index) => {
      if (name.length <= longest.length || !comparable(text).startsWith(comparable(name))) return;
      longest = name;
      fields[month ? 'M' : letter] = month ? index + 1 : index;
    });
  }
  if (longest || !typed || !month) return longest.length;
  const digits = /^\d*/.exec(text)![0];
  fields.M = Number(digits);
  return digits.length;
}

function comparable(text: string): string {
  return text.toLowerCase().replace(/\s/g, ' ');
}

function readZone(text: string, fields: Fields, { zone, locale }: DateReading): number {
  const written = /^(?:(?:GMT|UTC)?[-+]\d\d?(?::?\d\d)?|GMT|UTC|Z\b)/.exec(text)?.[0];
  if (written) {
    fields.Z = fixedOffset(written);
    return written.length;
  }
  for (const long of [true, false]) {
    for (const season of [Date.UTC(2023, 0), Date.UTC(2023, 6)]) {
      const name = zoneName(season, zone, long, locale);
      if (!text.startsWith(name)) continue;
      fields.Z = offsetAt(season, zone);
      return name.length;
    }
  }
  return 0;
}

const LIMITS = {
  M: [1, 12],
  d: [1, 31],
  H: [0, 23],
  k: [1, 24],
  K: [0, 11],
  h: [1, 12],
  m: [0, 59],
  s: [0, 59],
  S: [0, 999],
};

function isWithinLimits(fields: Fields): boolean {
  return Object.entries(LIMITS).every(
    ([letter, [least, most]]) => !(fields[letter]! < least || fields[letter]! > most),
  );
}

function assemble(fields: Fields, { base = new Date(0), locale, zone, lenient }: DateReading): Date | null {
  const eras = eraStarts(locale);
  const eraYear = fields.y ?? fields.Y;
  const firstYear = eras.at(fields.G ?? -1)!.getUTCFullYear();
  const year = eraYear === undefined ? base.getUTCFullYear() : firstYear + eraYear - 1;
  const month = fields.M === undefined ? (eraYear === undefined ? base.getUTCMonth() : 0) : fields.M - 1;
  const dateless = (eraYear ?? fields.M) === undefined;
  let day = wallDay(year, month, fields.d ?? fields.D ?? (dateless ? base.getUTCDate() : 1));
  const weekday = fields.u === undefined ? fields.E : fields.u % 7;
  const week = fields.w ?? fields.W;
  if (week !== undefined && fields.d === undefined) {
    const rules = weekRules(locale);
    const start = firstWeekStart(year, fields.w === undefined ? month : 0, rules);
    day = new Date((start + (week - 1) * 7 + (((weekday ?? rules.firstDay) - rules.firstDay + 7) % 7)) * DAY);
  }
  const halfDayHour = fields.h === 12 ? 0 : (fields.h ?? fields.K);
  const halfDay = halfDayHour === undefined ? undefined : halfDayHour + (fields.a ?? 0) * 12;
  const hour = fields.H ?? (fields.k === 24 ? 0 : fields.k) ?? halfDay;
  const time =
    hour === undefined && (fields.m ?? fields.s ?? fields.S) === undefined
      ? ((+base % DAY) + DAY) % DAY
      : (((hour ?? 0) * 60 + (fields.m ?? 0)) * 60 + (fields.s ?? 0)) * 1000 + (fields.S ?? 0);
  const wall = +day + time;
  // Beyond this, a Date is invalid.
  if (!(Math.abs(wall) < 8e15)) return null;
  const date = fields.Z === undefined ? fromWallClock(wall, zone) : new Date(wall - fields.Z);
  if (lenient) return date;
  const exact =
    isWithinLimits(fields) &&
    (fields.d === undefined ||
      (day.getUTCDate() === fields.d && (weekday ?? day.getUTCDay()) === day.getUTCDay())) &&
    (fields.D === undefined || day.getUTCFullYear() === year) &&
    (hour === undefined || fields.Z !== undefined || +toWallClock(date, zone) === wall);
  return exact ? date : null;
}
