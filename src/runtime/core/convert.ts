/** Java's `Date.toString`. */
function dateText(date: Date): string {
  const [weekday, month, day, year, time] = date.toString().split(' ');
  const zone = date.toLocaleString('en-US', { timeZoneName: 'short' }).split(' ').at(-1);
  return `${weekday} ${month} ${day} ${time} ${zone} ${year}`;
}

/** A value as text. Null is empty. */
export function toText(value: unknown): string {
  return value instanceof Date && value.toString === Date.prototype.toString
    ? dateText(value)
    : String(value ?? '');
}

/** A value as a condition. As in ZUML, the only text that is true is "true". */
export function toFlag(value: unknown): boolean {
  return value === true || (typeof value === 'string' && value.toLowerCase() === 'true');
}

/** A value as a number. Null and empty text are 0; other text that is no number is an error. */
export function toNumber(value: unknown): number {
  const number = Number(value ?? 0);
  if (Number.isNaN(number) && typeof value !== 'number') throw new TypeError(`"${value}" is not a number`);
  return number;
}
