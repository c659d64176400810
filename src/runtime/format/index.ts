export type { RoundingMode } from './decimal.js';
export { DecimalFormat } from './decimal-format.js';
export { setLocale } from './locale.js';
export { ParseException } from './parse-exception.js';
export { SimpleDateFormat } from './simple-date-format.js';
export { setTimeZone } from './time-zone.js';
