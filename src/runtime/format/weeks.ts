import { cached, regionOf } from './locale.js';
import { DAY, dayNumber, wallDay } from './time-zone.js';

export interface WeekRules {
  /** 0 is Sunday. */
  firstDay: number;
  /** How many days of a year its first week must have. */
  minimalDays: number;
}

interface WeekInfoSource {
  getWeekInfo?(): { firstDay: number };
  weekInfo?: { firstDay: number };
}

const ISO_WEEK_REGIONS = 'AT BE BG CH CZ DE DK EE ES FI FR GB GR HU IE IS IT LI LT LU NL NO PL PT RU SE SK';

export const weekRules = /* @__PURE__ */ cached((tag): WeekRules => {
  const locale = new Intl.Locale(tag) as WeekInfoSource;
  const iso = ISO_WEEK_REGIONS.includes(regionOf(tag));
  const firstDay = (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? Number(iso);
  return { firstDay: firstDay % 7, minimalDays: iso ? 4 : 1 };
});

/** The day number on which week 1 of a month starts. That of January is also the year's. */
export function firstWeekStart(year: number, month: number, { firstDay, minimalDays }: WeekRules): number {
  const anchor = wallDay(year, month, minimalDays);
  return dayNumber(anchor) - ((anchor.getUTCDay() - firstDay + 7) % 7);
}

export function weekOfMonth(wall: Date, rules: WeekRules): number {
  const start = firstWeekStart(wall.getUTCFullYear(), wall.getUTCMonth(), rules);
  return Math.floor((dayNumber(wall) - start) / 7) + 1;
}

/** Near New Year, a week may count to the year before or after. */
export function weekOfYear(wall: Date, rules: WeekRules): [week: number, year: number] {
  let year = wall.getUTCFullYear() + 1;
  while (firstWeekStart(year, 0, rules) * DAY > +wall) year--;
  return [Math.floor((dayNumber(wall) - firstWeekStart(year, 0, rules)) / 7) + 1, year];
}
