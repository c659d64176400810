import { readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { newTab } from '../test/browser.js';
import { host, PROJECT, run, start, zulc } from '../test/cli.js';
import { makeFolder, writeFiles } from '../test/files.js';
import { click, expectLabels } from '../test/page-text.js';

const filesIn = (folder) => readdirSync(folder, { recursive: true }).sort();
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>';

describe('check', () => {
  const root = makeFolder({
    'good.zul': '<zk/>',
    'a/bad.zul': '<zk>\n  <buton/>\n</zk>',
    'node_modules/x.zul': '<',
    '.hidden/x.zul': '<',
  });

  test('shows a mistake with its line and a caret, and ends with status 1', () => {
    expect(zulc(root, 'check', '.')).toEqual({
      status: 1,
      stdout: 'Checked 2 pages: 1 error, 0 warnings.\n1 of 2 pages are ready.\n',
      stderr:
        'a/bad.zul:2:3: error: Unknown tag <buton>. Did you mean "button"? [unknown-tag]\n  2 |   <buton/>\n    |   ^\n\n',
    });
  });

  test('prints JSON', () => {
    const { stdout, status } = zulc(root, 'check', 'a', '--format', 'json', '--preview');
    expect([status, JSON.parse(stdout)]).toEqual([
      0,
      [
        {
          file: 'a/bad.zul',
          line: 2,
          column: 3,
          severity: 'warning',
          code: 'unknown-tag',
          message: expect.any(String),
          pages: ['a/bad.zul'],
        },
      ],
    ]);
  });

  test.each([
    ['check', 'absent.zul'],
    ['check', '.', '--nonsense'],
    ['build', '.'],
    ['build', '.', '--out-dir', '.'],
  ])('wrong usage %# ends with status 2', (...args) => {
    const { status, stderr } = zulc(root, ...args);
    expect([status, stderr]).toEqual([2, expect.not.stringMatching(/\n\s+at /)]);
  });
});

describe('compile', () => {
  test('prints one page, and writes nothing', () => {
    const root = makeFolder({ 'a.zul': '<button id="save" onClick="0" label="${1}"/>' });
    expect(zulc(root, 'compile', 'a.zul').stdout).toContain('scope.add(root, new Button(), (save) => {');
    expect(filesIn(root)).toEqual(['a.zul']);
  });

  test('what it makes of the fixtures passes tsc --strict', () => {
    const out = makeFolder({ 'package.json': '{"type":"module"}', 'node_modules/.keep': '' });
    symlinkSync(PROJECT, join(out, 'node_modules/zulc'));
    const folders = readdirSync(join(PROJECT, 'fixtures')).filter((name) => !name.includes('.'));
    for (const name of folders) {
      expect(
        zulc(
          PROJECT,
          'compile',
          `fixtures/${name}`,
          '--root',
          `fixtures/${name}`,
          '--out-dir',
          join(out, name),
        ).status,
        name,
      ).toBe(0);
    }
    expect(filesIn(out)).toContain('first/sign-up.zul.ts.map');
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: 'esnext',
      module: 'nodenext',
      types: [],
      skipLibCheck: true,
    };
    writeFiles(out, { 'tsconfig.json': JSON.stringify({ compilerOptions }) });
    expect(run(out, join(PROJECT, 'node_modules/.bin/tsc'))).toMatchObject({ stdout: '', status: 0 });
  }, 180_000);
});

