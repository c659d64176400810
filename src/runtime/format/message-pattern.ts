import { print, WholeDouble } from '../core/java-text.js';
import { resolveDatePattern } from './date-pattern.js';
import { DecimalFormat } from './decimal-format.js';
import { languageTag, type LocaleName } from './locale.js';
import { SimpleDateFormat } from './simple-date-format.js';
import { standardNumberFormat } from './standard-number-formats.js';

const PIECE = /'([^']*)(?:'|$)|\{((?:[^{}]|\{[^{}]*\})*)\}/g;
const NUMBER_STYLES = ['number', 'integer', 'percent', 'currency'] as const;

/** Picks from `0#none|1#one|1<many`. */
function choose(choices: string, value: number): string {
  const parts = choices.split('|').map((choice) => {
    const part = /^([^#<]*)([#<])([^]*)/.exec(choice);
    if (!part) throw new SyntaxError(`The choice "${choice}" needs a limit, as in 1#one or 1<many`);
    return part;
  });
  const isReached = ([, limit, sign]: RegExpExecArray): boolean =>
    sign === '#' ? value >= Number(limit) : value > Number(limit);
  return (parts.findLast(isReached) ?? parts[0])[3];
}

function isNumber(value: unknown): value is number {
  return /^(?:number|bigint)$/.test(typeof value) || value instanceof WholeDouble || 'cmp' in Object(value);
}

function datePattern(type: string, style: string, tag: string): string {
  return type
    ? resolveDatePattern(style || 'medium', tag, type === 'time' ? 'time' : 'date')
    : resolveDatePattern('short+short', tag);
}

/** Fills in a pattern of Java's `MessageFormat`, such as `{0} owes {1,number,#0.00}`. `asText` writes other values. */
export function formatMessage(
  pattern: string,
  args: readonly unknown[],
  locale?: LocaleName,
  asText: (value: unknown) => string = print,
): string {
  const tag = languageTag(locale);
  const formatArgument = (value: unknown, type: string, style: string): string => {
    if (type === 'choice') return formatMessage(choose(style, Number(value)), args, locale, asText);
    if (value instanceof Date) return new SimpleDateFormat(datePattern(type, style, tag), tag).format(value);
    if (!isNumber(value)) return asText(value);
    const standard = NUMBER_STYLES.find((name) => name === (style || 'number'));
    return (standard ? standardNumberFormat(standard, tag) : new DecimalFormat(style, tag)).format(value);
  };
  return pattern.replace(PIECE, (whole, quoted?: string, element?: string) => {
    if (element === undefined) return whole === "''" ? "'" : quoted!;
    const [index, type = '', ...style] = element.split(',');
    return Number(index) < args.length
      ? formatArgument(args[Number(index)], type.trim(), style.join(',').trim())
      : /^\s*\d+\s*$/.test(index)
        ? `{${index}}`
        : whole;
  });
}
