import { toDecimal, type Decimal } from '../../../format/decimal.js';
import type { DecimalFormat } from '../../../format/decimal-format.js';
import { cached, plainCharacters } from '../../../format/locale.js';
import { numberSymbols } from '../../../format/number-symbols.js';

/** One spelling for each kind of space, dash and apostrophe, since keyboards lack those that formats write. */
function simplify(text: string): string {
  return plainCharacters(text)
    .replace(/\s+/g, ' ')
    .replace(/[\u2010-\u2015\u2212\u30fc]/g, '-')
    .replace(/\u2019/g, "'")
    .replace(/\u066a/g, '%')
    .replace(/\u3002/g, '.')
    .trim();
}

/** As in India, where ten million is 1,00,00,000. */
const groupsInTwos = /* @__PURE__ */ cached(
  (tag) => new Intl.NumberFormat(tag).formatToParts(1e7).filter(({ type }) => type === 'group').length > 2,
);

/** The digits of a whole part. It is null if a grouping sign is out of place, since `12,50` does not mean 1250. */
function withoutGrouping(whole: string, format: DecimalFormat): string | null {
  const sign = simplify(numberSymbols(format.locale).group);
  const groups = whole.split(sign && whole.includes(sign) ? sign : ' ');
  if (groups.length === 1) return whole;
  const shape = groups.join(',');
  const fits = (size: number): boolean => new RegExp(`^\\d{1,${size}}(,\\d{${size}})+$`).test(shape);
  const isPlaced =
    fits(3) ||
    (format.groupingUsed && fits(format.groupingSize)) ||
    (groupsInTwos(format.locale) && /^\d\d?(,\d\d)*,\d{3}$/.test(shape));
  // `0,125` is a fraction, unless the format pads its numbers so.
  const isPadded = whole[0] === '0' && format.minimumIntegerDigits <= format.groupingSize;
  return isPlaced && !isPadded ? groups.join('') : null;
}

/** The text between a prefix and a suffix, either of which may be missing. */
function between(text: string, [prefix, suffix]: string[]): string {
  const rest = text.startsWith(prefix) ? text.slice(prefix.length) : text;
  return (suffix && rest.endsWith(suffix) ? rest.slice(0, -suffix.length) : rest).trim();
}

/** The number as `toDecimal` reads it. */
function withPlainPoint(text: string, format: DecimalFormat): string | null {
  const { decimal, group, exponent } = numberSymbols(format.locale);
  const [digits, ...power] = text.replace(simplify(exponent), 'e').split(/e/i);
  // A keypad's point does for the decimal sign where it means nothing else, unless it looks like a thousands sign.
  const isKeypadPoint = group !== '.' && !digits.includes(decimal) && !/^[1-9]\d{0,2}\.\d{3}$/.test(digits);
  const [grouped, ...fractions] = digits.split(isKeypadPoint ? '.' : decimal);
  const whole = withoutGrouping(grouped, format);
  return whole === null || /\D/.test(whole) ? null : [[whole, ...fractions].join('.'), ...power].join('e');
}

/**
 * Reads what a user typed for a format, or gives null. Its prefix, suffix and grouping may be left out. As in ZK, only a
 * percent sign that is really there divides by a hundred.
 */
export function readTypedNumber(typed: string, format: DecimalFormat): Decimal | null {
  const text = simplify(typed);
  const [positive, negative] = [false, true].map((sign) => format.affixesFor(sign).map(simplify));
  const isMarked =
    negative.join() !== positive.join() && text.startsWith(negative[0]) && text.endsWith(negative[1]);
  // The sign may stand before the prefix or after it.
  const [, outerSign, unsigned] = /^([-+]?) ?(.*)$/.exec(text)!;
  const inner = isMarked ? between(text, negative) : between(unsigned, positive);
  const [, innerSign, digits] = /^([-+]?) ?(.*?) ?[%‰]?$/.exec(inner)!;
  const signs = (isMarked ? '-' : outerSign) + innerSign;
  // A percent sign in quotes is only text.
  const isUnit = /'[^']*[%‰][^']*'/.test(format.toPattern());
  const shift = isUnit ? 0 : text.includes('%') ? 2 : text.includes('‰') ? 3 : 0;
  try {
    const number = toDecimal(signs + withPlainPoint(digits, format));
    return { ...number, scale: number.scale + shift };
  } catch {
    return null;
  }
}
