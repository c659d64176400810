import * as joda from '../../vendor/js-joda.js';
import { isoClasses } from '../../widgets/input/date-input/date-values.js';
import { addToJoda } from './additions.js';
import { addStoredForms } from './stored-forms.js';
import { BrowserZoneRules } from './zone-rules.js';

/*
 * `java.time` is js-joda, with the browser's time zones and Java's names for its getters.
 * The exports are constants, as a bundler would skip this module to follow a re-export.
 */

const GETTERS = `year month monthValue dayOfMonth dayOfWeek dayOfYear hour minute second nano zone offset
  value seconds epochSecond years months days id totalSeconds`.split(/\s+/);

for (const type of Object.values(joda)) {
  const prototype = typeof type === 'function' ? type.prototype : undefined;
  for (const name of GETTERS) {
    if (prototype?.[name]) prototype[`get${name[0].toUpperCase()}${name.slice(1)}`] = prototype[name];
  }
}

addToJoda();
addStoredForms();

Object.assign(joda.ZoneRulesProvider, {
  getRules: (id: string) => new BrowserZoneRules(id),
  getAvailableZoneIds: () => Intl.supportedValuesOf('timeZone'),
});
joda.ZoneId.systemDefault = () => joda.ZoneId.of(new Intl.DateTimeFormat().resolvedOptions().timeZone);

Object.assign(isoClasses, {
  valueInLocalDate: { parse: joda.LocalDate.parse },
  valueInLocalTime: { parse: joda.LocalTime.parse },
  valueInLocalDateTime: { parse: joda.LocalDateTime.parse },
  valueInZonedDateTime: { parse: joda.ZonedDateTime.parse },
});

export const TemporalAdjusters = joda.TemporalAdjusters;
export const Clock = joda.Clock;
export type Clock = joda.Clock;
export const DateTimeException = joda.DateTimeException;
export type DateTimeException = joda.DateTimeException;
export const DayOfWeek = joda.DayOfWeek;
export type DayOfWeek = joda.DayOfWeek;
export const Duration = joda.Duration;
export type Duration = joda.Duration;
export const Instant = joda.Instant;
export type Instant = joda.Instant;
export const LocalDate = joda.LocalDate;
export type LocalDate = joda.LocalDate;
export const LocalDateTime = joda.LocalDateTime;
export type LocalDateTime = joda.LocalDateTime;
export const LocalTime = joda.LocalTime;
export type LocalTime = joda.LocalTime;
export const Month = joda.Month;
export type Month = joda.Month;
export const MonthDay = joda.MonthDay;
export type MonthDay = joda.MonthDay;
export const OffsetDateTime = joda.OffsetDateTime;
export type OffsetDateTime = joda.OffsetDateTime;
export const Period = joda.Period;
export type Period = joda.Period;
export const Year = joda.Year;
export type Year = joda.Year;
export const YearMonth = joda.YearMonth;
export type YearMonth = joda.YearMonth;
export const ZonedDateTime = joda.ZonedDateTime;
export type ZonedDateTime = joda.ZonedDateTime;
export const ZoneId = joda.ZoneId;
export type ZoneId = joda.ZoneId;
export const ZoneOffset = joda.ZoneOffset;
export type ZoneOffset = joda.ZoneOffset;
export const ChronoField = joda.ChronoField;
export type ChronoField = joda.ChronoField;
export const ChronoUnit = joda.ChronoUnit;
export type ChronoUnit = joda.ChronoUnit;
export const DateTimeParseException = joda.DateTimeParseException;
export type DateTimeParseException = joda.DateTimeParseException;

export const TextStyle = joda.TextStyle;
export type TextStyle = joda.TextStyle;
export const ResolverStyle = joda.ResolverStyle;
export type ResolverStyle = joda.ResolverStyle;
export const IsoFields = joda.IsoFields;