describe('build', () => {
  const root = makeFolder({
    'index.zul': '<zk><a href="/deep/pâge two.zul?n=2" label="On"/></zk>',
    'deep/pâge two.zul': `<?component name="part" macroURI="/WEB-INF/part.zul"?><div apply="app.Main"><image src="/logo.svg"/><part/><label value="\${param.n}"/>
      <script>function hello() { return 'hello'; }</script><button label="Go" xmlns:w="client" w:onClick="this.setLabel(hello())"/></div>`,
    'WEB-INF/part.zul': '<label value="${labels.word}"/>',
    'WEB-INF/zk-label.properties': 'word=part',
    'WEB-INF/secret.txt': 'secret',
    'src/app/Main.ts': `import { Listen, SelectorComposer } from 'zulc/runtime'; export class Main extends SelectorComposer { @Listen('onClick = button') go() { this.self.query('image').tooltiptext = 'pressed'; } }`,
    'logo.svg': SVG,
  });
  const out = makeFolder({ 'mine.txt': 'not from zulc' });

  test('makes a site that works from a sub-path and under script-src self', async () => {
    const before = filesIn(root);
    expect(zulc(root, 'build', '.', '--out-dir', out)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/KB {2}index\.html/),
    });
    expect(filesIn(root)).toEqual(before);
    expect(filesIn(out).filter((path) => !path.startsWith('assets'))).toEqual([
      '.zulc-files.json',
      'deep',
      'deep/pâge two.html',
      'index.html',
      'logo.svg',
      'mine.txt',
    ]);
    const page = await newTab();
    await page.goto(`${await host(out)}index.html`);
    await page.getByText('On').click();
    await expectLabels(page, ['part', '2']);
    await click(page, 'Go');
    expect([
      await page.textContent('button'),
      await page
        .locator('[title=pressed]')
        .evaluate((image) => image.decode().then(() => image.naturalWidth)),
    ]).toEqual(['hello', 7]);
  });

  test('a failure leaves the previous site whole, and a success removes only what zulc wrote', () => {
    const before = filesIn(out);
    writeFiles(root, { 'broken.zul': '<buton/>' });
    expect(zulc(root, 'build', '.', '--out-dir', out).status).toBe(1);
    expect(filesIn(out)).toEqual(before);
    for (const name of ['broken.zul', 'index.zul']) rmSync(join(root, name));
    expect(zulc(root, 'build', '.', '--out-dir', out).status).toBe(0);
    expect([filesIn(out).includes('index.html'), readFileSync(join(out, 'mine.txt'), 'utf8')]).toEqual([
      false,
      'not from zulc',
    ]);
  });

  test('a mistake in a class is shown without a stack trace', () => {
    const { status, stderr } = zulc(
      makeFolder({ 'a.zul': '<div apply="A"/>', 'A.ts': 'export class A {\n  x = ;\n}' }),
      'build',
      '.',
      '--out-dir',
      'site',
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining('A.ts:2:7')]);
    expect(stderr).not.toMatch(/\n\s+at /);
  });
});

describe('dev', () => {
  test('lists pages, passes a path on to a back end, and keeps sources and WEB-INF to itself', async () => {
    const outer = makeFolder({
      'beside.txt': 'secret',
      'web/a.zul': '<zk/>',
      'web/logo.svg': SVG,
      'web/Dao.java': 'secret',
      'web/key.ts': 'secret',
      'web/.env': 'secret',
      'web/WEB-INF/db.properties': 'secret',
      'web/WEB-INF/hidden.zul': '<label value="secret"/>',
    });
    symlinkSync(join(outer, 'beside.txt'), join(outer, 'web/link.txt'));
    const backEnd = createServer((request, response) => response.end(`back end ${request.url}`));
    await new Promise((listening) => backEnd.listen(0, '127.0.0.1', listening));
    const { url } = await start(outer, [
      join(PROJECT, 'dist/cli/main.js'),
      'dev',
      'web',
      '--port',
      '0',
      '--proxy',
      `/api=http://127.0.0.1:${backEnd.address().port}`,
    ]);
    const read = (path) =>
      new Promise((done) =>
        get(url, { path }, async (response) => done(`${response.statusCode} ${await response.toArray()}`)),
      );

    expect(url).toContain('127.0.0.1');
    expect(await read('/')).toMatch(/^200 [^]*<ul><li><a href="\/a.zul">a.zul<\/a><\/li><\/ul>/);
    expect([await read('/logo.svg'), await read('/api/x')]).toEqual([`200 ${SVG}`, '200 back end /api/x']);
    const refused = [
      '/WEB-INF/db.properties',
      '/WEB-INF/db.properties?import&raw',
      '/web-inf/hidden.zul',
      '/WEB-INF/hidden.zul?import',
      '/Dao.java',
      '/key.ts',
      '/.env',
      '/link.txt',
      '/%2e%2e/beside.txt',
      `/@fs${outer}/beside.txt`,
      `/@id/${outer}/web/WEB-INF/db.properties?import&raw`,
      '/@zulc/entry/WEB-INF/hidden.zul.js',
    ];
    for (const path of refused) expect(await read(path), path).toMatch(/^40[34] (?![^]*secret)/);
    backEnd.close();
  });
});
