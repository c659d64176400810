import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../dist/src/index.js';
import { generatedDocs } from '../dist/tools/generated-docs.js';
import { PROJECT, run, zulc } from './cli.js';
import { makeFolder } from './files.js';
import { samplesIn } from './samples.js';

const guides = ['README.md', ...readdirSync(join(PROJECT, 'docs')).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith('.md') && !(path in generatedDocs))
  .map((path) => ({ path, text: readFileSync(join(PROJECT, path), 'utf8') }));
const samples = guides.map(({ text }) => samplesIn(text));

test.each(Object.keys(generatedDocs))('%s is up to date; `npm run docs` writes it', (path) => {
  expect(readFileSync(join(PROJECT, path), 'utf8')).toBe(generatedDocs[path]());
});

test('the samples that are whole files pass the type checker', () => {
  const files = Object.entries(Object.assign({}, ...samples.map((each) => each.files))).filter(([name]) =>
    /\.(?:zul|ts)$/.test(name),
  );
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'esnext',
    module: 'preserve',
    types: ['zulc/client'],
    skipLibCheck: true,
  };
  const root = makeFolder({
    ...Object.fromEntries(files),
    'node_modules/.keep': '',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  symlinkSync(PROJECT, join(root, 'node_modules/zulc'));
  expect(zulc(root, 'check', '.', '--types')).toMatchObject({ stderr: '', status: 0 });
  expect(run(root, join(PROJECT, 'node_modules/.bin/tsc')).stdout).toBe('');
});

test('the other samples of markup compile', async () => {
  const root = makeFolder();
  for (const { code } of samples
    .flatMap(({ blocks }) => blocks)
    .filter(({ language, name }) => language === 'xml' && !name)) {
    const { diagnostics } = await compile(`<zk>${code}</zk>`, {
      filename: join(root, 'sample.zul'),
      preview: true,
    });
    expect(
      diagnostics.filter(({ severity }) => severity === 'error'),
      code,
    ).toEqual([]);
  }
});

test('links lead to files', () => {
  const links = guides.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(dirname(path), target)),
  );
  expect(links.filter((link) => !existsSync(join(PROJECT, link)))).toEqual([]);
});
