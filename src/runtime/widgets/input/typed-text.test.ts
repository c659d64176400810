import { seeded } from '../../../../test/mutate.js';
import { expect, test } from 'vitest';
import * as runtime from '../../../../dist/src/runtime/index.js';
import { openInputs } from './input-driver.suite.js';

const { Datebox, Decimalbox, Doublebox, Doublespinner, Intbox, Longbox, Spinner, Timebox, Timepicker } =
  runtime;
const LOCALES =
  'en-US de-DE de-CH fr-FR es-ES pt-BR sv-SE ru-RU ja-JP zh-TW ko-KR en-IN ar-EG fa-IR th-TH'.split(' ');
const REFUSED = 'refused';

/** The value that an input reads from a text. */
function read(type, properties, text) {
  const input = Object.assign(new type(), properties);
  try {
    input.text = text;
  } catch (error) {
    if (error.name !== 'WrongValueException') throw error;
    return REFUSED;
  }
  return input.value;
}

const wide = (text) => text.replace(/[!-~]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0xfee0));

test.each([
  ['en-US', '', '１２．５', 12.5],
  ['en-US', '', '−5', -5],
  ['en-US', '', '٣.٥', 3.5],
  ['en-US', '', '1,250.5', 1250.5],
  ['en-US', '', '1 250', 1250],
  ['en-US', '', '12,50', REFUSED],
  ['en-US', '', '0,125', REFUSED],
  ['en-US', '', '1 2', REFUSED],
  ['en-US', '', '1²', REFUSED],
  ['en-US', '', '--5', REFUSED],
  ['en-US', '', '12,50 / 12.50', REFUSED],
  ['en-US', '$#,##0.00', '1$2', REFUSED],
  ['en-US', '$#,##0.00', '$-2', -2],
  ['en-US', '#,##0.00;(#,##0.00)', '(2)', -2],
  ['en-US', '0%', '5%', 0.05],
  ['en-US', "0'%'", '5%', 5],
  ['en-IN', '', '12,34,567', 1234567],
  ['de-DE', '', '12.50', REFUSED],
  ['de-DE', '', '1.250,5', 1250.5],
  ['de-CH', '', "1'250.5", 1250.5],
  ['fr-FR', '', '12.5', 12.5],
  ['fr-FR', '', '1.250', REFUSED],
])('in %s with the format "%s", %s is %s', (locale, format, text, value) => {
  expect(read(Doublebox, { locale, format }, text)).toBe(value);
});

test.each([
  ['dd/MM/yyyy', '01/31/2024', REFUSED],
  ['dd/MM/yyyy', '00/01/2024', REFUSED],
  ['dd/MM/yyyy', '1/2/202', REFUSED],
  ['dd/MM/yyyy', '３１／０１／２０２４', '2024-01-31T00:00'],
  ['dd/MM/yyyy', '31012024', '2024-01-31T00:00'],
  ['MM/dd/yyyy', '3/2012', REFUSED],
  ['MMM d, yyyy', 'Aug 32, 2018', REFUSED],
  ['yyyy-MM-dd HH:mm', '2024-01-31 25:00', REFUSED],
  ['yyyy-MM-dd HH:mm', '2024-01-31 0830', '2024-01-31T08:30'],
  ['yyyy-MM-dd h:mm a', '2024-01-31 12:30', '2024-01-31T12:30'],
  ['yyyy-MM-dd h:mm a', '2024-01-31 13:30 AM', REFUSED],
])('with the format %s, %s is %s', (format, text, expected) => {
  const value = read(Datebox, { format, locale: 'en-US', timeZone: 'UTC' }, text);
  expect(value === REFUSED ? value : value.toISOString().slice(0, 16)).toBe(expected);
});

