import axe from 'axe-core';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { openUrl, serveFolder } from '../../test/browser.js';

let url;
beforeAll(async () => {
  url = `${await serveFolder(join(import.meta.dirname, '..'), {}, false)}customers/index.zul`;
});

const button = (page, name) => page.getByRole('button', { name, exact: true });
const focused = (page) =>
  page.evaluate(
    () => `${document.activeElement.title} ${document.activeElement.closest('tr')?.cells[0].textContent}`,
  );

test('a customer is found, edited and deleted, and the focus stays where the user was', async () => {
  const page = await openUrl(url, {});
  await button(page, 'Next page').click();
  await page.getByText('Lakeside Deli').waitFor();
  await page.getByPlaceholder('Search').fill('hotel');
  await page.getByText('1 – 10 / 12').waitFor();

  await button(page, 'Edit').nth(1).click();
  await page.getByLabel('Email').fill('nowhere');
  await button(page, 'Save').click();
  await page.getByText('That is not an email address').waitFor();
  await button(page, 'Cancel').click();
  await button(page, 'Edit').nth(1).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Grand Hotel');
  expect(await page.locator('.z-errorbox').count()).toBe(0);
  await button(page, 'Save').click();
  await expect.poll(() => focused(page)).toBe('Edit Grand Hotel');

  await button(page, 'Delete').nth(1).click();
  await button(page, 'Yes').click();
  await page.getByText('1 – 10 / 11').waitFor();
  await expect.poll(() => focused(page)).toMatch(/^Delete (?!Grand)/);

  await button(page, 'Deutsch').click();
  await page.getByText('Umsatz').first().click();
  await page.getByText('Umsatz nach Region').first().waitFor();
});

test.each([
  [390, 'light'],
  [768, 'dark'],
  [1280, 'light'],
])(
  'at %d px in the %s theme nothing is wider than the screen, and axe finds nothing serious',
  async (width, theme) => {
    const page = await openUrl(url, { viewport: { width, height: 800 } });
    await page.evaluate(axe.source);
    await page.evaluate((name) => zul.runtime.Themes.setTheme(name), theme);
    const findings = (within) =>
      page.evaluate(async (selector) => {
        const { violations } = await globalThis.axe.run(selector, { resultTypes: ['violations'] });
        return violations
          .filter(({ impact }) => /serious|critical/.test(impact))
          .map(({ id, nodes }) => `${id} ${nodes[0].html}`);
      }, within);
    await page.getByText('Mill Hotel').waitFor();
    expect(await findings('html')).toEqual([]);
    await button(page, 'Add').click();
    await button(page, 'Save').click();
    await page.locator('.z-errorbox').first().waitFor();
    expect(await findings('[role=dialog]')).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  },
);
