import { expect, test } from 'vitest';
import {
  Datebox,
  Decimalbox,
  Doublebox,
  Intbox,
  Longbox,
  Radio,
  Radiogroup,
  Textbox,
  Timebox,
} from '../index.js';

function typed(Input, properties, text) {
  const input = Object.assign(new Input(), properties);
  try {
    input.text = text;
    return input.text;
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

test.each([
  [Intbox, {}, '１２３', '123'],
  [Intbox, {}, '1.5', 'WrongValueException: Enter a whole number'],
  [Intbox, {}, '-2147483648', '-2147483648'],
  [Intbox, { format: '#,##0;(#,##0)' }, '(1,200)', '(1,200)'],
  [Longbox, {}, '9223372036854775808', expect.stringContaining('to 9223372036854775807')],
  [Doublebox, { locale: 'fr_FR', format: '#,##0.00 €' }, '-1 234,5', '-1\u202f234,50 €'],
  [Doublebox, { locale: 'sv_SE' }, '-1,5', '−1,5'],
  [Doublebox, { format: 'locale:de' }, '1234,5', '1.234,5'],
  [Doublebox, {}, '1e21', '1000000000000000000000'],
  [Doublebox, {}, '1e999', expect.stringContaining('WrongValueException')],
  [Decimalbox, { scale: 1, roundingMode: 'ROUND_UP' }, '0.11', '0.2'],
  [Datebox, { format: 'yyyy/MM/dd' }, '20110307', '2011/03/07'],
  [Datebox, { format: 'yyyy/MM/dd HH:mm' }, '11-3-7', '2011/03/07 00:00'],
  [Datebox, { format: 'yyyy-MM-dd' }, '2011-03-07x', expect.stringContaining('Enter a date like')],
  [Datebox, { format: 'yyyy-MM-dd', timeZone: 'America/Sao_Paulo' }, '2017-10-15', '2017-10-15'],
  [Timebox, {}, '0830', '8:30:00 AM'],
  [Timebox, { format: 'h:mm a' }, '21:30', '9:30 PM'],
  [Timebox, { format: 'HH:mm' }, '25:00', expect.stringContaining('Enter a time like')],
  [Textbox, { maxlength: 2 }, 'abc', 'WrongValueException: Enter at most 2 characters'],
])('%#: typed text is read by the format', (Input, properties, text, expected) => {
  expect(typed(Input, properties, text)).toEqual(expected);
});

test("a date keeps its time, and its day is that of the datebox's zone", () => {
  const box = Object.assign(new Datebox(new Date('2021-03-13T04:30:00Z')), {
    format: 'yyyy-MM-dd',
    timeZone: 'America/New_York',
  });
  box.constraint = 'before 20210315';
  expect(box.text).toBe('2021-03-12');
  box.text = '2021-03-15';
  expect(box.valueInZonedDateTime).toBe('2021-03-15T23:30:00-04:00[America/New_York]');
  box.valueInLocalDate = '2020-02-29';
  expect([box.value.toISOString(), box.valueInLocalDate]).toEqual(['2020-02-29T05:00:00.000Z', '2020-02-29']);
});

test('a value that the constraint refuses is not taken, unless it is raw', () => {
  const box = Object.assign(new Textbox('a'), {
    constraint: { clientConstraint: "'no empty: Needed'", validate() {} },
  });
  expect(() => (box.value = '')).toThrow('Needed');
  expect(box.value).toBe('a');
  box.rawValue = '';
  expect([box.rawValue, box.valid]).toEqual(['', false]);
  box.value = 'b';
  expect(box.value).toBe('b');
});

test('a radiogroup selects by index or by value without a DOM', () => {
  const group = new Radiogroup();
  const [first, second] = [group.appendItem('One', '1'), group.appendItem('Two', '2')];
  first.selected = true;
  group.selectedItem = 2;
  expect([first.checked, group.selectedItem === second, second instanceof Radio]).toEqual([
    false,
    true,
    true,
  ]);
});
