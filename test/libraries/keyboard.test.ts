import { expect, test } from 'vitest';
import { pressAll } from '../probes.js';
import { openSample } from './samples.js';

/** Presses Tab until the focus is on what `selector` matches. */
async function tabTo(page, selector, key = 'Tab') {
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press(key);
    if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
  }
  throw new Error(`${key} does not reach ${selector}`);
}

test('a PDF viewer, a map, a timeline and an editor work by keyboard alone', async () => {
  const page = await openSample(`<zk>
    <pdfviewer id="pdf" src="report.pdf" height="160px"/>
    <gmaps id="map" tileUrl="tile.svg" lat="50" lng="8" zoom="13" height="200px">
      <gmarker lat="50" lng="8" title="Shop" content="Open daily"/>
    </gmaps>
    <timeline height="160px"><bandinfo id="band" eventSourceUrl="events.xml"/></timeline>
    <ckeditor id="text" height="160px" value="Pears"/>
    <button label="After"/>
  </zk>`);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.waitForFunction(() => $('pdf').pageCount > 1);
  await tabTo(page, '[aria-label="Next page"]');
  await pressAll(page, 'Enter');
  await page.waitForFunction(() => $('pdf').activePage === 1);
  await tabTo(page, '[aria-label="Rotate"]');
  await pressAll(page, 'Space');
  await page.waitForFunction(() => $('pdf').rotation === 90);

  await tabTo(page, '.leaflet-container');
  await pressAll(page, 'ArrowRight');
  await page.waitForFunction(() => $('map').lng > 8.01);
  await pressAll(page, 'Minus');
  await page.waitForFunction(() => $('map').zoom === 12);
  await tabTo(page, '[aria-label="Shop"]');
  await pressAll(page, 'Enter');
  await page.getByText('Open daily').waitFor();

  await page.evaluate(() => {
    note('band', 'onOccurEventSelect', ({ occurEvent }) => occurEvent.text);
    note('band', 'onBandScroll', ({ center }) => center.toISOString().slice(0, 10));
  });
  await tabTo(page, '.z-bandinfo');
  await pressAll(page, 'ArrowDown ArrowDown ArrowRight');
  const log = await page.log();
  expect(log.slice(0, 4)).toEqual(['2025-04-10', 'Blossom', '2025-06-15', 'Thinning']);
  expect(log[4] > '2025-06-15').toBe(true);

  await tabTo(page, '.ql-editor');
  await pressAll(page, 'Control+A');
  await tabTo(page, '.ql-italic', 'Shift+Tab');
  await pressAll(page, 'Enter');
  await tabTo(page, '.ql-header .ql-picker-label', 'Shift+Tab');
  await pressAll(page, 'Enter Tab Tab Enter');
  await tabTo(page, '.z-button');
  expect(await page.evaluate(() => $('text').value)).toBe('<h2><em>Pears</em></h2>');
});
