import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { Button, Messagebox, mount } from '../dist/src/runtime/index.js';
import { click } from '../dist/src/runtime/testing.js';
import { PROJECT, zulc } from './cli.js';
import { makeFolder } from './files.js';

/** The page of a project that was compiled by itself, as Node runs it. The folder's name keeps Vitest from loading a second runtime. */
async function compiledProject(name) {
  const root = makeFolder({
    'package.json': '{ "type": "module" }',
    'web/index.zul': `<zk><label value="${name}"/><label value="\${labels.word}"/><include src="part.zul"/><button iconSclass="z-icon-plus"/></zk>`,
    'web/part.zul': `<label value="part of ${name}"/>`,
    'web/WEB-INF/zk-label.properties': `word=word of ${name}`,
  });
  expect(zulc(root, 'compile', 'web/index.zul', '--out-dir', 'dist').status).toBe(0);
  const out = join(root, 'dist');
  for (const path of readdirSync(out, { recursive: true }).filter((each) => each.endsWith('.ts'))) {
    const { code } = transformSync(readFileSync(join(out, path), 'utf8'), { loader: 'ts' });
    const runtime = (_, entry = '/index') => pathToFileURL(join(PROJECT, `dist/src/runtime${entry}.js`)).href;
    writeFileSync(join(out, path.replace(/ts$/, 'js')), code.replace(/zulc\/runtime(\/\w+)?/g, runtime));
  }
  return (await import(join(out, 'index.zul.js'))).default;
}

test('pages of two projects keep their own content, includes and labels, although their paths are the same', async () => {
  const definitions = [await compiledProject('A'), await compiledProject('B')];
  const pages = definitions.map((definition) => mount(definition));
  await Promise.all(pages.map((page) => page.ready));
  expect(pages.map((page) => page.queryAll('label').map((label) => label.value))).toEqual([
    ['A', 'word of A', 'part of A'],
    ['B', 'word of B', 'part of B'],
  ]);
});

test('without a compiler, code after an await is in the page that waits, and page.run names a page outright', async () => {
  const gate = {};
  const [asking, other] = [new Button(), new Button()];
  asking.addEventListener('onClick', async () => {
    await new Promise((resolve) => (gate.open = resolve));
    void Messagebox.show('Late');
  });
  const [a, b] = [mount(asking), mount(other)];
  const clicks = [click(asking), click(other)];
  gate.open();
  await Promise.all(clicks);
  expect([a.roots.length, b.roots.length]).toEqual([2, 1]);
  b.run(() => void Messagebox.show('Mine'));
  expect([a.roots.length, b.roots.length]).toEqual([2, 2]);
});
