import { standardNumberFormat } from '../../format/standard-number-formats.js';
import { Locale } from '../util/locale.js';
import { DecimalFormat } from './decimal-format.js';

function standard(style: 'number' | 'integer' | 'percent' | 'currency', locale?: Locale): DecimalFormat {
  const usual = standardNumberFormat(style, locale);
  const format = new DecimalFormat(usual.toPattern(), usual.locale);
  return Object.assign(format, { currency: usual.currency, parseIntegerOnly: style === 'integer' });
}

export function getNumberInstance(locale?: Locale): DecimalFormat {
  return standard('number', locale);
}

export { getNumberInstance as getInstance };

export function getIntegerInstance(locale?: Locale): DecimalFormat {
  return standard('integer', locale);
}

export function getPercentInstance(locale?: Locale): DecimalFormat {
  return standard('percent', locale);
}

export function getCurrencyInstance(locale?: Locale): DecimalFormat {
  return standard('currency', locale);
}
