/* The everyday part of Joda-Time, over `java.time`. */
import { languageTag } from '../../format/locale.js';
import { zoneId } from '../../format/time-zone.js';
import { hashOf } from '../language/equality.js';
import { IllegalArgumentException } from '../language/exceptions.js';
import type { Dynamic, int, long } from '../language/types.js';
import { DateFormat } from '../text/date-format.js';
import {
  ChronoUnit,
  Instant,
  LocalDate,
  LocalDateTime,
  ZoneId,
  type ZonedDateTime,
} from '../time/classes.js';
import type { Locale } from '../util/locale.js';

const zone = (): ZoneId => ZoneId.of(zoneId(undefined) || ZoneId.systemDefault().id());

function momentOf(parts: readonly Dynamic[]): ZonedDateTime {
  const [first = Date.now()] = parts;
  if (parts.length > 2) {
    const [year, month, day, hour = 0, minute = 0, second = 0, milli = 0] = parts;
    return LocalDateTime.of(year, month, day, hour, minute, second, milli * 1e6).atZone(zone());
  }
  if (first instanceof JodaValue) return first.moment;
  if (typeof first !== 'string') {
    const time = first?.toEpochSecond ? first.toInstant().toEpochMilli() : (first?.timeInMillis ?? first);
    return Instant.ofEpochMilli(Number(time ?? Date.now())).atZone(zone());
  }
  const time = Date.parse(/^[\d-]+$/.test(first) ? `${first}T00:00` : first);
  if (Number.isNaN(time)) throw new IllegalArgumentException(`Invalid format: "${first}"`);
  if (/(?:Z|T.*[+-].*)$/.test(first)) return momentOf([time]);
  return (first.includes('T') ? LocalDateTime.parse(first) : LocalDate.parse(first).atStartOfDay()).atZone(
    zone(),
  );
}

/** What a day and a moment share. `Self` is the class itself. */
export abstract class JodaValue<Self> {
  /** @internal */
  readonly moment: ZonedDateTime;

  protected constructor(moment: ZonedDateTime) {
    this.moment = moment;
  }

  /** @internal */
  protected at(moment: ZonedDateTime): Self {
    return Reflect.construct(this.constructor, [moment]);
  }

  get year(): int {
    return this.moment.year();
  }

  get monthOfYear(): int {
    return this.moment.monthValue();
  }

  get dayOfMonth(): int {
    return this.moment.dayOfMonth();
  }

  get dayOfWeek(): int {
    return this.moment.dayOfWeek().value();
  }

  get dayOfYear(): int {
    return this.moment.dayOfYear();
  }

  plusYears(count: int): Self {
    return this.at(this.moment.plusYears(count));
  }

  plusMonths(count: int): Self {
    return this.at(this.moment.plusMonths(count));
  }

  plusWeeks(count: int): Self {
    return this.plusDays(count * 7);
  }

  plusDays(count: int): Self {
    return this.at(this.moment.plusDays(count));
  }

  minusYears(count: int): Self {
    return this.plusYears(-count);
  }

  minusMonths(count: int): Self {
    return this.plusMonths(-count);
  }

  minusWeeks(count: int): Self {
    return this.plusWeeks(-count);
  }

  minusDays(count: int): Self {
    return this.plusDays(-count);
  }

  withYear(year: int): Self {
    return this.at(this.moment.withYear(year));
  }

  withMonthOfYear(month: int): Self {
    return this.at(this.moment.withMonth(month));
  }

  withDayOfMonth(day: int): Self {
    return this.at(this.moment.withDayOfMonth(day));
  }

  withDayOfWeek(day: int): Self {
    return this.plusDays(day - this.dayOfWeek);
  }

  compareTo(other: Self): int {
    return Math.sign(+this.toDate() - +(other as JodaValue<Self>).toDate());
  }

  isBefore(other: Self): boolean {
    return this.compareTo(other) < 0;
  }

  isAfter(other: Self): boolean {
    return this.compareTo(other) > 0;
  }

  isEqual(other: Self): boolean {
    return this.compareTo(other) === 0;
  }

  equals(other: unknown): boolean {
    return other?.constructor === this.constructor && this.isEqual(other as Self);
  }

  hashCode(): int {
    return hashOf(this.toDate());
  }

  toDate(): Date {
    return new Date(this.moment.toInstant().toEpochMilli());
  }

  /** In a pattern, or as ISO 8601. */
  toString(format?: string | JodaFormatter): string {
    if (format === undefined) return this.isoText;
    return (typeof format === 'string' ? DateTimeFormat.forPattern(format) : format).print(this);
  }

  /** @internal */
  protected get isoText(): string {
    return this.toString("yyyy-MM-dd'T'HH:mm:ss.SSS") + this.moment.offset().id();
  }
}

export class JodaDateTime extends JodaValue<JodaDateTime> {
  static readonly className: string = 'org.joda.time.DateTime';

