import { method } from '../language/invoke.js';
import type { Dynamic } from '../language/types.js';
import { Instant, LocalDate, LocalDateTime, LocalTime, ZoneId } from '../time/classes.js';
import { TimeZone } from '../util/time-zone.js';

type Conversion<R> = (target: unknown, ...args: unknown[]) => R;

function isDate(target: unknown): target is Date {
  return target instanceof Date;
}

function isDateOrCalendar(target: Dynamic): target is Dynamic {
  return isDate(target) || typeof target?.timeInMillis === 'number';
}

export const toInstant: Conversion<Instant> = /* @__PURE__ */ method('toInstant', isDateOrCalendar, (date) =>
  Instant.ofEpochMilli(+(date.time ?? date)),
);
export const toZoneId: Conversion<ZoneId> = /* @__PURE__ */ method(
  'toZoneId',
  (zone): zone is TimeZone => zone instanceof TimeZone,
  (zone) => ZoneId.of(zone.id),
);

function local(date: Date): LocalDateTime {
  return LocalDateTime.ofInstant(Instant.ofEpochMilli(+date), ZoneId.systemDefault());
}

// Those of the dates in `java.sql`.
export const toLocalDateTime: Conversion<LocalDateTime> = /* @__PURE__ */ method(
  'toLocalDateTime',
  isDate,
  (date) => local(date),
);
export const toLocalDate: Conversion<LocalDate> = /* @__PURE__ */ method('toLocalDate', isDate, (date) =>
  local(date).toLocalDate(),
);
export const toLocalTime: Conversion<LocalTime> = /* @__PURE__ */ method('toLocalTime', isDate, (date) =>
  local(date).toLocalTime(),
);
