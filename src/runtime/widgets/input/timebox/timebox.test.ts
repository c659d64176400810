import { expect, test } from 'vitest';
import { openInputs } from '../input-driver.suite.js';

test('typing keeps to the format, part by part', async () => {
  const page = await openInputs(`<timebox id="plain" sclass="plain" format="HH:mm"/>
    <timebox sclass="halves" format="hh:mm:ss a"/>`);
  const cases = [
    ['.plain', '0830', '08:30'],
    ['.plain', '1:5', '01:05'],
    ['.halves', '1230', '12:30:00 PM'],
    ['.halves', '12:30:05 am', '12:30:05 AM'],
    ['.halves', '8:30 pm', '08:30:00 PM'],
    ['.halves', '213007', '09:30:07 PM'],
    ['.plain', '2159', '21:59'],
  ];
  for (const [box, typed, shown] of cases) {
    await page.retype(`${box} input`, typed);
    expect(await page.inputValue(`${box} input`), typed).toBe(shown);
  }
  await page.evaluate(() => listen('plain', 'onChange'));
  await page.keys('Home', '0', '7', 'Enter');
  expect(await page.heard()).toEqual(['onChange 07:59']);
});

test('a key that does not fit is shown with those before it, and leaving refuses the text', async () => {
  const page = await openInputs('<timebox id="box" format="HH:mm"/>');
  for (const typed of ['x2?9y', '27:15', '8:30 pm', '8:30:15', '08305', '8:75']) {
    await page.retype('input', typed);
    await page.keys('Tab');
    expect(await page.inputValue('input')).toBe(typed);
    expect(await page.evaluate(() => zul.page.getFellow('box').valid), typed).toBe(false);
  }
  await page.retype('input', '0830');
  await page.keys('Home', '2', '7');
  expect(await page.inputValue('input')).toBe('27:30');
});
