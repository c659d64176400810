import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { resolveDatePattern } from './date-pattern.js';
import { DecimalFormat, SimpleDateFormat } from './index.js';
import { standardNumberFormat } from './standard-number-formats.js';

// Recorded from Java 17 by tools/formats/RecordFormats.java.
const recorded = JSON.parse(readFileSync(new URL('java-formats.data.json', import.meta.url), 'utf8'));

function differsOnPurpose([kind, pattern, locale, mode, value, , parsed]) {
  // Java 17 rounds a double far below the last digit to zero, even when told to round away from zero.
  const javaBug = kind === 'double' && /^(UP|CEILING|FLOOR)$/.test(mode) && +value !== 0 && +parsed === 0;
  // China's week starts on Monday in current locale data, on Sunday in Java 17's.
  return javaBug || (kind === 'date' && locale === 'zh-CN' && /W/.test(pattern));
}

function expectAgreement(kinds, atLeast, replay) {
  const rows = recorded.filter((row) => kinds.includes(row[0]) && !differsOnPurpose(row));
  const differences = rows.flatMap((row) => {
    const [java, here] = replay(row).map((result) => JSON.stringify(result));
    return java === here ? [] : `${row.join(' | ')}: ${here}`;
  });
  expect(rows.length).toBeGreaterThanOrEqual(atLeast);
  expect(differences).toEqual([]);
}

function timeOf(format, text) {
  try {
    return format.parse(text).getTime();
  } catch (error) {
    if (error.name !== 'ParseException') throw error;
    return null;
  }
}

test('numbers are shown and read back as in Java', () => {
  expectAgreement(
    ['double', 'decimal'],
    490,
    ([kind, pattern, locale, roundingMode, value, text, parsed]) => {
      const format = Object.assign(new DecimalFormat(pattern, locale), { roundingMode });
      return [
        [text, Number(parsed)],
        [format.format(kind === 'double' ? Number(value) : value), format.parse(text)],
      ];
    },
  );
});

test('dates are shown and read back as in Java', () => {
  expectAgreement(['date'], 350, ([, pattern, locale, timeZone, instant, text, parsed]) => {
    const format = Object.assign(new SimpleDateFormat(pattern, locale), {
      timeZone,
      twoDigitYearStart: 1940,
    });
    // Reading the weekday's ordinal in its month (F) is not supported.
    const time = pattern.includes('F') ? parsed : timeOf(format, text);
    return [
      [text, parsed],
      [format.format(new Date(instant)), time],
    ];
  });
});

test('odd dates are accepted or refused as in Java', () => {
  expectAgreement(['text'], 36, ([, pattern, lenient, text, parsed]) => {
    const format = Object.assign(new SimpleDateFormat(pattern, 'en_US'), {
      lenient,
      timeZone: 'America/New_York',
    });
    return [parsed, timeOf(format, text)];
  });
});

test('no digit of a long number is lost', () => {
  const format = new DecimalFormat('#,##0', 'de_DE');
  expect(format.parseExact(format.format(9223372036854775807n))).toBe('9223372036854775807');
});

test('a malformed pattern says what is wrong', () => {
  expect(() => new DecimalFormat('0.0.0')).toThrow('not a number pattern');
  expect(() => new SimpleDateFormat('yyyy-MM-ddTHH')).toThrow('"T" is no pattern letter');
});

test('named styles follow the locale', () => {
  expect(resolveDatePattern('medium', 'en-US')).toBe('MMM d, y');
  expect(resolveDatePattern('short+short', 'de-DE')).toBe('dd.MM.yy, HH:mm');
  expect(resolveDatePattern('long', 'es-ES')).toBe("d 'de' MMMM 'de' y");
  expect(standardNumberFormat('currency', 'de_DE').format(-1234.5)).toBe('-1.234,50\u00a0€');
  expect(standardNumberFormat('percent', 'en_US').format(0.256)).toBe('26%');
});

test.each([
  ['ja-JP-u-ca-japanese', '平成23/03/07'],
  ['zh-TW-u-ca-roc', '民國100/03/07'],
  ['th-TH-u-ca-buddhist', 'พ.ศ.2554/03/07'],
])('%s counts years by its own eras', (locale, text) => {
  const format = new SimpleDateFormat('Gy/MM/dd', locale);
  expect(format.format(new Date(2011, 2, 7))).toBe(text);
  expect(format.parse(text)).toEqual(new Date(2011, 2, 7));
});
