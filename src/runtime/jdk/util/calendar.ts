import type { StoredForm } from '../../core/stored-form.js';
import { dateNames } from '../../format/date-symbols.js';
import { languageTag } from '../../format/locale.js';
import { DAY, dayNumber, fromWallClock, toWallClock, wallDay } from '../../format/time-zone.js';
import { weekOfMonth, weekOfYear, type WeekRules, weekRules } from '../../format/weeks.js';
import { hashOf } from '../language/equality.js';
import { IllegalArgumentException } from '../language/exceptions.js';
import type { Dynamic, int, long } from '../language/types.js';
import { CalendarConstants } from './calendar-constants.js';
import { Locale } from './locale.js';
import { TimeZone } from './time-zone.js';

const HOUR = 3_600_000;
/** How far one step of each field moves a clock, by the field's number. */
const STEPS = [0, 0, 0, 7 * DAY, 7 * DAY, DAY, DAY, DAY, 7 * DAY, 12 * HOUR, HOUR, HOUR, 60_000, 1000, 1];
const MAXIMA = [1, 292278994, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999];
const MINIMA = [0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0];

/** Java's lenient Gregorian calendar. */
export class Calendar extends CalendarConstants {
  #zone: TimeZone;
  #rules: WeekRules;
  #time = Date.now();
  /** Year, month and day as they were set. They may be out of range until the time is next read. */
  #pending: number[] | undefined;
  /** Until the time is first read, Java does not know the week, and a day of the week loses to the day of the month. */
  #lacksWeek = false;
  /** Whether 30 February rolls over into March. */
  lenient: boolean = true;

  /** Takes a zone, a locale, both, or a date and time by its fields. */
  constructor(...args: Dynamic[]) {
    super();
    this.#zone = args.find((arg) => arg instanceof TimeZone) ?? TimeZone.getDefault();
    this.#rules = weekRules(languageTag(args.find((arg) => arg?.toLanguageTag)));
    if (typeof args[0] !== 'number') return;
    this.clear();
    this.set(args[0], args[1], ...args.slice(2));
    this.#lacksWeek = true;
  }

  static getInstance(...zoneAndLocale: unknown[]): Calendar {
    return new Calendar(...zoneAndLocale);
  }

  get timeInMillis(): long {
    this.#lacksWeek = false;
    if (this.#pending) {
      const [year, month, day] = this.#pending;
      const clock = +this.#wall - dayNumber(this.#wall) * DAY;
      const isReal = wallDay(year, month, day).getUTCMonth() === month && day > 0 && day < 32;
      if (!this.lenient && !isReal)
        throw new IllegalArgumentException(month < 0 || month > 11 ? 'MONTH' : 'DAY_OF_MONTH');
      this.#pending = undefined;
      this.#wall = +wallDay(year, month, day) + clock;
    }
    return this.#time;
  }

  set timeInMillis(time: long) {
    this.#pending = undefined;
    this.#time = Number(time);
  }

  get time(): Date {
    return new Date(this.timeInMillis);
  }

  set time(date: Date) {
    this.timeInMillis = date.getTime();
  }

  get timeZone(): TimeZone {
    return this.#zone;
  }

  set timeZone(zone: TimeZone) {
    this.#zone = zone;
  }

  get firstDayOfWeek(): int {
    return this.#rules.firstDay + 1;
  }

  set firstDayOfWeek(day: int) {
    this.#rules = { ...this.#rules, firstDay: day - 1 };
  }

  get #wall(): Date {
    return toWallClock(this.#time, this.#zone.id);
  }

