import { DecimalFormat } from './decimal-format.js';
import { languageTag } from './locale.js';
import type { LocaleName } from './locale.js';
import { currencyOf } from './number-symbols.js';

/** The locale's usual format, as Java's `NumberFormat.getCurrencyInstance` and its siblings give it. */
export function standardNumberFormat(
  style: 'number' | 'integer' | 'percent' | 'currency',
  locale?: LocaleName | null,
  currency?: string,
): DecimalFormat {
  const tag = languageTag(locale);
  if (style === 'number' || style === 'integer')
    return new DecimalFormat(style === 'number' ? '#,##0.###' : '#,##0', tag);
  const code = currency ?? currencyOf(tag);
  const intl = new Intl.NumberFormat(tag, { style, currency: code });
  const decimals = '0'.repeat(intl.resolvedOptions().minimumFractionDigits ?? 0);
  const tokens: Record<string, string> = {
    integer: decimals ? `#,##0.${decimals}` : '#,##0',
    currency: '¤',
    percentSign: '%',
    minusSign: '-',
  };
  const patterns = [0.01, -0.01].map((sample) =>
    intl
      .formatToParts(sample)
      .map(({ type, value }) => (type === 'literal' ? value : (tokens[type] ?? '')))
      .join(''),
  );
  const format = new DecimalFormat(patterns.join(';'), tag);
  format.currency = code;
  return format;
}
