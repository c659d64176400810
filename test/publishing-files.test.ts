import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { describe, expect, test } from 'vitest';
import { Project } from '../dist/src/project/project.js';
import { serve } from '../dist/src/tooling/site/serve.js';
import zul from '../dist/src/tooling/vite/index.js';
import { zulc } from './cli.js';
import { makeFolder } from './files.js';

/** A ZIP file with one empty entry. */
function zipOf(path) {
  const name = Buffer.from(path);
  const record = (mark, size) => Buffer.concat([Buffer.from(mark, 'latin1')], size);
  const [local, central, end] = [
    record('PK\x03\x04', 30),
    record('PK\x01\x02', 46),
    record('PK\x05\x06', 22),
  ];
  local.writeUInt16LE(name.length, 26);
  central.writeUInt16LE(name.length, 28);
  end.writeUInt32LE(0x10001, 8);
  end.writeUInt32LE(46 + name.length, 12);
  end.writeUInt32LE(30 + name.length, 16);
  return Buffer.concat([local, name, central, name, end]);
}

const filled = (paths, content) => Object.fromEntries(paths.map((path) => [path, content]));

describe('a whole project as the web root', () => {
  const assets = [
    'data/towns.json',
    'lib/grid/dist/grid.js',
    'lib/ace/src/ace.js',
    'src/app/logo.svg',
    'out/map.txt',
  ];
  const withheld = {
    ...filled(
      [
        'WEB-INF/web.xml',
        'WEB-INF/keys/key.txt',
        'conf/tomcat-users.xml',
        'src/test/resources/db.xml',
        'src/main/resources/beans.xml',
        'src/app/settings.json',
        'core/src/main/resources/db.json',
        'target/classes/db.xml',
        'core/build/resources/db.xml',
        'core/build.gradle',
        'dist/old.js',
        'site/assets/old.js',
        'site/.zulc-files.json',
        'build.xml',
        'webpack.config.js',
      ],
      '{}',
    ),
    ...filled(['WEB-INF/admin.zul', 'target/shop/index.zul', 'src/test/trial.zul'], '<zk/>'),
    'package.json': '{}',
    'backup.zip': zipOf('shop/WEB-INF/web.xml'),
    'release.zip': zipOf('shop.war'),
  };
  const links = {
    'notes.xml': 'WEB-INF/web.xml',
    'admin.zul': 'WEB-INF/admin.zul',
    'db.xml': 'target/classes/db.xml',
    'page.txt': 'index.zul',
    keys: 'WEB-INF/keys',
  };
  const root = makeFolder({
    'index.zul': '<label value="Shop"/>',
    'photos.zip': zipOf('a.png'),
    'lib/grid/package.json': '{}',
    ...filled(assets, ''),
    ...withheld,
  });
  for (const [path, target] of Object.entries({ ...links, 'towns.json': 'data/towns.json' }))
    symlinkSync(join(root, target), join(root, path));
  const published = [...assets, 'photos.zip', 'towns.json'];

  test('a build copies its assets, and no build output, build file, source, or way into WEB-INF', () => {
    const out = makeFolder();
    expect(zulc(root, 'build', '.', '--out-dir', out).status).toBe(0);
    const { files } = JSON.parse(readFileSync(join(out, '.zulc-files.json'), 'utf8'));
    expect(files.filter((path) => !path.startsWith('assets/')).sort()).toEqual(
      [...published, 'index.html'].sort(),
    );
  });

  test('the development server hands out the same files', async () => {
    const server = await serve(new Project({ root }), { port: 0, watch: false });
    const served = [];
    const others = ['keys/key.txt', 'admin.zul?import', '@zulc/entry/admin.zul.js', 'notes.xml?import&raw'];
    for (const path of [...published, ...Object.keys({ ...withheld, ...links }), ...others])
      if ((await fetch(server.resolvedUrls.local[0] + path)).ok) served.push(path);
    await server.close();
    expect(served).toEqual(published);
  });
});

test('a build refuses to overwrite a file of the web root, and does not copy an earlier build', () => {
  const root = makeFolder({ 'index.zul': '<label value="a"/>', 'docs/index.html': 'By hand' });
  const link = join(makeFolder(), 'link');
  symlinkSync(join(root, 'docs'), link);
  for (const out of ['docs', link]) {
    const { status, stderr } = zulc(root, 'build', '.', '--out-dir', out);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/overwrite[^]*index\.html/)]);
  }
  expect(readdirSync(join(root, 'docs'))).toEqual(['index.html']);
  expect(readFileSync(join(root, 'docs/index.html'), 'utf8')).toBe('By hand');
  for (const out of ['two', 'one', 'two']) expect(zulc(root, 'build', '.', '--out-dir', out).status).toBe(0);
  expect(['two/docs/index.html', 'two/one'].map((path) => existsSync(join(root, path)))).toEqual([
    true,
    false,
  ]);
});

test('outside server.fs.allow, the plugin serves only what a page imports', async () => {
  const main = join(
    makeFolder({
      'src/main/webapp/WEB-INF/zk.xml': '<zk/>',
      'src/main/webapp/index.zul': `<label viewModel="@id('vm') @init('shop.Cart')" value="@load(vm.size)"/>`,
      'src/main/java/shop/Cart.java':
        'package shop; public class Cart { public int getSize() { return 2; } }',
      'src/main/java/shop/Dao.java': 'package shop; public class Dao { public String key = "secret"; }',
      'src/main/resources/db.properties': 'password=secret',
    }),
    'src/main',
  );
  const start = (plugins) =>
    createServer({
      configFile: false,
      root: join(main, 'webapp'),
      logLevel: 'silent',
      plugins,
      server: { host: '127.0.0.1', port: 0, watch: null, fs: { allow: [join(main, 'webapp')] } },
    });
  const [server, plain] = [await start([zul()]), await start([])];
  try {
    expect(server.config.server.fs.allow).toEqual(plain.config.server.fs.allow);
    const [base] = (await server.listen()).resolvedUrls.local;
    const read = async (path) => (await fetch(base + path)).text();
    await read('index.zul?import');
    expect(await read(`@fs${main}/java/shop/Cart.java?import`)).toContain('class Cart');
    for (const path of ['resources/db.properties', 'java/shop/Dao.java'])
      for (const query of ['', '?import', '?import&raw'])
        expect(await read(`@fs${main}/${path}${query}`), path + query).not.toContain('secret');
  } finally {
    await Promise.all([server.close(), plain.close()]);
  }
});
