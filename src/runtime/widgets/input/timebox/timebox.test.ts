import { expect, test } from 'vitest';
import { openInputs } from '../input-driver.suite.js';

test('typing keeps to the format, part by part', async () => {
  const page = await openInputs(`<timebox id="plain" sclass="plain" format="HH:mm"/>
    <timebox sclass="halves" format="hh:mm:ss a"/>`);
  const cases = [
    ['.plain', '0830', '08:30'],
    ['.plain', '1:5', '01:05'],
    ['.plain', 'x2?9y', '02:09'],
    ['.halves', '8:30 pm', '08:30:00 PM'],
    ['.halves', '213007', '09:30:07 PM'],
    ['.plain', '27159', '21:59'],
  ];
  for (const [box, typed, shown] of cases) {
    await page.retype(`${box} input`, typed);
    expect(await page.inputValue(`${box} input`), typed).toBe(shown);
  }
  await page.evaluate(() => listen('plain', 'onChange'));
  await page.keys('Home', '0', '7', 'Enter');
  expect(await page.heard()).toEqual(['onChange 07:59']);
});
