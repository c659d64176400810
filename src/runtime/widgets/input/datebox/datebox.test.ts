import { expect, test } from 'vitest';
import { openInputs } from '../input-driver.suite.js';

test('the calendar is worked by keyboard, within the constraint, and keeps the time', async () => {
  const page = await openInputs(
    '<datebox id="x" format="yyyy-MM-dd HH:mm" value="2024-01-31T09:30" constraint="before 20240301"/>',
  );
  await page.evaluate(() => listen('x', 'onChange', 'onOK'));
  await page.focus('input');
  await page.keys('Alt+ArrowDown');
  await page.waitForSelector('td:focus');
  await page.keys('PageDown');
  expect(await page.getAttribute(':focus', 'aria-label')).toBe('Thursday, February 29, 2024');
  await page.keys('ArrowDown', 'Enter');
  expect(await page.heard()).toEqual([]);
  await page.keys('ArrowUp', 'Home', 'Enter');
  expect(await page.heard()).toEqual(['onChange 2024-02-25 09:30']);
  expect(await page.getAttribute(':focus', 'aria-expanded')).toBe('false');
});

test('the popup sets the time and the zone', async () => {
  const page = await openInputs(
    '<datebox id="x" format="d HH:mm" value="2024-01-31T20:00Z" displayedTimeZones="GMT,GMT+8"/>',
  );
  await page.click('.z-datebox-button');
  await page.fill('[type=time]', '21:15');
  await page.selectOption('select', 'GMT+8');
  expect(await page.inputValue('input')).toBe('1 05:15');
});

test('selectLevel stops at months, and the title climbs to years', async () => {
  const page = await openInputs('<datebox format="yyyy-MM" value="2024-01-31" selectLevel="month"/>');
  for (const target of ['.z-datebox-button', '.z-calendar-title', 'td >> text=2021', 'td >> text=Feb'])
    await page.click(target);
  expect(await page.inputValue('input')).toBe('2021-02');
});

test("a calendar follows its locale's weeks", async () => {
  const page = await openInputs('<calendar id="x" locale="de_DE" value="2021-01-15" weekOfYear="true"/>');
  await page.evaluate(() => listen('x', 'onChange'));
  expect((await page.locator('tbody tr').first().innerText()).split(/\s+/)).toEqual([
    '53',
    '28',
    '29',
    '30',
    '31',
    '1',
    '2',
    '3',
  ]);
  await page.click('td >> text="20"');
  expect(await page.heard()).toEqual(['onChange 2021-01-20']);
});

test('a timebox steps the part at the caret, without carrying', async () => {
  const page = await openInputs('<timebox format="hh:mm a" value="11:59"/>');
  await page.focus('input');
  await page.keys('End', 'ArrowUp', 'ArrowLeft', 'ArrowLeft', 'ArrowUp');
  expect(await page.inputValue('input')).toBe('11:00 PM');
  await page.click('.z-timebox-down');
  expect(await page.inputValue('input')).toBe('11:59 PM');
});

test('a timepicker lists the times between its limits', async () => {
  const page = await openInputs(
    '<timepicker id="x" format="HH:mm" min="09:00" max="10:00" interval="1800"/>',
  );
  await page.focus('input');
  await page.keys('ArrowDown', 'ArrowDown');
  expect(await page.getByRole('option').allTextContents()).toEqual(['09:00', '09:30', '10:00']);
  await page.keys('Enter');
  expect(await page.evaluate(() => $('x').valueInLocalTime)).toBe('09:30:00');
});

test('it is as wide as its text needs, and keeps its button inside however narrow it is made', async () => {
  const formats = ['yyyy-MM-dd', 'MMM d, yyyy', 'EEEE, MMMM d, yyyy hh:mm a', 'yyyy年MM月dd日'];
  const page = await openInputs(
    `<div>${formats.map((format) => `<datebox format="${format}" value="2020-09-23T22:00"/>`).join('')}
       <datebox sclass="narrow" width="1px"/></div>`,
  );
  const spare = await page.$$eval('.z-datebox:not(.narrow) > input', (inputs) =>
    inputs.map((input) => {
      const pen = Object.assign(document.createElement('canvas').getContext('2d'), {
        font: getComputedStyle(input).font,
      });
      return (input.clientWidth - 16) / pen.measureText(input.value).width;
    }),
  );
  for (const ratio of spare) expect(ratio).toSatisfy((value) => value >= 1 && value < 1.6);
  const [box, button] = await Promise.all(
    ['.narrow', '.narrow button'].map((part) => page.locator(part).first().boundingBox()),
  );
  expect(button.x).toBeGreaterThanOrEqual(box.x);
  expect(button.x + button.width).toBeLessThanOrEqual(box.x + box.width);
});
