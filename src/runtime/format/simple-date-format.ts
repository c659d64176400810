import { readDate } from './date-parser.js';
import { isNumeric, tokenizeDatePattern } from './date-pattern.js';
import type { DateToken } from './date-pattern.js';
import { dateNames, eraStarts, offsetText, zoneName } from './date-symbols.js';
import { languageTag, localDigits } from './locale.js';
import type { LocaleName } from './locale.js';
import { ParseException } from './parse-exception.js';
import { dayNumber, toWallClock, wallDay, zoneId } from './time-zone.js';
import type { TimeZoneName } from './time-zone.js';
import { weekOfMonth, weekOfYear, weekRules } from './weeks.js';

/** Shows and reads dates by the patterns of Java's `SimpleDateFormat`, such as `yyyy-MM-dd HH:mm`. */
export class SimpleDateFormat {
  readonly locale: string;
  /** By default, the browser's. */
  timeZone: TimeZoneName | null = null;
  /** Whether `parse` lets 30 February roll over into March. */
  lenient = true;
  /** The first of the hundred years that a year of two digits stands for. */
  twoDigitYearStart = new Date().getFullYear() - 80;
  #pattern = '';
  #tokens: DateToken[] = [];

  constructor(pattern = 'M/d/yy, h:mm a', locale?: LocaleName | null) {
    this.locale = languageTag(locale);
    this.applyPattern(pattern);
  }

  applyPattern(pattern: string): void {
    this.#tokens = tokenizeDatePattern(pattern);
    this.#pattern = pattern;
  }

  toPattern(): string {
    return this.#pattern;
  }

  format(date: Date | number): string {
    return formatTokens(date, this.#tokens, this.locale, zoneId(this.timeZone)).join('');
  }

  /** Reads the date at the start of `text`, as Java does. Throws a `ParseException` if there is none. */
  parse(text: string): Date {
    const date = readDate(text, this.#tokens, { ...this, zone: zoneId(this.timeZone) });
    if (!date) throw new ParseException(`"${text}" is not a date of the form ${this.#pattern}`);
    return date;
  }
}

/** The text for each token. */
export function formatTokens(
  date: Date | number,
  tokens: readonly DateToken[],
  tag: string,
  zone: string,
): string[] {
  const wall = toWallClock(date, zone);
  const offset = +wall - +date;
  return tokens.map((token) => {
    const { letter, text } = token;
    const width = text.length;
    if (!letter) return text;
    if (letter === 'z') return zoneName(date, zone, width > 3, tag);
    if (letter === 'Z') return offsetText(offset, '');
    if (letter === 'X')
      return offset ? offsetText(offset, width > 2 ? ':' : '').slice(0, width > 1 ? 6 : 3) : 'Z';
    const value = fieldOf(wall, letter, tag);
    if (isNumeric(token)) {
      const shown = /y/i.test(letter) && width === 2 ? value % 100 : value;
      return localDigits(String(shown).padStart(width, '0'), tag);
    }
    const alone = letter === 'M' && tokens.every((other) => other === token || !other.letter);
    const long = width > 3 && letter !== 'G';
    return dateNames(alone ? 'L' : letter, long, tag)[/[ML]/.test(letter) ? value - 1 : value];
  });
}

function fieldOf(wall: Date, letter: string, tag: string): number {
  const eras = eraStarts(tag);
  const era = Math.max(
    0,
    eras.findLastIndex((start) => start <= wall),
  );
  const yearsBefore = eras[era].getUTCFullYear() - 1;
  const hour = wall.getUTCHours();
  const fields: Record<string, () => number> = {
    G: () => era,
    y: () => wall.getUTCFullYear() - yearsBefore,
    Y: () => weekOfYear(wall, weekRules(tag))[1] - yearsBefore,
    M: () => wall.getUTCMonth() + 1,
    w: () => weekOfYear(wall, weekRules(tag))[0],
    W: () => weekOfMonth(wall, weekRules(tag)),
    D: () => dayNumber(wall) - dayNumber(wallDay(wall.getUTCFullYear(), 0, 0)),
    d: () => wall.getUTCDate(),
    F: () => Math.ceil(wall.getUTCDate() / 7),
    E: () => wall.getUTCDay(),
    u: () => wall.getUTCDay() || 7,
    a: () => Number(hour > 11),
    H: () => hour,
    k: () => hour || 24,
    K: () => hour % 12,
    h: () => hour % 12 || 12,
    m: () => wall.getUTCMinutes(),
    s: () => wall.getUTCSeconds(),
    S: () => wall.getUTCMilliseconds(),
  };
  return fields[letter === 'L' ? 'M' : letter]();
}
