import { resolveDatePattern, tokenizeDatePattern } from '../../format/date-pattern.js';
import { dateNames } from '../../format/date-symbols.js';
import { languageTag } from '../../format/locale.js';
import { formatTokens, SimpleDateFormat } from '../../format/simple-date-format.js';
import { zoneId } from '../../format/time-zone.js';
import { ParseException, present } from '../language/exceptions.js';
import type { int, long } from '../language/types.js';
import type { Locale } from '../util/locale.js';
import { zoneAbbreviation } from './zone-names.js';

const STYLES = ['full', 'long', 'medium', 'short'];

/** Java's `DateFormat` and `SimpleDateFormat`. */
export class DateFormat extends SimpleDateFormat {
  static readonly FULL: int = 0;
  static readonly LONG: int = 1;
  static readonly MEDIUM: int = 2;
  static readonly SHORT: int = 3;
  static readonly DEFAULT: int = 2;

  override format(date: Date | long): string {
    const tokens = tokenizeDatePattern(this.toPattern());
    const zone = zoneId(this.timeZone);
    return formatTokens(present(date), tokens, this.locale, zone)
      .map((text, at) =>
        tokens[at].letter === 'z' && tokens[at].text.length < 4
          ? zoneAbbreviation(date, zone, this.locale)
          : text,
      )
      .join('');
  }

  override parse(text: string): Date {
    present(text);
    try {
      return super.parse(text);
    } catch {
      throw new ParseException(`Unparseable date: "${text}"`);
    }
  }

  static getInstance(): DateFormat {
    return DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT);
  }

  static getDateInstance(style: int = DateFormat.DEFAULT, locale?: Locale): DateFormat {
    return new DateFormat(resolveDatePattern(STYLES[style], languageTag(locale)), locale);
  }

  static getTimeInstance(style: int = DateFormat.DEFAULT, locale?: Locale): DateFormat {
    return new DateFormat(resolveDatePattern(STYLES[style], languageTag(locale), 'time'), locale);
  }

  static getDateTimeInstance(
    date: int = DateFormat.DEFAULT,
    time: int = DateFormat.DEFAULT,
    locale?: Locale,
  ): DateFormat {
    return new DateFormat(resolveDatePattern(`${STYLES[date]}+${STYLES[time]}`, languageTag(locale)), locale);
  }
}

export class DateFormatSymbols {
  private readonly tag: string;

  constructor(locale?: Locale) {
    this.tag = languageTag(locale);
  }

  static getInstance(locale?: Locale): DateFormatSymbols {
    return new DateFormatSymbols(locale);
  }

  get months(): string[] {
    return [...dateNames('M', true, this.tag), ''];
  }

  get shortMonths(): string[] {
    return [...dateNames('M', false, this.tag), ''];
  }

  get weekdays(): string[] {
    return ['', ...dateNames('E', true, this.tag)];
  }

  get shortWeekdays(): string[] {
    return ['', ...dateNames('E', false, this.tag)];
  }
}
