import { languageTag } from '../../format/locale.js';
import { DAY } from '../../format/time-zone.js';
import { weekOfMonth, weekOfYear, weekRules, type WeekRules } from '../../format/weeks.js';
import * as joda from '../../vendor/js-joda.js';
import type { Dynamic, int } from '../language/types.js';
import { Locale } from '../util/locale.js';

/** Where a week starts, and which week is a year's first. */
export class WeekFields {
  static readonly ISO: WeekFields = /* @__PURE__ */ new WeekFields({ firstDay: 1, minimalDays: 4 });
  static readonly SUNDAY_START: WeekFields = /* @__PURE__ */ new WeekFields({ firstDay: 0, minimalDays: 1 });

  private constructor(private readonly rules: WeekRules) {}

  static of(locale: Locale): WeekFields;
  static of(firstDay: joda.DayOfWeek, minimalDays: int): WeekFields;
  static of(first: Dynamic, minimalDays?: int): WeekFields {
    return new WeekFields(
      minimalDays ? { firstDay: first.value() % 7, minimalDays } : weekRules(languageTag(first)),
    );
  }

  getFirstDayOfWeek(): joda.DayOfWeek {
    return joda.DayOfWeek.of(this.rules.firstDay || 7);
  }

  dayOfWeek(): joda.TemporalField {
    return field((day) => ((day.getUTCDay() - this.rules.firstDay + 7) % 7) + 1, 1);
  }

  weekOfMonth(): joda.TemporalField {
    return field((day) => weekOfMonth(day, this.rules), 7);
  }

  weekOfWeekBasedYear(): joda.TemporalField {
    return field((day) => weekOfYear(day, this.rules)[0], 7);
  }

  /** Unlike the week-based year's, this count does not go on into the next year, and may start at 0. */
  weekOfYear(): joda.TemporalField {
    return field((day) => {
      const [week, year] = weekOfYear(day, this.rules);
      if (year === day.getUTCFullYear()) return week;
      return year < day.getUTCFullYear() ? 0 : weekOfYear(new Date(+day - 7 * DAY), this.rules)[0] + 1;
    }, 7);
  }
}

/** A field that is read from a day, and of which one step is a number of days. */
function field(read: (day: Date) => int, days: int): joda.TemporalField {
  const getFrom = (date: joda.Temporal): int =>
    read(new Date(date.getLong(joda.ChronoField.EPOCH_DAY) * DAY));
  return Object.assign(Object.create(joda.TemporalField.prototype), {
    getFrom,
    isSupportedBy: (date: joda.Temporal) => date.isSupported(joda.ChronoField.EPOCH_DAY),
    rangeRefinedBy: () => joda.ValueRange.of(0, 54),
    adjustInto: (date: joda.Temporal, value: int) =>
      date.plus((value - getFrom(date)) * days, joda.ChronoUnit.DAYS),
  });
}
