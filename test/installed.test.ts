import { spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node';
import { newTab } from './browser.js';
import { host, PROJECT, run, start } from './cli.js';
import { makeFolder, writeFiles } from './files.js';
import { click, expectLabels } from './page-text.js';
import { samplesIn } from './samples.js';

const README = samplesIn(readFileSync(join(PROJECT, 'README.md'), 'utf8')).files;
const TESTING = samplesIn(readFileSync(join(PROJECT, 'docs/testing.md'), 'utf8')).files;
const SLOW = 300_000;

function succeed(cwd, ...command) {
  const result = run(cwd, ...command);
  expect(result.status, result.stdout + result.stderr).toBe(0);
  return result.stdout;
}

function install(source) {
  const folder = makeFolder({ 'package.json': '{"type":"module"}', ...README });
  succeed(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  return folder;
}

async function expectCounter(url) {
  const page = await newTab();
  await page.goto(url);
  await click(page, 'Add');
  await expectLabels(page, ['1']);
  return page;
}

async function expectSite(folder) {
  succeed(folder, 'npx', 'zulc', 'build', 'counter.zul', '--out-dir', 'site');
  await expectCounter(`${await host(join(folder, 'site'))}counter.html`);
}

test(
  'installed from a git URL, it builds a site',
  async () => {
    const repository = makeFolder();
    const files = succeed(PROJECT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard').split(
      '\n',
    );
    for (const file of files.filter((each) => each && existsSync(join(PROJECT, each))))
      cpSync(join(PROJECT, file), join(repository, file));
    succeed(
      repository,
      'sh',
      '-c',
      'git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm copy',
    );
    await expectSite(install(`git+${pathToFileURL(repository)}`));
  },
  SLOW,
);

describe('installed from a tarball', () => {
  let folder;
  const vite = (...args) => [join(folder, 'node_modules/vite/bin/vite.js'), ...args];

  beforeAll(() => {
    // Packing runs the build, which must not happen under the other tests' feet.
    const copy = makeFolder();
    const manifest = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'));
    for (const path of manifest.files) cpSync(join(PROJECT, path), join(copy, path), { recursive: true });
    writeFiles(copy, { 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
    folder = install(join(copy, succeed(copy, 'npm', 'pack', '--silent').trim()));
  }, SLOW);

  test('the CLI builds a site', () => expectSite(folder));

  test('the runtime works in a page without a bundler, and imports in Node', async () => {
    const page = await newTab();
    await page.goto(`${await host(folder)}plain.html`);
    await click(page, 'Hello');
    await expect.poll(() => page.textContent('button')).toBe('Thanks');
    expect(
      succeed(
        folder,
        'node',
        '-e',
        "import('zulc/runtime').then(({ Label }) => console.log(new Label('a').value))",
      ),
    ).toBe('a\n');
  });

  test('Vite serves a page with one copy of the runtime, and reloads it in place', async () => {
    const { url, stop } = await start(folder, vite('--port', '0', '--host', '127.0.0.1'));
    const page = await expectCounter(url);
    writeFiles(folder, {
      'counter.zul': README['counter.zul'].replace('</hlayout>', '<label value="edited"/></hlayout>'),
    });
    await expectLabels(page, ['1', 'edited']);
    expect(
      await page.evaluate(
        () =>
          performance.getEntriesByType('resource').filter(({ name }) => /deps\/zulc|src\/runtime/.test(name))
            .length,
      ),
    ).toBe(0);
    await stop();
    writeFiles(folder, README);
  });

  test('Vite builds under a base, with assets, raw and URL imports, and pages of a linked package', async () => {
    const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><!-- ${'-x'.repeat(3000)} --></svg>`;
    const library = writeFiles(join(folder, 'packages/cards'), {
      'package.json': '{"name":"cards"}',
      'card.zul': '<label value="card"/>',
    });
    symlinkSync(library, join(folder, 'node_modules/cards'));
    const app = writeFiles(join(folder, 'packages/my app'), {
      'vite.config.js': README['vite.config.js'],
      'index.html':
        '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
      'main.js': `import { mount } from 'zulc/runtime'; import page from './a.zul'; import card from 'cards/card.zul'; import raw from './a.zul?raw'; import url from './a.zul?url';
        for (const each of [page, card]) mount(each, document.body); globalThis.texts = fetch(url).then(async (response) => [raw, await response.text()]);`,
      'a.zul': '<div><style src="a.css"/><image src="a.svg"/></div>',
      'a.css': '.z-div { background: url(a.svg) }',
      'a.svg': picture,
    });
    succeed(app, 'node', ...vite('build', '--base', '/some/where/'));
    const page = await newTab();
    await page.goto(`${await host(join(app, 'dist'))}index.html`);
    await expectLabels(page, ['card']);
    expect(await page.locator('img').evaluate((image) => image.decode().then(() => image.naturalWidth))).toBe(
      9,
    );
    await expect
      .poll(() => page.locator('.z-div').evaluate((div) => getComputedStyle(div).backgroundImage))
      .toMatch(/some\/where\/assets\/a-.*svg/);
    expect(await page.evaluate(() => texts)).toEqual(Array(2).fill(readFileSync(join(app, 'a.zul'), 'utf8')));
  });

  test('vite build --watch follows a page', async () => {
    const { stop } = await start(folder, vite('build', '--watch', '--outDir', 'watched'), {}, /built in/);
    writeFiles(folder, { 'counter.zul': README['counter.zul'].replace('Add', 'Watched') });
    const assets = join(folder, 'watched/assets');
    await expect
      .poll(() =>
        readdirSync(assets).some((name) => readFileSync(join(assets, name), 'utf8').includes('Watched')),
      )
      .toBe(true);
    await stop();
    writeFiles(folder, README);
  });

  test('a page is tested in Vitest without a browser', () => {
    writeFiles(folder, TESTING);
    mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
    symlinkSync(join(PROJECT, 'node_modules/vitest'), join(folder, 'node_modules/vitest'));
    expect(succeed(folder, 'node', 'node_modules/vitest/vitest.mjs', 'run', '--no-color')).toContain(
      '1 passed',
    );
  });

  describe('types', () => {
    const typo = README['counter.zul'].replace('vm.count', 'vm.cuont');
    const at = (text, word) => {
      const lines = text.slice(0, text.indexOf(word)).split('\n');
      return { line: lines.length - 1, character: lines.at(-1).length + 3 };
    };
    const project = (page) =>
      writeFiles(join(folder, 'typed'), {
        'counter.zul': page,
        'Counter.ts': README['Counter.ts'],
        'tsconfig.json': JSON.stringify({
          compilerOptions: {
            strict: true,
            noUnusedLocals: true,
            noUnusedParameters: true,
            noPropertyAccessFromIndexSignature: true,
            noEmit: true,
            module: 'preserve',
            target: 'esnext',
            skipLibCheck: true,
          },
          contentMappers: [{ package: 'zulc' }],
        }),
      });

    test('zulc and tsc find the same mistake at the same place', () => {
      const { line, character } = at(typo, 'vm.cuont');
      expect(run(project(typo), 'npx', 'zulc', 'check', '.', '--types').stderr).toContain(
        `counter.zul:${line + 1}:${character + 1}: error: Property 'cuont'`,
      );
      expect(run(project(typo), 'npx', 'tsc', '--runExternalCode', '--pretty', 'false').stdout).toContain(
        `counter.zul(${line + 1},${character + 1}): error TS2551: Property 'cuont'`,
      );
    });

    test('the strict flags find nothing in the code that stands for a page', () => {
      const markup = `<div viewModel="@id('vm') @init('Counter')">
        <label forEach="a,b" value="\${arg.title}"/><zscript language="TypeScript">console.log(other);</zscript>
        <listbox model="@load([1])"><template name="model"><listitem/></template></listbox>
      </div>`;
      expect(run(project(markup), 'npx', 'tsc', '--runExternalCode').stdout).toBe('');
    });

    test('tsc knows the types of a Java class that TypeScript imports', () => {
      const root = writeFiles(join(folder, 'typed-java'), {
        'tsconfig.json': readFileSync(join(project(typo), 'tsconfig.json'), 'utf8'),
        'Bed.java': 'public class Bed { public int size(String unit) { return 1; } }',
        'use.ts': "import { Bed } from './Bed.java';\nnew Bed().size(1);",
      });
      const { stdout } = run(root, 'npx', 'tsc', '--runExternalCode', '--pretty', 'false');
      expect(stdout).toMatch(/^use\.ts\(2,16\): error TS2345[^\n]*\n$/);
    });

    test('the language server hovers, completes, finds and renames between a page and its view model', async () => {
      const text = README['counter.zul'];
      const root = project(text);
      const uri = pathToFileURL(join(root, 'counter.zul')).href;
      const server = spawn('node', [join(folder, 'node_modules/typescript/bin/tsc'), '--lsp', '--stdio'], {
        cwd: root,
      });
      const connection = createMessageConnection(
        new StreamMessageReader(server.stdout),
        new StreamMessageWriter(server.stdin),
      );
      connection.onRequest(() => null);
      connection.listen();
      const ask = (method, position, more) =>
        connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...more });
      try {
        await connection.sendRequest('initialize', {
          processId: process.pid,
          // TypeScript runs only a mapper that is inside the workspace.
          rootUri: pathToFileURL(folder).href,
          capabilities: {},
          initializationOptions: { runExternalCode: true },
        });
        await connection.sendNotification('initialized', {});
        for (const [name, languageId] of [
          ['Counter.ts', 'typescript'],
          ['counter.zul', 'zul'],
        ]) {
          await connection.sendNotification('textDocument/didOpen', {
            textDocument: {
              uri: pathToFileURL(join(root, name)).href,
              languageId,
              version: 1,
              text: README[name],
            },
          });
        }
        const position = at(text, 'vm.count');
        expect(JSON.stringify(await ask('hover', position))).toContain('count: number');
        expect((await ask('definition', position))[0].uri).toMatch(/Counter\.ts$/);
        expect(
          Object.keys((await ask('rename', position, { newName: 'total' })).changes)
            .map((each) => each.split('/').at(-1))
            .sort(),
        ).toEqual(['Counter.ts', 'counter.zul']);
        await connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version: 2 },
          contentChanges: [{ text: text.replace('vm.count', 'vm.') }],
        });
        expect((await ask('completion', position)).items.map(({ label }) => label)).toEqual(
          expect.arrayContaining(['count', 'add']),
        );
      } finally {
        connection.dispose();
        server.stdin.end();
        server.kill();
      }
    });
  });
});