test('in every locale, a number is read as it was meant, and one with a stray sign is refused', () => {
  const next = seeded(24);
  const pick = (list) => list[Math.floor(next() * list.length)];
  for (let round = 0; round < 1500; round++) {
    const [type, decimals] = pick([
      [Intbox, 0],
      [Longbox, 0],
      [Spinner, 0],
      [Doublebox, 2],
      [Decimalbox, 2],
      [Doublespinner, 2],
    ]);
    const properties = {
      locale: pick(LOCALES),
      format: pick(['', '#,##0.00', '¤#,##0.00', '#,##0.00;(#,##0.00)']),
    };
    const value = Number(((next() - 0.5) * 10 ** Math.ceil(next() * 9)).toFixed(decimals)) || 1;
    const shown = Object.assign(new type(), properties, { value }).text;
    const written = value.toLocaleString(properties.locale, { minimumFractionDigits: decimals });
    for (const text of [
      shown,
      written,
      wide(written),
      written.replace('-', '−'),
      ` ${written.replace(/\s/g, ' ')} `,
    ])
      expect(Number(read(type, properties, text)), `${text} ${JSON.stringify(properties)}`).toBe(value);

    const { value: group } = new Intl.NumberFormat(properties.locale).formatToParts(1e6)[1];
    const digits = String(100 + Math.floor(next() * 900));
    for (const stray of [group, ' ', 'x', '-', '/', '$'])
      expect(
        read(type, properties, digits[0] + stray + digits.slice(1)),
        `${stray} ${properties.locale}`,
      ).toBe(REFUSED);
  }
});

test('in every locale, a date or a time is read as it was meant, and one with day and month swapped is never a third date', () => {
  const next = seeded(24);
  const pick = (list) => list[Math.floor(next() * list.length)];
  for (let round = 0; round < 600; round++) {
    const [type, formats] = pick([
      [Datebox, ['medium+short', 'long+short', 'dd/MM/yyyy HH:mm', 'yyyy-MM-dd h:mm a']],
      [Timebox, ['short', 'medium', 'HH:mm']],
      [Timepicker, ['short', 'hh:mm a']],
    ]);
    const properties = { locale: pick(LOCALES), format: pick(formats), timeZone: 'UTC' };
    const value = new Date(Math.floor(next() * 3e7) * 60_000);
    const shown = Object.assign(new type(), properties, { value }).text;
    const meaning = (date) => (date === REFUSED ? date : date.toISOString().slice(type === Datebox ? 0 : 11));
    for (const text of [shown, wide(shown), shown.replace(/\s/g, ' ')])
      expect(meaning(read(type, properties, text)), `${text} ${JSON.stringify(properties)}`).toBe(
        meaning(value),
      );

    const swapped = `${value.getUTCMonth() + 1}/${13 + Math.floor(next() * 18)}/2024`;
    expect(read(Datebox, { ...properties, format: 'dd/MM/yyyy' }, swapped)).toBe(REFUSED);
  }
});

test('typed or pasted, no input drops a key: the text is read, or stays with a message', async () => {
  const cases = [
    ['decimalbox', '', '１２．５', '12.5'],
    ['intbox', '', '−5', '-5'],
    ['intbox', '', '1.5'],
    ['intbox', 'maxlength="3"', '12345'],
    ['longbox', '', '12abc'],
    ['doublebox', '', '12,50'],
    ['spinner', '', '1,2'],
    ['doublespinner', '', '－０．５', '-0.5'],
    ['datebox', 'format="dd/MM/yyyy"', '01/31/2024'],
    ['timebox', 'format="HH:mm"', '８：３０', '08:30'],
    ['timepicker', 'format="HH:mm"', '8:30 pm'],
  ];
  const page = await openInputs(
    cases.map(([tag, attributes], index) => `<${tag} id="i${index}" ${attributes}/>`).join('<separator/>'),
  );
  for (const enter of ['type', 'insertText']) {
    for (const [index, [tag, , text, expected]] of cases.entries()) {
      const input = page.locator('input').nth(index);
      await input.fill('');
      await page.keyboard[enter](text);
      await input.blur();
      const isRefused = (await input.getAttribute('aria-invalid')) === 'true';
      expect([await input.inputValue(), isRefused], `${enter} ${tag}`).toEqual([expected ?? text, !expected]);
    }
  }
});
