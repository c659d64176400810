import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { newTab, serveFolder } from '../../test/browser.js';

let url;
beforeAll(async () => {
  url = `${await serveFolder(join(import.meta.dirname, '..'), {}, false)}manual/index.zul`;
});

const heading = (tab) => expect.poll(() => tab.locator('h1').allTextContents());

test('a search leads to a component with its example, source and properties, and Back returns', async () => {
  const tab = await newTab({ permissions: ['clipboard-read', 'clipboard-write'] });
  await tab.goto(url);
  await heading(tab).toEqual(['zulc']);
  await tab.getByPlaceholder('Search').fill('combobutton');
  await tab.keyboard.press('Enter');
  await tab.getByRole('link', { name: '<combobutton>' }).click();
  await heading(tab).toEqual(['combobutton']);
  await tab.locator('.manual-stage .z-combobutton').waitFor();
  expect(await tab.getByRole('row', { name: /^autodrop/ }).innerText()).toContain('when the pointer is over');
  await tab.getByRole('button', { name: 'Copy' }).click();
  await expect
    .poll(() => tab.evaluate('navigator.clipboard.readText()'))
    .toContain('<combobutton label="Export">');
  await tab.goBack();
  await heading(tab).toEqual(['Search']);
});

test('on a phone, a link to a heading shows it, and nothing is wider than the screen', async () => {
  const tab = await newTab({ viewport: { width: 390, height: 800 } });
  await tab.goto(`${url}#/guides/services?at=the-wire`);
  const top = () => tab.locator('[data-slug=the-wire]').evaluate((each) => each.getBoundingClientRect().top);
  await expect.poll(top).toBeLessThan(200);
  expect(await tab.locator('.manual-content').evaluate((each) => each.scrollWidth)).toBeLessThanOrEqual(390);
});
