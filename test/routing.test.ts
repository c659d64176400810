import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { newTab, serveFolder } from './browser.js';
import { host, PROJECT, zulc } from './cli.js';
import { makeFolder } from './files.js';
import { click, expectLabels } from './page-text.js';
import { samplesIn } from './samples.js';

const { files } = samplesIn(readFileSync(join(PROJECT, 'docs/routing.md'), 'utf8'));
let url;

beforeAll(async () => {
  const root = makeFolder(files);
  expect(zulc(root, 'build', 'shop.zul', '--out-dir', 'site')).toMatchObject({ status: 0, stderr: '' });
  url = `${await host(join(root, 'site'))}shop.html`;
});

test('links, Back, Forward and a reload work from a folder of a static host', async () => {
  const tab = await newTab({});
  const scripts = [];
  tab.on('response', (response) => scripts.push(response.text()));
  await tab.goto(url);
  await expectLabels(tab, ['Welcome']);
  expect((await Promise.all(scripts)).join('')).not.toContain('Discard your note');
  await tab.getByText('Order 7').click();
  await expectLabels(tab, ['Order 7']);
  await tab.goBack();
  await expectLabels(tab, ['Welcome']);
  await tab.goForward();
  await tab.reload();
  await expectLabels(tab, ['Order 7']);
});

test.each([
  ['/orders/a%2Fb%20%3Cc%3E?id=9', 'Order a/b <c>'],
  ['/orders', 'Nothing is at /orders'],
  ['/orders/%E0', 'Nothing is at /orders/%E0'],
])('the address %s shows "%s"', async (path, shown) => {
  const tab = await newTab();
  await tab.goto(`${url}#${path}`);
  await expectLabels(tab, [shown]);
});

test('unsaved edits are asked about, by a link and by Back', async () => {
  const tab = await newTab({});
  await tab.goto(url);
  await tab.getByText('Order 7').click();
  await tab.locator('.z-textbox').fill('urgent');
  for (const leave of [() => tab.getByText('Home').click(), () => tab.goBack()]) {
    await leave();
    await click(tab, 'No');
    await expect.poll(() => tab.url()).toBe(`${url}#/orders/7`);
    expect(await tab.locator('.z-textbox').inputValue()).toBe('urgent');
  }
  await tab.goBack();
  await click(tab, 'Yes');
  await expectLabels(tab, ['Welcome']);
});

test('below a base, a link changes the address without loading the document', async () => {
  const root = makeFolder({
    ...files,
    'shop.zul': files['shop.zul'].replace('#/orders', '/orders'),
    'Shop.ts': files['Shop.ts'].replace('routes:', "base: '/', routes:"),
  });
  const base = await serveFolder(root, {}, false);
  const tab = await newTab({});
  await tab.goto(`${base}shop.zul`);
  await expectLabels(tab, ['Nothing is at /shop.zul']);
  await tab.getByText('Order 7').click();
  await expectLabels(tab, ['Order 7']);
  expect(tab.url()).toBe(`${base}orders/7`);
});
