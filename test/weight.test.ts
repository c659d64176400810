import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fetchedBy } from '../tools/fetched.js';
import { newTab } from './browser.js';
import { host, PROJECT, zulc } from './cli.js';
import { makeFolder } from './files.js';
import { click } from './page-text.js';

async function built(path) {
  const out = makeFolder();
  const { status, stderr } = zulc(PROJECT, 'build', path, '--out-dir', out);
  expect(status, stderr).toBe(0);
  return host(out);
}

async function expectWithin(url, kilobytes, requests) {
  const tab = await newTab({});
  const fetched = await fetchedBy(tab, url);
  expect(fetched.kilobytes).toBeLessThanOrEqual(kilobytes);
  expect(fetched.requests).toBeLessThanOrEqual(requests);
  expect(fetched.late).toEqual([]);
  return tab;
}

test.each([
  ['label-and-button', 9.6, 2],
  ['bound-form', 63, 2],
])('%s stays within %s KB and %s requests', async (name, kilobytes, requests) => {
  await expectWithin(`${await built(`bench/pages/${name}.zul`)}${name}.html`, kilobytes, requests);
});

test('a form among the many pages of the examples comes in a few files, and works', async () => {
  const root = makeFolder();
  const filter = (path) => !/examples[\\/](?:server|spring)$/.test(path);
  cpSync(join(PROJECT, 'examples'), root, { recursive: true, filter });
  mkdirSync(join(root, 'node_modules'));
  for (const name of ['marked', 'prism-code-editor'])
    symlinkSync(join(PROJECT, 'node_modules', name), join(root, 'node_modules', name));
  const url = await built(root);
  const tab = await expectWithin(`${url}form/index.html`, 96, 13);
  await click(tab, 'Book');
  await tab.getByText('Tell us your name').waitFor();
  await tab.goto(`${url}manual/index.html#/components/button`);
  await tab.locator('.manual-stage .z-button').first().waitFor();
}, 120_000);

test('pages and labels that must be there at the start are named in the HTML', async () => {
  const root = makeFolder({
    'a.zul': '<div apply="A"><label value="${labels.hello}"/></div>',
    'A.ts': `import { Executions } from 'zulc/runtime';
      export class A { doAfterCompose(div) { Executions.createComponents('/WEB-INF/b.zul', div, null); } }`,
    'WEB-INF/b.zul': '<label value="Made"/>',
    'WEB-INF/zk-label.properties': 'hello=Hello',
  });
  const tab = await newTab({});
  expect((await fetchedBy(tab, `${await built(root)}a.html`)).late).toEqual([]);
  expect(await tab.locator('.z-label').allInnerTexts()).toEqual(['Hello', 'Made']);
});
