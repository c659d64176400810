import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectErrors, newTab, openUrl, serveFolder } from './browser.js';
import { makeFolder, writeFiles } from './files.js';
import { click, expectLabels } from './page-text.js';

const main = (
  text,
) => `<?component name="macro" macroURI="macro.zul"?><?link rel="stylesheet" href="site.css"?>
<div viewModel="@id('vm') @init('Counter')"><label value="${text}"/><label value="@load(vm.count)"/><include src="my part.zul"/><macro/><label value="\${labels.word}"/>
<button label="Add" onClick="@command('add')"/></div>`;
const counter = (start) =>
  `import { Init, Labels } from 'zulc/runtime'; export class Counter { count = 0; word = () => Labels.getLabel('word'); @Init init() { this.count += ${start}; } add() { this.count++; } }`;

async function open() {
  const root = makeFolder({
    'main.zul': main('one'),
    'my part.zul': '<label value="part"/>',
    'macro.zul': '<label value="macro"/>',
    'other.zul': '<textbox/>',
    'site.css': '.z-label { margin: 1px } .never-closed { color',
    'Counter.ts': counter(10),
    'WEB-INF/zk-label.properties': 'word=label',
  });
  const url = await serveFolder(root);
  const other = await openUrl(`${url}other.zul`);
  await other.fill('input', 'typed');
  const page = await openUrl(`${url}main.zul`);
  await click(page, 'Add');
  await expectLabels(page, ['one', '11', 'part', 'macro', 'label']);
  const isUndisturbed = async () => [
    await page.evaluate(() => 'zul' in globalThis),
    await other.inputValue('input'),
    await other.locator('vite-error-overlay').count(),
  ];
  return {
    root,
    page,
    expectNoPageLoad: async () => expect(await isUndisturbed()).toEqual([true, 'typed', 0]),
  };
}

test('edits to a page, its parts, labels and CSS show without a page load, and keep the view model', async () => {
  const { root, page, expectNoPageLoad } = await open();
  const labels = ['one', '11', 'part', 'macro', 'label'];
  const edits = [
    [0, 'main.zul', main('new')],
    [2, 'my part.zul', '<label value="new"/>'],
    [3, 'macro.zul', '<label value="new"/>'],
    [4, 'WEB-INF/zk-label.properties', 'word=new'],
  ];
  for (const [index, path, content] of edits) {
    writeFiles(root, { [path]: content });
    labels[index] = 'new';
    await expectLabels(page, labels);
  }
  writeFiles(root, { 'site.css': '.z-label { margin: 5px }' });
  await expect
    .poll(() =>
      page
        .locator('.z-label')
        .first()
        .evaluate((label) => getComputedStyle(label).marginLeft),
    )
    .toBe('5px');
  await expectNoPageLoad();
});

test('an edit to a class remounts only the pages that use it', async () => {
  const { root, page, expectNoPageLoad } = await open();
  writeFiles(root, { 'Counter.ts': counter(50) });
  await expectLabels(page, ['one', '50', 'part', 'macro', 'label']);
  await expectNoPageLoad();
});

test('a mistake shows in the overlay of its own page, and clears when it is mended', async () => {
  const { root, page, expectNoPageLoad } = await open();
  expectErrors();
  writeFiles(root, { 'main.zul': '<zk>\n<buton/></zk>' });
  await expect
    .poll(() => page.locator('vite-error-overlay .window').allInnerTexts())
    .toEqual([expect.stringMatching(/Did you mean "button"[^]*main\.zul:2:1[^]*2 \| <buton\/>/)]);
  await expectNoPageLoad();
  writeFiles(root, { 'main.zul': main('mended') });
  await expectLabels(page, ['mended', '11', 'part', 'macro', 'label']);
  expect(await page.locator('vite-error-overlay').count()).toBe(0);
});

test('files that are deleted, added and renamed are noticed', async () => {
  const { root, page } = await open();
  expectErrors();
  rmSync(join(root, 'my part.zul'));
  await expect
    .poll(() => page.locator('vite-error-overlay .message').allInnerTexts())
    .toEqual([expect.stringContaining('"my part.zul" does not exist')]);
  writeFiles(root, { 'draft.zul': '<label value="back"/>' });
  renameSync(join(root, 'draft.zul'), join(root, 'my part.zul'));
  await expect.poll(() => page.locator('.z-label').allTextContents()).toContain('back');
});

test("a stack trace's position maps to the line of the page", async () => {
  const { SourceMap } = await import('node:module');
  const root = makeFolder({
    'a.zul':
      '<zk>\n<zscript language="typescript">\nconst n: number = 1;\n  globalThis.stack = new Error().stack;\n</zscript></zk>',
  });
  const page = await newTab();
  await page.goto(`${await serveFolder(root)}a.zul`);
  const [, url, line, column] = /(http.*a\.zul.*):(\d+):(\d+)/.exec(
    await (await page.waitForFunction(() => globalThis.stack)).jsonValue(),
  );
  const [, encoded] = /base64,(.*)/.exec(await (await fetch(url)).text());
  const entry = new SourceMap(JSON.parse(Buffer.from(encoded, 'base64'))).findEntry(line - 1, column - 1);
  expect([entry.originalSource, entry.originalLine + 1]).toEqual([expect.stringMatching(/a\.zul$/), 4]);
});
