import type { StoredForm } from '../../core/stored-form.js';
import { IllegalArgumentException, present } from '../language/exceptions.js';
import type { Dynamic, int } from '../language/types.js';
import { Dates, newDate } from '../util/factories.js';

/* The dates of `java.sql` are dates to everyone, and differ in how they print. */

const two = (part: string | number): string => String(part).padStart(2, '0');
const dayText = (date: Date): string =>
  `${String(date.getFullYear()).padStart(4, '0')}-${two(date.getMonth() + 1)}-${two(date.getDate())}`;
const timeText = (date: Date): string =>
  [date.getHours(), date.getMinutes(), date.getSeconds()].map(two).join(':');

/** The statics that the three share. */
export class SqlDates {
  static from(instant: { toEpochMilli(): number }): Date {
    return Dates.from(instant);
  }

  /** Takes a local date, a local time or both, as text or as an object of `java.time`. */
  static valueOf(local: unknown): Date {
    const [, year = 1970, month = 1, day = 1, time] =
      /^(?:(\d{4})-(\d\d?)-(\d\d?))?[T ]?(\d\d:\d\d[\d:.]*)?$/.exec(String(present(local)).trim()) ?? [];
    const date = new Date(`${year}-${two(month)}-${two(day)}T${time ?? '00:00'}`);
    if (Number.isNaN(+date) || (typeof year === 'number' && !time))
      throw new IllegalArgumentException(`"${String(local)}" is not of the form yyyy-mm-dd hh:mm:ss`);
    return date;
  }
}

export class SqlDate extends Date {
  static readonly className: string = 'java.sql.Date';

  constructor(...args: Dynamic[]) {
    super(args[0] instanceof Date ? args[0] : newDate(...args));
  }

  static override valueOf(local: unknown): SqlDate {
    return new SqlDate(SqlDates.valueOf(local));
  }

  override toString(): string {
    return dayText(this);
  }

  /** @internal */
  $stored(): StoredForm {
    return { kind: 'java.SqlDate', value: +this, content: new Date(+this) };
  }
}

export class SqlTime extends Date {
  static readonly className: string = 'java.sql.Time';

  constructor(time: Dynamic, minute?: int, second?: int) {
    super(minute === undefined ? Number(time) : new Date(1970, 0, 1, time, minute, second));
  }

  static override valueOf(local: unknown): SqlTime {
    return new SqlTime(SqlDates.valueOf(local));
  }

  override toString(): string {
    return timeText(this);
  }

  /** @internal */
  $stored(): StoredForm {
    return { kind: 'java.SqlTime', value: +this, content: new Date(+this) };
  }
}

export class Timestamp extends Date {
  static readonly className: string = 'java.sql.Timestamp';

  constructor(...args: Dynamic[]) {
    super(args[0] instanceof Date ? args[0] : newDate(...args));
  }

  static from(instant: { toEpochMilli(): number }): Timestamp {
    return new Timestamp(instant.toEpochMilli());
  }

  static override valueOf(local: unknown): Timestamp {
    return new Timestamp(SqlDates.valueOf(local));
  }

  override toString(): string {
    const fraction = String(this.getMilliseconds())
      .padStart(3, '0')
      .replace(/(?<=.)0+$/, '');
    return `${dayText(this)} ${timeText(this)}.${fraction}`;
  }

  /** @internal */
  $stored(): StoredForm {
    return { kind: 'java.Timestamp', value: +this, content: new Date(+this) };
  }
}
