import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { walk } from '../src/project/walk.js';
import { openUrl, serveFolder } from './browser.js';
import { zulc } from './cli.js';
import { makeFolder, writeFiles } from './files.js';

test('a build says what it published beyond its pages, and reports the reason for each item', () => {
  const root = makeFolder({
    'index.zul': `<?import K?><div apply="./Home.ts"><label value="\${K.TITLE} \${labels.hello}"/>
      <include src="/WEB-INF/parts/\${param.p}.zul"/><a href="data/prices.csv"/></div>`,
    'Home.ts':
      "import { Library } from 'zulc/runtime'; export default class { name = Library.getProperty('shop'); }",
    'K.java':
      'public class K { public static final String TITLE = "t"; private static final String KEY = "SECRET_1"; }',
    'WEB-INF/parts/menu.zul': '<label value="menu"/>',
    'WEB-INF/admin/keys.zul': '<label value="SECRET_2"/>',
    'WEB-INF/zk-label.properties': 'hello=Hello',
    'WEB-INF/zk.xml': `<zk><library-property><name>shop</name><value>Corner</value></library-property>
      <library-property><name>password</name><value>SECRET_3</value></library-property></zk>`,
    'data/prices.csv': 'a,1',
    'data/forgotten.json': '{}',
    'robots.txt': '',
  });
  const out = makeFolder();
  const { status, stdout, stderr } = zulc(
    root,
    'build',
    '.',
    '--out-dir',
    join(out, 'site'),
    '--report',
    join(out, 'report.json'),
  );
  expect(status).toBe(0);
  for (const name of [
    'WEB-INF/parts/menu.zul',
    'K.java',
    'Home.ts',
    'shop',
    'zk-label.properties',
    'data/forgotten.json',
  ])
    expect(stdout).toContain(name);
  expect(stderr.match(/^\S+ warning/gm)).toEqual([
    'index.zul:2:21: warning',
    'data/forgotten.json:1:1: warning',
  ]);

  const items = JSON.parse(readFileSync(join(out, 'report.json'), 'utf8'));
  expect(items.map(({ kind, name, reason }) => `${kind} ${name}: ${reason}`).sort()).toEqual([
    'asset robots.txt: It is an asset of the web root.',
    'class K: It is named at index.zul:1.',
    'data data/forgotten.json: It is in the web root, although nothing names it.',
    'data data/prices.csv: It is named at index.zul:2.',
    'field K.TITLE: It is named in index.zul.',
    'labels WEB-INF/zk-label.properties: index.zul reads labels.',
    'module Home.ts: It is named at index.zul:1.',
    'page /WEB-INF/parts/menu.zul: It fits the path that is put together at index.zul:2.',
    'page /index.zul: It was asked for.',
    'setting shop: It is read at Home.ts:1.',
  ]);
  const site = walk(join(out, 'site'), /./)
    .map((file) => readFileSync(file, 'utf8'))
    .join();
  expect(site).toContain('Corner');
  expect(site).not.toMatch(/SECRET_|\$\{K\.TITLE/);
});

const composer = (body, imports = '') =>
  `import { Executions } from 'zulc/runtime'; ${imports} export default class { doAfterCompose(host) { ${body} } }`;

test('code finds the pages that it builds, wherever their paths are written', async () => {
  const names = ['constant', 'passed', 'table', 'java'];
  const root = makeFolder({
    ...Object.fromEntries(names.map((name) => [`${name}.zul`, `<label value="${name}"/>`])),
    'index.zul':
      '<zk><div apply="./direct.ts"/><div apply="./indirect.ts"/><div apply="Main"/><label value="old" apply="./old.ts"/></zk>',
    'paths.ts':
      "const FOLDER = '/'; export const EDIT = `${FOLDER}constant.zul`; export const ALL = [{ path: '/table.zul' }];",
    'direct.ts': composer('Executions.createComponents(EDIT, host);', "import { EDIT } from './paths.js';"),
    'dialogs.ts':
      "import { Executions } from 'zulc/runtime'; export const open = (path, host) => Executions.createComponents(path, host);",
    'indirect.ts': composer(
      "open('/passed.zul', host); open(ALL[0].path, host);",
      "import { open } from './dialogs.js'; import { ALL } from './paths.js';",
    ),
    'old.ts':
      '/*\nexport class Old {}\n*/\nconst text = `\nexport class Quoted {}`;\nexport default class Kept { text = text; doAfterCompose() {} }',
    'Pages.java': 'public class Pages { public static final String JAVA = "/java" + ".zul"; }',
    'Main.java': `import org.zkoss.zk.ui.*; public class Main implements org.zkoss.zk.ui.util.Composer<Component> {
        public void doAfterCompose(Component host) { Executions.createComponents(Pages.JAVA, host, null); }
      }`,
  });
  const page = await openUrl(`${await serveFolder(root, {}, false)}index.zul`);
  expect(await page.locator('.z-label').allTextContents()).toEqual([...names, 'old']);
});

test('a Java member that an edited page starts to use arrives without a restart', async () => {
  const markup = (name) => `<?import K?><label value="\${K.${name}()}"/>`;
  const root = makeFolder({
    'index.zul': markup('one'),
    'K.java':
      'public class K { public static String one() { return "1"; } public static String two() { return "2"; } }',
  });
  const page = await openUrl(`${await serveFolder(root)}index.zul`);
  expect(await page.locator('.z-label').textContent()).toBe('1');
  writeFiles(root, { 'index.zul': markup('two') });
  await expect.poll(() => page.locator('.z-label').textContent()).toBe('2');
});
