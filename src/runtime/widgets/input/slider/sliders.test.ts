import { expect, test } from 'vitest';
import { devToolsOf } from '../../../../../test/browser.js';
import { openInputs } from '../input-driver.suite.js';

async function drag(page, from, to) {
  const { x, y, width } = await page.locator('.z-track').boundingBox();
  await page.mouse.move(x + width * from, y + 2);
  await page.mouse.down();
  await page.mouse.move(x + width * to, y + 2);
  await page.mouse.up();
}

test('a slider follows the pointer and the keys, in its steps', async () => {
  const page = await openInputs(
    '<slider id="x" curpos="150" maxpos="200" step="0.1" mode="decimal" width="220px"/>',
  );
  await page.evaluate(() => listen('x', 'onScroll', 'onScrolling'));
  await drag(page, 0.75, 0.25);
  await page.keys('Home', 'ArrowRight', 'ArrowRight', 'ArrowUp');
  expect(await page.heard()).toEqual([
    'onScrolling 50',
    'onScroll 50',
    'onScroll 0',
    'onScroll 0.1',
    'onScroll 0.2',
    'onScroll 0.3',
  ]);
});

test('a touch moves a slider', async () => {
  const page = await openInputs('<slider id="x" width="220px"/>');
  const { x, y } = await page.locator('.z-track').boundingBox();
  const devtools = await devToolsOf(page);
  for (const [type, offset] of [['touchStart', 0], ['touchMove', 60], ['touchMove', 120], ['touchEnd']]) {
    await devtools.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: offset === undefined ? [] : [{ x: x + offset, y }],
    });
  }
  await expect.poll(() => page.evaluate(() => $('x').curpos)).toBe(60);
});

test('the ends of a range part from one spot, and never cross', async () => {
  const page = await openInputs('<rangeslider id="x" startValue="50" endValue="50" step="10"/>');
  await page.evaluate(() => listen('x', 'onRangeValueChange'));
  await drag(page, 0.5, 0.2);
  await page.keys('End');
  expect(await page.heard()).toEqual(['onRangeValueChange 20-50', 'onRangeValueChange 50-50']);
});

test('a multislider hears each of its ranges', async () => {
  const page = await openInputs(
    '<multislider id="x"><sliderbuttons endValue="90"/><sliderbuttons startValue="30" endValue="40"/></multislider>',
  );
  await page.evaluate(() => listen('x', 'onRangeValueChange'));
  await drag(page, 0.4, 0.6);
  expect(await page.heard()).toEqual(['onRangeValueChange 30-60']);
});

test('a rating is set, cancelled and stepped', async () => {
  const page = await openInputs('<rating id="x"/>');
  await page.evaluate(() => listen('x', 'onChange'));
  await page.locator('.z-rating-icon').nth(2).dblclick();
  await page.keys('End', 'ArrowLeft');
  expect(await page.heard()).toEqual(['onChange 3', 'onChange 0', 'onChange 5', 'onChange 4']);
});
