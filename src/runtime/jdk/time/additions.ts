import { dateNames } from '../../format/date-symbols.js';
import { languageTag } from '../../format/locale.js';
import * as joda from '../../vendor/js-joda.js';
import { hashOf } from '../language/equality.js';
import type { Dynamic, long } from '../language/types.js';
import { Locale } from '../util/locale.js';
import { Stream } from '../util/stream.js';

/* What Java's `java.time` has and js-joda lacks. The compiler reads `XAdditions` as a part of the class `X`. */

interface Named {
  getDisplayName(style: joda.TextStyle, locale: Locale): string;
}

export interface MonthAdditions extends Named {}

export interface DayOfWeekAdditions extends Named {}

export interface DurationAdditions {
  toSeconds(): long;
  truncatedTo(unit: joda.ChronoUnit): joda.Duration;
}

export interface LocalDateAdditions {
  datesUntil(end: joda.LocalDate, step?: joda.Period): Stream<joda.LocalDate>;
}

export interface DateTimeFormatterAdditions {
  withLocale(locale: Locale): joda.DateTimeFormatter;
  withZone(zone: joda.ZoneId): joda.DateTimeFormatter;
}

function displayName(letter: string, index: number, style: joda.TextStyle, locale: Locale): string {
  const name = dateNames(letter, isFull(style), languageTag(locale))[index];
  return style === joda.TextStyle.NARROW ? name[0].toUpperCase() : name;
}

export function isFull(style: unknown): boolean {
  return style === joda.TextStyle.FULL || style === joda.TextStyle.FULL_STANDALONE;
}

export function addToJoda(): void {
  Object.assign(joda.Duration.prototype, {
    toSeconds: joda.Duration.prototype.seconds,
    truncatedTo(this: joda.Duration, unit: joda.ChronoUnit) {
      const nanos = (length: joda.Duration): bigint =>
        BigInt(length.seconds()) * 1_000_000_000n + BigInt(length.nano());
      return this.minusNanos(Number(nanos(this) % nanos(unit.duration())));
    },
  });
  Object.assign(joda.Month.prototype, {
    getDisplayName(this: joda.Month, style: joda.TextStyle, locale: Locale) {
      return displayName(style === joda.TextStyle.FULL_STANDALONE ? 'L' : 'M', this.ordinal(), style, locale);
    },
  });
  Object.assign(joda.DayOfWeek.prototype, {
    getDisplayName(this: joda.DayOfWeek, style: joda.TextStyle, locale: Locale) {
      return displayName('E', this.value() % 7, style, locale);
    },
  });
  Object.assign(joda.LocalDate.prototype, {
    datesUntil(this: joda.LocalDate, end: joda.LocalDate, step = joda.Period.ofDays(1)) {
      return Stream.iterate(0, (count) => count + 1)
        .map((count) => this.plus(step.multipliedBy(count)))
        .takeWhile((date) => date.isBefore(end));
    },
  });
  Object.assign(joda.DateTimeFormatter.prototype, {
    // A formatter with names in it has its own `withLocale`. The others look the same everywhere.
    withLocale(this: joda.DateTimeFormatter) {
      return this;
    },
    withZone(this: joda.DateTimeFormatter, zone: joda.ZoneId) {
      const format = (value: Dynamic): string =>
        this.format(
          value instanceof joda.Instant ? value.atZone(zone) : (value.withZoneSameInstant?.(zone) ?? value),
        );
      return Object.assign(Object.create(this), { format, _overrideZone: zone });
    },
  });
  // Without a hash code, equal values would be different keys.
  for (const type of [joda.YearMonth, joda.Year, joda.MonthDay, joda.Duration] as Dynamic[]) {
    type.prototype.hashCode = function () {
      if (this instanceof joda.YearMonth) return this.year() ^ (this.monthValue() << 27);
      return this instanceof joda.Year ? this.value() : hashOf(String(this));
    };
  }
}
