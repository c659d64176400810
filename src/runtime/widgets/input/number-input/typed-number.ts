import { toDecimal, type Decimal } from '../../../format/decimal.js';
import type { DecimalFormat } from '../../../format/decimal-format.js';
import { asciiDigits } from '../../../format/locale.js';
import { numberSymbols } from '../../../format/number-symbols.js';

const SPACES = /[\s\u200e\u200f\u061c]/g;

/**
 * Reads what a user typed for a format. Its prefix, suffix and grouping may be left out. As in ZK, only a
 * percent sign that is really there divides by a hundred.
 */
export function readTypedNumber(typed: string, format: DecimalFormat): Decimal | null {
  const { decimal, group, minus, percent, exponent } = numberSymbols(format.locale);
  let text = asciiDigits(typed, format.locale).replace(SPACES, '');
  const shift = text.includes('%') || text.includes(percent) ? 2 : text.includes('‰') ? 3 : 0;
  const [positive, negative] = [false, true].map((sign) =>
    format.affixesFor(sign).map((affix) => affix.replace(SPACES, '')),
  );
  const [before, after] = negative;
  const marked = negative.join() !== positive.join() && text.startsWith(before) && text.endsWith(after);
  const [prefix, suffix] = marked ? negative : positive;
  text = text.replace(minus, '-').replace(prefix, '');
  if (text.endsWith(suffix)) text = text.slice(0, text.length - suffix.length);
  const [whole, ...fractions] = text.replace(/[%‰]$/, '').replace(exponent, 'e').split(decimal);
  try {
    const number = toDecimal([whole.replaceAll(group, ''), ...fractions].join('.'));
    return { ...number, negative: marked || number.negative, scale: number.scale + shift };
  } catch {
    return null;
  }
}
