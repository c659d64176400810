import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { openUrl, serveFolder } from './browser.js';
import { PROJECT } from './cli.js';
import { makeFolder } from './files.js';
import { click, expectLabels } from './page-text.js';
import { samplesIn } from './samples.js';

let url;
beforeAll(async () => {
  const { files } = samplesIn(readFileSync(join(PROJECT, 'docs/recipes.md'), 'utf8'));
  url = await serveFolder(makeFolder(files), {}, false);
});

test('a dialog gives its answer to the page', async () => {
  const tab = await openUrl(`${url}rename.zul`);
  await click(tab, 'Rename');
  await tab.locator('.z-textbox').fill('Moss');
  await click(tab, 'Save');
  await expectLabels(tab, ['Moss']);
});

test('a part writes to the object that it was given', async () => {
  const tab = await openUrl(`${url}addresses.zul`);
  await tab.locator('.z-textbox').fill('York');
  await tab.keyboard.press('Tab');
  await expectLabels(tab, ['Deliver to', 'York']);
});

test('a list fills the window', async () => {
  const tab = await openUrl(`${url}full.zul`);
  const { y, height } = await tab.getByText('Three items').boundingBox();
  expect(900 - y - height).toBeGreaterThanOrEqual(0);
  expect(900 - y - height).toBeLessThan(20);
});
