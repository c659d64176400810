import type { StoredForm } from '../../core/stored-form.js';
import * as joda from '../../vendor/js-joda.js';

/** The classes of `java.time` that the session keeps as their text, each with its static method that reads that. */
export const READERS = {
  Duration: 'parse',
  Instant: 'parse',
  LocalDate: 'parse',
  LocalDateTime: 'parse',
  LocalTime: 'parse',
  MonthDay: 'parse',
  OffsetDateTime: 'parse',
  Period: 'parse',
  Year: 'parse',
  YearMonth: 'parse',
  ZonedDateTime: 'parse',
  DayOfWeek: 'valueOf',
  Month: 'valueOf',
  ZoneId: 'of',
} as const;

/** What EL can read of such a value on a page without Java. */
const FIELDS = ['year', 'monthValue', 'dayOfMonth', 'hour', 'minute', 'second'];

export function addStoredForms(): void {
  for (const name of Object.keys(READERS) as (keyof typeof READERS)[]) {
    function $stored(this: Record<string, (() => unknown) | undefined>): StoredForm {
      const content = Object.fromEntries(
        FIELDS.filter((field) => this[field]).map((field) => [field, this[field]!()]),
      );
      return { kind: `time.${name}`, value: String(this), content };
    }
    Object.assign(joda[name].prototype, { $stored });
  }
}
