import { resolveDatePattern } from '../../format/date-pattern.js';
import { dateNames, zoneName } from '../../format/date-symbols.js';
import { languageTag, type LocaleName } from '../../format/locale.js';
import * as joda from '../../vendor/js-joda.js';
import type { Dynamic } from '../language/types.js';
import { zoneAbbreviation } from '../text/zone-names.js';
import { isFull } from './additions.js';

/** The locale of the pattern that is being read. */
let tag = '';

/** The names of a field's values, each at the index that is its value. */
function namesOf(field: joda.TemporalField, long: boolean): string[] {
  const names = (letter: string): string[] => dateNames(letter, long, tag);
  if (field === joda.ChronoField.MONTH_OF_YEAR) return ['', ...names('M')];
  if (field === joda.ChronoField.DAY_OF_WEEK) return ['', ...names('E').slice(1), names('E')[0]];
  return names(field === joda.ChronoField.AMPM_OF_DAY ? 'a' : 'G');
}

/** js-joda leaves names of months and days to a plugin with tables of its own; the browser has them already. */
function appendText(this: Dynamic, field: joda.TemporalField, style: unknown): Dynamic {
  const names = namesOf(field, isFull(style));
  this._appendInternal({
    print(context: Dynamic, text: Dynamic): boolean {
      const value = context.getValue(field);
      if (value !== null) text.append(names[value]);
      return value !== null;
    },
    parse(context: Dynamic, text: string, at: number): number {
      const [name] = names
        .filter((one) => one && text.startsWith(one, at))
        .sort((a, b) => b.length - a.length);
      return name ? context.setParsedField(field, names.indexOf(name), at, at + name.length) : ~at;
    },
  });
  return this;
}

function appendZoneText(this: Dynamic, style: unknown): Dynamic {
  const locale = tag;
  this._appendInternal({
    print(context: Dynamic, text: Dynamic): boolean {
      const moment = context.temporal();
      const zone = String(context.getValueQuery(joda.TemporalQueries.zoneId()));
      const time = moment.toEpochSecond() * 1000;
      if (/^[Z+-]/.test(zone)) text.append(zone);
      else
        text.append(
          isFull(style) ? zoneName(time, zone, true, locale) : zoneAbbreviation(time, zone, locale),
        );
      return true;
    },
    parse: (_: unknown, __: string, at: number): number => ~at,
  });
  return this;
}

/** A formatter that can be made again for another locale. */
function localized(patternFor: (tag: string) => string, locale?: LocaleName): joda.DateTimeFormatter {
  tag = languageTag(locale);
  const builder = Object.assign(new joda.DateTimeFormatterBuilder(), { appendText, appendZoneText });
  const formatter = builder.appendPattern(patternFor(tag)).toFormatter(joda.ResolverStyle.SMART);
  return Object.assign(formatter, { withLocale: (other: LocaleName) => localized(patternFor, other) });
}

export class DateTimeFormatter {
  static readonly ISO_LOCAL_DATE: joda.DateTimeFormatter = joda.DateTimeFormatter.ISO_LOCAL_DATE;
  static readonly ISO_LOCAL_TIME: joda.DateTimeFormatter = joda.DateTimeFormatter.ISO_LOCAL_TIME;
  static readonly ISO_LOCAL_DATE_TIME: joda.DateTimeFormatter = joda.DateTimeFormatter.ISO_LOCAL_DATE_TIME;
  static readonly ISO_DATE: joda.DateTimeFormatter = joda.DateTimeFormatter.ISO_DATE;
  static readonly ISO_TIME: joda.DateTimeFormatter = joda.DateTimeFormatter.ISO_TIME;
  static readonly ISO_DATE_TIME: joda.DateTimeFormatter = joda.DateTimeFormatter.ISO_DATE_TIME;
  static readonly ISO_INSTANT: joda.DateTimeFormatter = joda.DateTimeFormatter.ISO_INSTANT;
  static readonly ISO_OFFSET_DATE_TIME: joda.DateTimeFormatter = joda.DateTimeFormatter.ISO_OFFSET_DATE_TIME;
  static readonly ISO_ZONED_DATE_TIME: joda.DateTimeFormatter = joda.DateTimeFormatter.ISO_ZONED_DATE_TIME;
  static readonly BASIC_ISO_DATE: joda.DateTimeFormatter = joda.DateTimeFormatter.BASIC_ISO_DATE;

  static ofPattern(pattern: string, locale?: LocaleName): joda.DateTimeFormatter {
    return localized(() => pattern, locale);
  }

  static ofLocalizedDate(style: string): joda.DateTimeFormatter {
    return localized((locale) => resolveDatePattern(style, locale));
  }

  static ofLocalizedTime(style: string): joda.DateTimeFormatter {
    return localized((locale) => resolveDatePattern(style, locale, 'time'));
  }

  static ofLocalizedDateTime(date: string, time: string = date): joda.DateTimeFormatter {
    return localized((locale) => resolveDatePattern(`${date}+${time}`, locale));
  }
}

export class FormatStyle {
  static readonly SHORT: string = 'short';
  static readonly MEDIUM: string = 'medium';
  static readonly LONG: string = 'long';
  static readonly FULL: string = 'full';
}
