import { prop, type Property } from '../../../core/property.js';
import { offsetText } from '../../../format/date-symbols.js';
import { toDate } from '../../../format/iso-date.js';
import { fixedOffset, toWallClock } from '../../../format/time-zone.js';

/** ISO text, or an object that prints as such, like those of `Temporal`. */
export type IsoValue = string | { toString(): string };

interface IsoClass {
  from?(text: string): IsoValue;
  parse?(text: string): IsoValue;
}

export const dateProperty = (): Property<Date | null> => prop.any(null, (value) => toDate(value));

/** Other views of the value. Each reads as ISO text, or as the class of the object last assigned to it. */
export const isoProperties = () => ({
  valueInLocalDate: prop.any<IsoValue | null>(null),
  valueInLocalTime: prop.any<IsoValue | null>(null),
  valueInLocalDateTime: prop.any<IsoValue | null>(null),
  valueInZonedDateTime: prop.any<IsoValue | null>(null),
});

/** The classes that those views read as by default, by property. Java's date classes enter themselves here. */
export const isoClasses: Record<string, IsoClass | undefined> = {};

interface Dated {
  value: Date | null;
  readonly assigned: Record<string, unknown>;
}

export function isIsoProperty(name: string): boolean {
  return name.startsWith('valueIn');
}

export function readIso(owner: Dated, name: string, zone: string): IsoValue | null {
  const date = owner.value;
  if (!date) return null;
  const wall = toWallClock(date, zone);
  const local = wall.toISOString().replace(/(\.000)?Z/, '');
  const zoneName =
    fixedOffset(zone) === undefined
      ? `[${zone || new Intl.DateTimeFormat().resolvedOptions().timeZone}]`
      : '';
  const zoned = local + offsetText(+wall - +date, ':') + zoneName;
  const text =
    { LocalDate: local.slice(0, 10), LocalTime: local.slice(11), LocalDateTime: local }[name.slice(7)] ??
    zoned;
  const type = (owner.assigned[name] as IsoClass | undefined) ?? isoClasses[name];
  return type?.parse?.(text) ?? type?.from?.(text) ?? text;
}

/** Gives the date for the value, and notes its class. */
export function noteIso(owner: Dated, name: string, value: unknown, zone: string): Date | null {
  if (value && typeof value === 'object' && !(value instanceof Date))
    owner.assigned[name] = value.constructor;
  return toDate(value, zone);
}