  set #wall(wall: Date | number) {
    this.#time = +fromWallClock(wall, this.#zone.id);
  }

  get(field: int): int {
    const wall = toWallClock(this.timeInMillis, this.#zone.id);
    const [year, day, hour] = [wall.getUTCFullYear(), wall.getUTCDate(), wall.getUTCHours()];
    const dayOfYear = dayNumber(wall) - dayNumber(wallDay(year, 0, 0));
    const weeks = [weekOfYear(wall, this.#rules)[0], weekOfMonth(wall, this.#rules)];
    const date = [
      1,
      year,
      wall.getUTCMonth(),
      ...weeks,
      day,
      dayOfYear,
      wall.getUTCDay() + 1,
      Math.ceil(day / 7),
    ];
    const clock = [
      Number(hour >= 12),
      hour % 12,
      hour,
      wall.getUTCMinutes(),
      wall.getUTCSeconds(),
      wall.getUTCMilliseconds(),
    ];
    if (field === Calendar.ZONE_OFFSET) return this.#zone.rawOffset;
    if (field === Calendar.DST_OFFSET) return +wall - this.#time - this.#zone.rawOffset;
    if (field < 0 || field >= STEPS.length) throw new IllegalArgumentException(`No calendar field ${field}`);
    return [...date, ...clock][field];
  }

  /** Sets one field, or a year, month and day with an optional hour, minute and second. */
  set(first: int, second: int, ...rest: int[]): void {
    if (rest.length > 0) {
      this.#pending = [first, second, rest[0]];
      rest.slice(1).forEach((value, at) => this.set(Calendar.HOUR_OF_DAY + at, value));
      return;
    }
    const part = [Calendar.YEAR, Calendar.MONTH, Calendar.DATE].indexOf(first);
    if (part >= 0) {
      this.#pending ??= [this.#wall.getUTCFullYear(), this.#wall.getUTCMonth(), this.#wall.getUTCDate()];
      this.#pending[part] = second;
      return;
    }
    if (first === Calendar.DAY_OF_WEEK && this.#lacksWeek) return;
    // A day of the week is the one within the current week, wherever that starts.
    const place = (value: int): int =>
      first === Calendar.DAY_OF_WEEK ? (value - this.firstDayOfWeek + 7) % 7 : value;
    const steps = place(second) - place(this.get(first));
    this.#wall = +this.#wall + steps * STEPS[first];
  }

  add(field: int, amount: int): void {
    const day = this.get(Calendar.DATE);
    if (field >= Calendar.HOUR) this.#time += amount * STEPS[field];
    else if (field > Calendar.MONTH) this.#wall = +this.#wall + amount * STEPS[field];
    else {
      this.set(Calendar.DATE, 1);
      this.set(field, this.get(field) + amount);
      this.set(Calendar.DATE, Math.min(day, this.getActualMaximum(Calendar.DATE)));
    }
  }

  roll(field: int, amount: unknown): void {
    const [least, now] = [this.getActualMinimum(field), this.get(field)];
    const size = this.getActualMaximum(field) - least + 1;
    const steps = amount === false ? -1 : Number(amount);
    this.add(field, ((((now - least + steps) % size) + size) % size) + least - now);
  }

  /** Clears one field of the clock, or all fields. */
  clear(field?: int): void {
    if (field !== undefined) return this.set(field, field === Calendar.YEAR ? 1970 : MINIMA[field]);
    this.#pending = undefined;
    this.#wall = 0;
  }

  getActualMaximum(field: int): int {
    const year = this.get(Calendar.YEAR);
    if (field === Calendar.DATE) return wallDay(year, this.get(Calendar.MONTH) + 1, 0).getUTCDate();
    if (field === Calendar.DAY_OF_YEAR) return this.isLeapYear(year) ? 366 : 365;
    if (field === Calendar.WEEK_OF_MONTH)
      return weekOfMonth(wallDay(year, this.get(Calendar.MONTH) + 1, 0), this.#rules);
    if (field !== Calendar.WEEK_OF_YEAR) return MAXIMA[field];
    return Math.max(...[24, 31].map((day) => weekOfYear(wallDay(year, 11, day), this.#rules)[0]));
  }

  getActualMinimum(field: int): int {
    return MINIMA[field];
  }

  getMaximum(field: int): int {
    return MAXIMA[field];
  }

  getMinimum(field: int): int {
    return MINIMA[field];
  }

  isLeapYear(year: int): boolean {
    return wallDay(year, 1, 29).getUTCMonth() === 1;
  }

  compareTo(other: Calendar): int {
    return Math.sign(this.timeInMillis - other.timeInMillis);
  }

  before(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) < 0;
  }

  after(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) > 0;
  }

  equals(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) === 0;
  }

  /** The name of the month, the day of the week or the half of the day. */
  getDisplayName(field: int, style: int, locale: Locale): string | null {
    const letter = { [Calendar.MONTH]: 'M', [Calendar.DAY_OF_WEEK]: 'E', [Calendar.AM_PM]: 'a' }[field];
    return letter
      ? dateNames(letter, style === Calendar.LONG, languageTag(locale))[
          this.get(field) - Number(letter === 'E')
        ]
      : null;
  }

  hashCode(): int {
    return hashOf(this.time);
  }

  get minimalDaysInFirstWeek(): int {
    return this.#rules.minimalDays;
  }

  set minimalDaysInFirstWeek(days: int) {
    this.#rules = { ...this.#rules, minimalDays: days };
  }

  clone(): Calendar {
    const copy = new Calendar(this.#zone);
    copy.#rules = this.#rules;
    copy.timeInMillis = this.timeInMillis;
    return copy;
  }

  /** @internal */
  static $revive(stored: string): Calendar {
    const [time, zone, rules, lenient] = JSON.parse(stored) as [long, string, WeekRules, boolean];
    const calendar = Object.assign(new Calendar(TimeZone.getTimeZone(zone)), { timeInMillis: time, lenient });
    calendar.#rules = rules;
    return calendar;
  }

  /** @internal */
  $stored(): StoredForm {
    return {
      kind: 'java.Calendar',
      value: JSON.stringify([Number(this.timeInMillis), this.#zone.id, this.#rules, this.lenient]),
      content: { time: this.time },
    };
  }
}
