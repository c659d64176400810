import type { int } from '../language/types.js';

/** The numbers of a calendar's fields, months and days. */
export class CalendarConstants {
  static readonly ERA: int = 0;
  static readonly YEAR: int = 1;
  static readonly MONTH: int = 2;
  static readonly WEEK_OF_YEAR: int = 3;
  static readonly WEEK_OF_MONTH: int = 4;
  static readonly DATE: int = 5;
  static readonly DAY_OF_YEAR: int = 6;
  static readonly DAY_OF_WEEK: int = 7;
  static readonly DAY_OF_WEEK_IN_MONTH: int = 8;
  static readonly AM_PM: int = 9;
  static readonly HOUR: int = 10;
  static readonly HOUR_OF_DAY: int = 11;
  static readonly MINUTE: int = 12;
  static readonly SECOND: int = 13;
  static readonly MILLISECOND: int = 14;
  static readonly ZONE_OFFSET: int = 15;
  static readonly DST_OFFSET: int = 16;
  static readonly DAY_OF_MONTH: int = 5;
  static readonly SHORT: int = 1;
  static readonly LONG: int = 2;
  static readonly AM: int = 0;
  static readonly PM: int = 1;
  static readonly JANUARY: int = 0;
  static readonly FEBRUARY: int = 1;
  static readonly MARCH: int = 2;
  static readonly APRIL: int = 3;
  static readonly MAY: int = 4;
  static readonly JUNE: int = 5;
  static readonly JULY: int = 6;
  static readonly AUGUST: int = 7;
  static readonly SEPTEMBER: int = 8;
  static readonly OCTOBER: int = 9;
  static readonly NOVEMBER: int = 10;
  static readonly DECEMBER: int = 11;
  static readonly SUNDAY: int = 1;
  static readonly MONDAY: int = 2;
  static readonly TUESDAY: int = 3;
  static readonly WEDNESDAY: int = 4;
  static readonly THURSDAY: int = 5;
  static readonly FRIDAY: int = 6;
  static readonly SATURDAY: int = 7;
}
