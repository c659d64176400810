import { wallFormat } from './date-symbols.js';
import { quote, unquote } from './quoting.js';

/** A run of one pattern letter, or literal text. */
export interface DateToken {
  /** Empty for literal text. */
  letter: string;
  text: string;
}

type Style = Intl.DateTimeFormatOptions['dateStyle'];

export function tokenizeDatePattern(pattern: string): DateToken[] {
  return Array.from(
    pattern.matchAll(/([a-zA-Z])\1*|''|'(?:[^']|'')*'|[^a-zA-Z']+|'/g),
    ([text, letter = '']) => {
      if (text === "'" || !'GyYMLwWDdFEuaHkKhmsSzZX'.includes(letter)) {
        const problem = letter
          ? `"${letter}" is no pattern letter; put plain text in apostrophes`
          : 'a quote is not closed';
        throw new SyntaxError(`In the date pattern "${pattern}", ${problem}`);
      }
      return { letter, text: unquote(text) };
    },
  );
}

export function isNumeric({ letter, text }: DateToken): boolean {
  return /[yYwWDdFuHkKhmsS]/.test(letter) || (/[ML]/.test(letter) && text.length < 3);
}

/**
 * The locale's pattern for `short`, `medium`, `long` or `full`, or for a date's and a time's joined by `+`.
 * Any other text is already a pattern.
 */
export function resolveDatePattern(format: string, tag: string, kind: 'date' | 'time' = 'date'): string {
  const styles = /^(short|medium|long|full)(?:\+(short|medium|long|full))?$/.exec(format);
  if (!styles) return format;
  const [first, second] = styles.slice(1) as Style[];
  const options = kind === 'date' ? { dateStyle: first, timeStyle: second } : { timeStyle: second ?? first };
  const intl = wallFormat(tag, { ...options, numberingSystem: 'latn' });
  const sample = Date.UTC(2023, 1, 3, 4, 5, 6);
  const longMonth = /long|full/.test(first!);
  const parts = intl.formatToParts(sample).map(({ type, value }) => {
    const letter = {
      era: 'G',
      year: value === '23' ? 'yy' : 'y',
      month: /^\d+$/.test(value) ? 'M'.repeat(value.length) : longMonth ? 'MMMM' : 'MMM',
      day: 'd'.repeat(value.length),
      weekday: 'EEEE',
      hour: (intl.resolvedOptions().hour12 ? 'h' : 'H').repeat(value.length),
      minute: 'mm',
      second: 'ss',
      dayPeriod: 'a',
      timeZoneName: options.timeStyle === 'full' ? 'zzzz' : 'z',
    }[type as string];
    return letter ?? quote(value.replace(/\s/g, ' '));
  });
  return parts.join('');
}
