import type { DecimalFormat } from '../../format/decimal-format.js';
import { standardNumberFormat } from '../../format/standard-number-formats.js';
import type { Locale } from '../util/locale.js';

export function getNumberInstance(locale?: Locale): DecimalFormat {
  return standardNumberFormat('number', locale);
}

export { getNumberInstance as getInstance };

export function getIntegerInstance(locale?: Locale): DecimalFormat {
  return standardNumberFormat('integer', locale);
}

export function getPercentInstance(locale?: Locale): DecimalFormat {
  return standardNumberFormat('percent', locale);
}

export function getCurrencyInstance(locale?: Locale): DecimalFormat {
  return standardNumberFormat('currency', locale);
}