  constructor(moment?: Dynamic);
  constructor(year: int, month: int, day: int, hour: int, minute: int, second?: int, milli?: int);
  constructor(...parts: Dynamic[]) {
    super(momentOf(parts));
  }

  static now(): JodaDateTime {
    return new JodaDateTime();
  }

  static parse(text: string, format?: JodaFormatter): JodaDateTime {
    return format ? format.parseDateTime(text) : new JodaDateTime(text);
  }

  get hourOfDay(): int {
    return this.moment.hour();
  }

  get minuteOfHour(): int {
    return this.moment.minute();
  }

  get secondOfMinute(): int {
    return this.moment.second();
  }

  get millis(): long {
    return +this.toDate();
  }

  plusHours(count: int): JodaDateTime {
    return this.plusMinutes(count * 60);
  }

  plusMinutes(count: int): JodaDateTime {
    return this.plusSeconds(count * 60);
  }

  plusSeconds(count: int): JodaDateTime {
    return this.at(this.moment.plusSeconds(count));
  }

  minusHours(count: int): JodaDateTime {
    return this.plusHours(-count);
  }

  minusMinutes(count: int): JodaDateTime {
    return this.plusMinutes(-count);
  }

  minusSeconds(count: int): JodaDateTime {
    return this.plusSeconds(-count);
  }

  withTime(hour: int, minute: int, second: int, milli: int): JodaDateTime {
    return new JodaDateTime(this.year, this.monthOfYear, this.dayOfMonth, hour, minute, second, milli);
  }

  withTimeAtStartOfDay(): JodaDateTime {
    return this.withTime(0, 0, 0, 0);
  }

  isBeforeNow(): boolean {
    return this.isBefore(new JodaDateTime());
  }

  isAfterNow(): boolean {
    return this.isAfter(new JodaDateTime());
  }

  toLocalDate(): JodaLocalDate {
    return new JodaLocalDate(this);
  }
}

export class JodaLocalDate extends JodaValue<JodaLocalDate> {
  static readonly className: string = 'org.joda.time.LocalDate';

  constructor(moment?: Dynamic);
  constructor(year: int, month: int, day: int);
  constructor(...parts: Dynamic[]) {
    super(momentOf(parts).toLocalDate().atStartOfDay(zone()));
  }

  static now(): JodaLocalDate {
    return new JodaLocalDate();
  }

  static fromDateFields(date: Date): JodaLocalDate {
    return new JodaLocalDate(date);
  }

  static parse(text: string, format?: JodaFormatter): JodaLocalDate {
    return JodaDateTime.parse(text, format).toLocalDate();
  }

  toDateTimeAtStartOfDay(): JodaDateTime {
    return new JodaDateTime(this);
  }

  /** @internal */
  protected override get isoText(): string {
    return this.moment.toLocalDate().toString();
  }
}

export class JodaFormatter {
  constructor(
    private readonly pattern: string,
    private readonly locale?: Locale,
  ) {}

  withLocale(locale: Locale): JodaFormatter {
    return new JodaFormatter(this.pattern, locale);
  }

  print(value: Dynamic): string {
    return this.#format.format(new JodaDateTime(value).toDate());
  }

  parseDateTime(text: string): JodaDateTime {
    try {
      return new JodaDateTime(Object.assign(this.#format, { lenient: false }).parse(text));
    } catch {
      throw new IllegalArgumentException(`Invalid format: "${text}"`);
    }
  }

  parseLocalDate(text: string): JodaLocalDate {
    return this.parseDateTime(text).toLocalDate();
  }

  /** Joda's `Y` is the year, not that of the week. */
  get #format(): DateFormat {
    const pattern = this.pattern.replace(/'[^']*'|Y/g, (part) => (part === 'Y' ? 'y' : part));
    return new DateFormat(pattern, languageTag(this.locale));
  }
}

export class DateTimeFormat {
  static forPattern(pattern: string): JodaFormatter {
    return new JodaFormatter(pattern);
  }
}

/** `Days`, `Months`, `Years` and `Hours`: a count of whole units. */
export class JodaCount {
  private constructor(private readonly count: int) {}

  static #between(unit: ChronoUnit, start: Dynamic, end: Dynamic): JodaCount {
    return new JodaCount(unit.between(start.moment, end.moment));
  }

  static daysBetween(start: Dynamic, end: Dynamic): JodaCount {
    return JodaCount.#between(ChronoUnit.DAYS, start, end);
  }

  static monthsBetween(start: Dynamic, end: Dynamic): JodaCount {
    return JodaCount.#between(ChronoUnit.MONTHS, start, end);
  }

  static yearsBetween(start: Dynamic, end: Dynamic): JodaCount {
    return JodaCount.#between(ChronoUnit.YEARS, start, end);
  }

  static hoursBetween(start: Dynamic, end: Dynamic): JodaCount {
    return JodaCount.#between(ChronoUnit.HOURS, start, end);
  }

  get days(): int {
    return this.count;
  }

  get months(): int {
    return this.count;
  }

  get years(): int {
    return this.count;
  }

  get hours(): int {
    return this.count;
  }
}
