import {
  IllegalFormatConversionException,
  MissingFormatArgumentException,
  UnknownFormatConversionException,
} from '../language/exceptions.js';
import { isA } from '../language/kinds.js';
import { isWhole } from '../language/loose.js';
import { print } from '../language/print.js';
import { hashOf } from '../language/equality.js';
import type { Dynamic } from '../language/types.js';
import { classOf } from './class.js';

/** The arguments of a variadic method, which Java also accepts as one array. */
export function variadic<T>(args: readonly (T | readonly T[])[]): T[] {
  return (args.length === 1 && Array.isArray(args[0]) ? args[0] : args) as T[];
}

function decimal(value: Dynamic, digits: number, grouped: boolean, locale: string): string {
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits, useGrouping: grouped };
  // Given as text, the shortest decimal form is what gets rounded, as in Java.
  return new Intl.NumberFormat(locale, options).format(String(value) as Dynamic);
}

function datePart(date: Date, part: string, locale: string): string {
  const two = (value: number): string => String(value).padStart(2, '0');
  const words = (options: Intl.DateTimeFormatOptions): string => date.toLocaleString(locale, options);
  const joined = (parts: string, by: string): string =>
    [...parts].map((one) => datePart(date, one, locale)).join(by);
  const parts: Record<string, () => unknown> = {
    Y: () => date.getFullYear(),
    y: () => two(date.getFullYear() % 100),
    m: () => two(date.getMonth() + 1),
    d: () => two(date.getDate()),
    e: () => date.getDate(),
    H: () => two(date.getHours()),
    I: () => two(date.getHours() % 12 || 12),
    M: () => two(date.getMinutes()),
    S: () => two(date.getSeconds()),
    L: () => String(date.getMilliseconds()).padStart(3, '0'),
    p: () => (date.getHours() < 12 ? 'am' : 'pm'),
    B: () => words({ month: 'long' }),
    b: () => words({ month: 'short' }),
    A: () => words({ weekday: 'long' }),
    a: () => words({ weekday: 'short' }),
    F: () => joined('Ymd', '-'),
    D: () => joined('mdy', '/'),
    T: () => joined('HMS', ':'),
    R: () => joined('HM', ':'),
    k: () => date.getHours(),
    l: () => date.getHours() % 12 || 12,
    r: () => `${joined('IMS', ':')} ${date.getHours() < 12 ? 'AM' : 'PM'}`,
  };
  if (!parts[part]) throw new UnknownFormatConversionException(`Conversion = 't${part}'`);
  return String(parts[part]());
}

function mismatch(kind: string, value: unknown): Error {
  return new IllegalFormatConversionException(`${kind} != ${classOf(value).name}`);
}

/** The instant of a date, a calendar or a number, or a local time of `java.time` as the date that shows it. */
function toDate(value: Dynamic): Date {
  if (!value.isSupported) return new Date(value.time ?? value);
  const text = String(value).replace(/([Z+]|-\d\d:).*/, '');
  return new Date(text.includes('T') ? text : text.includes(':') ? `1970-01-01T${text}` : `${text}T00:00`);
}

function convert(
  kind: string,
  value: Dynamic,
  flags: string,
  precision: number | undefined,
  locale: string,
): string {
  if (kind === 'b') return String(value != null && value !== false);
  if (kind === 's' || value == null) return print(value).slice(0, precision);
  if (kind[0] === 't') return datePart(toDate(value), kind[1], locale);
  if (kind === 'c') return typeof value === 'number' ? String.fromCodePoint(value) : value;
  if (kind === 'h') return (hashOf(value) >>> 0).toString(16);
  if (!'dfegxo'.includes(kind)) throw new UnknownFormatConversionException(`Conversion = '${kind}'`);
  // A whole number may be a double that TypeScript made, so it suits any conversion.
  const isWholeNumber = isWhole(value) || typeof value.bitLength === 'function';
  if ('dxo'.includes(kind) ? !isWholeNumber : !isA(value, 'Number')) throw mismatch(kind, value);
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  if (kind === 'd') return decimal(value, 0, flags.includes(','), locale);
  if (kind === 'f') return decimal(value, precision ?? 6, flags.includes(','), locale);
  if (kind === 'e' || kind === 'g') {
    const text =
      kind === 'e' ? Number(value).toExponential(precision ?? 6) : Number(value).toPrecision(precision ?? 6);
    return text.replace(/(?<=e.)\d$/, '0$&');
  }
  const radix = kind === 'x' ? 16 : 8;
  if (typeof value === 'object') return value.toString(radix);
  const bits = typeof value === 'number' && value >= -(2 ** 31) && value < 0 ? 32 : 64;
  return (
    (flags.includes('#') ? (kind === 'x' ? '0x' : '0') : '') +
    BigInt.asUintN(bits, BigInt(value)).toString(radix)
  );
}

/** `String.format`, with or without a locale first. */
export function format(first: Dynamic, ...rest: unknown[]): string {
  const locale: string = typeof first === 'string' ? 'en-US' : first.toLanguageTag();
  const pattern = (typeof first === 'string' ? first : rest.shift()) as string;
  const args = variadic(rest);
  let next = 0;
  let index = 0;
  const specifier = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([tT]?[a-zA-Z%])/g;
  return pattern.replace(specifier, (whole, position, flags: string, width = 0, precision, kind: string) => {
    if (kind === '%' || kind === 'n') return kind === 'n' ? '\n' : '%';
    if (!flags.includes('<')) index = position ? position - 1 : next++;
    if (index >= args.length) throw new MissingFormatArgumentException(`Format specifier '${whole}'`);
    const conversion = kind[0].toLowerCase() + kind.slice(1);
    let text = convert(conversion, args[index], flags, precision && Number(precision), locale);
    if (conversion !== kind) text = text.toUpperCase();
    if (/^[dfe]$/.test(conversion)) {
      if (text[0] !== '-') text = (/[+ ]/.exec(flags)?.[0] ?? '') + text;
      else if (flags.includes('(')) text = `(${text.slice(1)})`;
    }
    if (flags.includes('0'))
      return text.replace(/^[-+ (]?/, (sign) => sign + '0'.repeat(Math.max(0, width - text.length)));
    return flags.includes('-') ? text.padEnd(width) : text.padStart(width);
  });
}
