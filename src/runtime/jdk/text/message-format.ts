import { DecimalFormat } from '../../format/decimal-format.js';
import { SimpleDateFormat } from '../../format/simple-date-format.js';
import { standardNumberFormat } from '../../format/standard-number-formats.js';
import { variadic } from '../lang/format.js';
import { isA } from '../language/kinds.js';
import { print } from '../language/print.js';
import type { Dynamic } from '../language/types.js';
import type { Locale } from '../util/locale.js';
import { DateFormat } from './date-format.js';

const STYLES = ['full', 'long', 'medium', 'short'];

/** Picks from `0#none|1#one|1<many`. */
function choose(choices: string, value: number): string {
  const parts = choices.split('|').map((choice) => {
    const part = /^([^#<]*)([#<])([^]*)/.exec(choice);
    if (!part) throw new SyntaxError(`The choice "${choice}" needs a limit, as in 1#one or 1<many`);
    return part;
  });
  return (
    parts.findLast(([, limit, sign]) => (sign === '#' ? value >= Number(limit) : value > Number(limit))) ??
    parts[0]
  )[3];
}

export class MessageFormat {
  constructor(
    private readonly pattern: string,
    private readonly locale?: Locale,
  ) {}

  static format(pattern: string, ...args: unknown[]): string {
    return new MessageFormat(pattern).format(variadic(args));
  }

  format(args: unknown[]): string {
    return this.pattern.replace(
      /'([^']*)(?:'|$)|\{((?:[^{}]|\{[^{}]*\})*)\}/g,
      (whole, quoted?: string, element?: string) => {
        if (element === undefined) return whole === "''" ? "'" : quoted!;
        const [index, type = '', ...style] = element.split(',');
        return Number(index) < args.length
          ? this.#element(args, args[Number(index)], type.trim(), style.join(',').trim())
          : `{${index}}`;
      },
    );
  }

  #element(args: unknown[], value: Dynamic, type: string, style: string): string {
    const { locale } = this;
    if (type === 'choice') return new MessageFormat(choose(style, Number(value)), locale).format(args);
    if (isA(value, 'Number')) {
      const standard =
        style === ''
          ? 'number'
          : (['integer', 'percent', 'currency'] as const).find((name) => name === style);
      return (standard ? standardNumberFormat(standard, locale) : new DecimalFormat(style, locale)).format(
        value,
      );
    }
    if (!(value instanceof Date)) return print(value);
    if (type === '')
      return DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale).format(value);
    const level = STYLES.indexOf(style || 'medium');
    if (level < 0) return new SimpleDateFormat(style, locale).format(value);
    return (
      type === 'time' ? DateFormat.getTimeInstance(level, locale) : DateFormat.getDateInstance(level, locale)
    ).format(value);
  }
}
