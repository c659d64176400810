import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { writeSite } from '../dist/src/tooling/site/output.js';
import zul from '../dist/src/tooling/vite/index.js';
import { expectErrors, newTab, openUrl, serveFolder } from './browser.js';
import { host, zulc } from './cli.js';
import { makeFolder, writeFiles } from './files.js';

const root = makeFolder({
  'index.zul': `<?page zscriptLanguage="javascript"?><vlayout><button label="\${labels.save}"/><include id="inc" progressing="true"/>
    <button label="Show" onClick="inc.src = \`WEB-INF/\${'view'}.zul\`"/></vlayout>`,
  'WEB-INF/zk-label.properties': 'save=Save',
  'WEB-INF/view.zul': '<label value="The view"/>',
  'heavy.zul': '<signature width="200px" height="100px"/>',
  'drawing.zul':
    '<vlayout xmlns:n="native"><label value="Before"/><n:iframe srcdoc="${param.m}"/><label value="After"/></vlayout>',
  'module.zul': '<div apply="./broken.ts"/>',
  'broken.ts': "export default class Broken {}\nthrow new Error('No settings');",
});
const out = makeFolder();
let url;

beforeAll(async () => {
  expect(zulc(root, 'build', '.', '--out-dir', out)).toMatchObject({ status: 0 });
  url = await host(out);
});

/** Opens a page while the files that match are not to be had, until `mend` is called. */
async function openWithout(name, missing) {
  expectErrors();
  const page = await newTab();
  await page.route(missing, (route) => route.fulfill({ status: 404 }));
  await page.goto(url + name);
  return { page, mend: () => page.unroute(missing), notice: page.locator('.z-error') };
}

const press = (within, name) => within.getByRole('button', { name }).click();

test('without its labels a page says so and is not drawn with empty texts, and a second try builds it', async () => {
  const { page, mend, notice } = await openWithout('index.html', /zk-label/);
  expect(await notice.textContent()).toMatch(/^Part of this page could not be loaded.*Reload/);
  expect(await page.locator('.z-button').count()).toBe(0);
  await mend();
  await press(notice, 'Try again');
  await page.getByText('Save').waitFor();
});

test.each(['Show', 'Try again'])(
  'an include that failed to load is not busy, and %s loads it',
  async (name) => {
    const { page, mend, notice } = await openWithout('index.html', /view/);
    await press(page, 'Show');
    await notice.waitFor();
    expect(await page.locator('[aria-busy]').count()).toBe(0);
    await mend();
    await press(page, name);
    await page.getByText('The view').waitFor();
  },
);

test('a heavy widget shows that it is loading, and then that it failed, and loads on a second try', async () => {
  expectErrors();
  const page = await newTab();
  const held = new Promise((resolve) => page.route(/signature-pad/, resolve, { times: 1 }));
  await page.goto(`${url}heavy.html`);
  const widget = page.locator('.z-library');
  const spinner = () => widget.evaluate((element) => getComputedStyle(element, '::after').animationName);
  expect(await spinner()).toContain('spin');
  await (await held).abort();
  await widget.getByText('This could not be loaded').waitFor();
  await press(page, 'Try again');
  await widget.locator('canvas').waitFor();
  await expect.poll(spinner).toBe('none');
});

test('a page whose script cannot be fetched, or throws as it loads, is not blank', async () => {
  const { page, mend, notice } = await openWithout('index.html', /assets/);
  expect(await page.innerText('body')).toContain('reload it');
  await mend();
  await page.goto(`${url}module.html`);
  expect(await notice.textContent()).toBe('No settings');
  expect(await page.innerText('body')).not.toContain('reload it');
});

test('a component that cannot be drawn gives a notice, and the rest of the page is there', async () => {
  expectErrors();
  const page = await newTab();
  await page.goto(`${url}drawing.html?m=x`);
  expect(await page.textContent('.z-error')).toContain('"srcdoc" cannot be set');
  expect(await page.locator('.z-label').allTextContents()).toEqual(['Before', 'After']);
});

test("a site's page is styled under style-src 'self'", async () => {
  expectErrors();
  const page = await newTab();
  await page.goto(`${await host(out, "style-src 'self'")}index.html`);
  const styles = page
    .getByText('Save')
    .evaluate((button) => [
      getComputedStyle(button).backgroundColor,
      getComputedStyle(document.body).padding,
    ]);
  expect(await styles).toEqual(['rgb(33, 96, 216)', '8px']);
});

test('a rebuild keeps the chunks of the build before it, also of one by the first release', () => {
  const site = makeFolder({
    '.zulc-files.json': '{"format":1,"files":["assets/a-11111111.js","assets/private-document.txt"]}',
    'assets/a-11111111.js': '',
    'assets/private-document.txt': '',
  });
  const rebuild = (name) => {
    writeSite(site, new Map([[`assets/${name}`, { content: '' }]]));
    return readdirSync(join(site, 'assets'));
  };
  expect(rebuild('a-22222222.js')).toEqual(['a-11111111.js', 'a-22222222.js']);
  expect(rebuild('a-22222222.js')).toEqual(['a-11111111.js', 'a-22222222.js']);
  expect(rebuild('a-33333333.js')).toEqual(['a-22222222.js', 'a-33333333.js']);
});

test('files with a percent sign in their names work in dev', async () => {
  const folder = makeFolder({
    '50% off.zul': '<zk><label value="Half"/><include src="100%25.zul"/><div apply="./a%b.ts"/></zk>',
    '100%25.zul': '<label value="Whole"/>',
    'a%b.ts': "export default class { doAfterCompose(view) { view.sclass = 'composed'; } }",
  });
  const page = await openUrl(`${await serveFolder(folder, {}, false)}50%25%20off.zul`);
  expect(await page.locator('.z-label').allTextContents()).toEqual(['Half', 'Whole']);
  expect(await page.locator('.composed').count()).toBe(1);
});

test('build --watch sees a new page that fits a computed path', async () => {
  const folder = makeFolder({
    'index.html': '<script type="module" src="main.js"></script>',
    'main.js':
      "import { mount } from 'zulc/runtime'; import page from './index.zul'; mount(page, document.body);",
    'index.zul': '<include src="views/${param.view}.zul"/>',
    'views/first.zul': '<label value="first view"/>',
  });
  const watcher = await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    plugins: [zul()],
    build: { watch: {} },
  });
  const assets = join(folder, 'dist/assets');
  const built = () =>
    readdirSync(assets)
      .map((name) => readFileSync(join(assets, name), 'utf8'))
      .join();
  try {
    await new Promise((resolve) => watcher.on('event', ({ code }) => code === 'END' && resolve()));
    writeFiles(folder, { 'views/second.zul': '<label value="second view"/>' });
    await expect.poll(built).toContain('second view');
  } finally {
    await watcher.close();
  }
});
