import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { openUrl, serveFolder } from '../../../test/browser.js';
import { makeFolder } from '../../../test/files.js';
import { packageRoot } from '../../project/package-root.js';

const JAVA = 'src/main/java/demo';
const source = makeFolder({
  'pom.xml': '<project/>',
  'target/classes/page.zul': '<zk/>',
  'src/main/webapp/WEB-INF/web.xml': '<web-app/>',
  'src/main/webapp/counter.zul': `<div viewModel="@id('vm') @init('demo.Counter')">
    <button label="Add" onClick="@command('add', by='3')"/><label value="@load(vm.half)"/></div>`,
  'src/main/webapp/orders.zul': '<zk><zscript>new demo.Dao().findAll();</zscript></zk>',
  [`${JAVA}/Counter.java`]: `package demo;
    import org.zkoss.bind.annotation.*;
    /** Counts clicks. */
    public class Counter {
      private int total; // never negative
      public int getHalf() { return total / 2; }
      @Command @NotifyChange("half") public void add(@BindingParam("by") int by) { total += by; }
    }`,
  [`${JAVA}/Dao.java`]: `package demo;
    import java.util.List;
    public class Dao {
      public String getTable() { return "orders"; }
      public List<Counter> findAll() { return read(java.sql.DriverManager.getConnection("x")); }
      private List<Counter> read(Object connection) { return List.of(); }
    }`,
});
const target = join(makeFolder(), 'site');
const run = (...args) => spawnSync(process.execPath, args, { encoding: 'utf8' });
const migrate = (out) => run(join(packageRoot, 'dist/cli/main.js'), 'migrate', source, '--out-dir', out);
const read = (path) => readFileSync(join(target, path), 'utf8');
const listing = (folder) => readdirSync(folder, { recursive: true }).sort();
const before = listing(source);
let result;

beforeAll(() => {
  result = migrate(target);
});

test('reports each page, and what blocks it', () => {
  expect(result.status).toBe(0);
  expect(result.stdout).toMatch(
    /ready +src\/main\/webapp\/counter.zul\nblocked src\/main\/webapp\/orders.zul\n.*Dao.java:5:\d+: .*database/,
  );
  expect(read('MIGRATION.md')).toContain('1 of 2 pages are ready. 1 of 2 classes are wholly translated.');
});

test('keeps comments and types, and leaves out Java that is translated and what a build made', () => {
  expect(read(`${JAVA}/Counter.ts`)).toMatch(/Counts clicks[^]*never negative[^]*get half\(\): number/);
  expect(
    [`${JAVA}/Counter.java`, 'target', `${JAVA}/Dao.java`].map((path) => existsSync(join(target, path))),
  ).toEqual([false, false, true]);
});

test('a skeleton keeps what translates, and throws in its gaps', () => {
  expect(read(`${JAVA}/Dao.ts`)).toMatch(
    /return 'orders'[^]*findAll\(\): Counter\[\] \{\n.*TODO.*\n.*DriverManager.*\n +throw java.notPorted/,
  );
});

test('the result runs', async () => {
  const page = await openUrl(`${await serveFolder(join(target, 'src/main/webapp'), {}, false)}counter.zul`);
  await page.getByText('Add').click();
  await expect.poll(() => page.locator('.z-label').textContent()).toBe('1');
});

test('the result passes tsc --strict', () => {
  mkdirSync(join(target, 'node_modules'));
  symlinkSync(packageRoot, join(target, 'node_modules/zulc'), 'junction');
  expect(run(join(packageRoot, 'node_modules/typescript/bin/tsc'), '-p', target)).toMatchObject({
    stdout: '',
    status: 0,
  });
});

test('writes nothing if a file is in the way, and never into the project', () => {
  const occupied = makeFolder({ 'pom.xml': 'mine' });
  expect(migrate(occupied)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('pom.xml would overwrite'),
  });
  expect(listing(occupied)).toEqual(['pom.xml']);
  expect(migrate(join(source, 'out')).status).toBe(2);
  expect(listing(source)).toEqual(before);
});
