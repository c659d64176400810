// ZK's core tag library, under the names that pages call. A null argument is empty text.
import { escapeXML } from '../page/expressions/escape-xml.js';
import { encodeThemeURL as themeUrl } from '../theme/themes.js';
import { itemsOf } from '../page/for-each.js';
import { toFlag, toNumber } from '../core/convert.js';
import { resolveUrl } from '../core/url.js';
import { Labels, labelText } from './labels.js';
import { Library } from '../core/library-properties.js';
import { browserVersions } from '../page/request.js';
import { DecimalFormat } from '../format/decimal-format.js';
import { languageTag } from '../format/locale.js';
import { SimpleDateFormat } from '../format/simple-date-format.js';
import { javaRegex } from '../constraint/java-regex.js';
import { Big } from '../model/big.js';
import { equals, text } from '../page/expressions/operators.js';
import { plain } from '../core/java-text.js';

export const cat = (...parts: unknown[]): string => parts.map(text).join('');
export const trim = (value: unknown): string => text(value).trim();
export const toLowerCase = (value: unknown): string => text(value).toLowerCase();
export const toUpperCase = (value: unknown): string => text(value).toUpperCase();
export const startsWith = (value: unknown, start: unknown): boolean => text(value).startsWith(text(start));
export const endsWith = (value: unknown, end: unknown): boolean => text(value).endsWith(text(end));
export const substring = (value: unknown, from: unknown, to: unknown): string =>
  text(value).substring(toNumber(from), toNumber(to));
export const replace = (value: unknown, from: unknown, to: unknown): string =>
  text(value).replaceAll(text(from), () => text(to));
export const join = (items: unknown, separator: unknown): string =>
  itemsOf(items).map(text).join(text(separator));
export const eatQuot = (value: unknown): string => text(value).replace(/['"]/g, '');

export function split(value: unknown, pattern: unknown): string[] {
  const parts = text(value).split(javaRegex(text(pattern)));
  return parts.slice(0, Math.max(1, parts.findLastIndex(Boolean) + 1));
}

export { escapeXML };

export const attr = (name: unknown, value: unknown): string =>
  text(value) ? ` ${text(name)}="${escapeXML(value)}"` : '';

const membersOf = (value: unknown): readonly unknown[] =>
  value instanceof Map ? [...value.keys()] : itemsOf(value);

export const length = (value: unknown): number => (typeof value === 'string' ? value : itemsOf(value)).length;

export const indexOf = (value: unknown, part: unknown): number =>
  typeof value === 'string'
    ? value.indexOf(text(part))
    : membersOf(value).findIndex((item) => equals(item, part));

export const lastIndexOf = (value: unknown, part: unknown): number =>
  typeof value === 'string'
    ? value.lastIndexOf(text(part))
    : membersOf(value).findLastIndex((item) => equals(item, part));

export const boolean = (value: unknown): boolean => toFlag(value);
export const string = (value: unknown): string => text(value);
export const number = (value: unknown): unknown => (typeof value === 'string' ? toNumber(value) : value);
export const int = (value: unknown): number => Math.trunc(toNumber(value));
export const decimal = (value: unknown): Big => new Big(text(plain(value)) || 0);
export const char = (value: unknown): string =>
  typeof value === 'number' ? String.fromCharCode(value) : text(value).charAt(0);

export const l = (key: unknown): string | null => labelText(text(key));
export const l2 = (key: unknown, args: unknown): string | null =>
  Labels.getLabel(text(key), itemsOf(args).map(plain));
export const property = (name: unknown): string | null => Library.getProperty(text(name));

export const formatNumber = (value: unknown, pattern: unknown, locale?: unknown): string =>
  value == null
    ? ''
    : new DecimalFormat(text(pattern) || undefined, text(locale)).format(plain(value) as number);
export const parseNumber = (value: unknown, pattern: unknown, locale?: unknown): number =>
  new DecimalFormat(text(pattern) || undefined, text(locale)).parse(text(value));
export const formatDate = (value: unknown, pattern: unknown, locale?: unknown): string =>
  value == null ? '' : new SimpleDateFormat(text(pattern) || undefined, text(locale)).format(value as Date);
export const parseDate = (value: unknown, pattern: unknown, locale?: unknown): Date =>
  new SimpleDateFormat(text(pattern) || undefined, text(locale)).parse(text(value));

export const encodeURL = (uri: unknown): string => resolveUrl(text(uri).replaceAll('*', ''));
export const encodeThemeURL = (uri: unknown): string => themeUrl(text(uri));
const encodeComponent = (value: unknown): string => encodeURIComponent(text(value));
export { encodeComponent as encodeURIComponent };

export const browser = (name: unknown): boolean => browserVersions().has(text(name).replace(/\d+-?$/, ''));

export function getCurrentLocale(): { language: string; country: string; toString(): string } {
  const { language, region = '' } = new Intl.Locale(languageTag());
  return { language, country: region, toString: () => (region ? `${language}_${region}` : language) };
}

export function testCurrentLocale(language: unknown, country: unknown): boolean {
  const locale = getCurrentLocale();
  return (
    (language == null || language === locale.language) && (country == null || country === locale.country)
  );
}

/** The compiler has turned a literal class name into the class. */
export const construct = (type: unknown, ...args: unknown[]): unknown =>
  type == null ? null : Reflect.construct(type as ObjectConstructor, args.map(plain));
export const isInstance = (type: unknown, value: unknown): boolean =>
  type != null && value instanceof (type as ObjectConstructor);
