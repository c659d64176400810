import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newTab } from './browser.js';
import { host, run, zulc } from './cli.js';
import { makeFolder } from './files.js';
import { click } from './page-text.js';

test('a new project installs, passes its check and its test, and builds a site that works', async () => {
  const root = join(makeFolder(), 'My tasks');
  expect(zulc(makeFolder(), 'init', root).status).toBe(0);
  for (const args of ['install --prefer-offline --no-audit --no-fund', 'run check', 'test', 'run build']) {
    const { status, stdout, stderr } = run(root, 'npm', ...args.split(' '));
    expect(status, stdout + stderr).toBe(0);
  }

  const tab = await newTab({});
  await tab.goto(`${await host(join(root, 'dist'))}index.html`);
  await click(tab, 'Add a task');
  await tab.getByLabel('Name').fill('Sweep');
  await click(tab, 'Cancel');
  await click(tab, 'No');
  await click(tab, 'Save');
  await tab.getByRole('link', { name: 'Sweep' }).click();
  await expect.poll(() => tab.getByLabel('Name').inputValue()).toBe('Sweep');
}, 300_000);

test('nothing is written where a file would be overwritten', () => {
  const root = makeFolder({ 'index.html': 'mine' });
  expect(zulc(root, 'init', '.')).toMatchObject({ status: 1, stderr: expect.stringContaining('index.html') });
  expect(readdirSync(root)).toEqual(['index.html']);
  expect(readFileSync(join(root, 'index.html'), 'utf8')).toBe('mine');
});
