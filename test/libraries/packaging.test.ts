import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createServer, preview } from 'vite';
import { expect, test } from 'vitest';
import { packageRoot } from '../../dist/src/project/package-root.js';
import zul from '../../dist/src/tooling/vite/index.js';
import { newTab } from '../browser.js';
import { makeFolder } from '../files.js';
import { dataFiles } from './samples.js';

const zulc = (home, ...args) =>
  spawnSync(process.execPath, [join(home, 'dist/cli/main.js'), ...args], { encoding: 'utf8' });

/** A copy of the package that has none of the optional peers beside it. */
function installWithoutPeers() {
  const manifest = readFileSync(join(packageRoot, 'package.json'), 'utf8');
  const home = makeFolder({ 'package.json': manifest });
  cpSync(join(packageRoot, 'dist'), join(home, 'dist'), { recursive: true });
  for (const name of Object.keys(JSON.parse(manifest).dependencies)) {
    mkdirSync(join(home, 'node_modules', name, '..'), { recursive: true });
    symlinkSync(join(packageRoot, 'node_modules', name), join(home, 'node_modules', name), 'junction');
  }
  return home;
}

test('without the libraries, other pages build, and a chart is told what to install', () => {
  const home = installWithoutPeers();
  const root = makeFolder({
    'plain.zul': '<button label="A" onClick="self.label = new Label().tag"/>',
    'chart.zul': '<zk>\n<chart/></zk>',
  });
  const out = makeFolder();
  expect(zulc(home, 'build', join(root, 'plain.zul'), '--out-dir', out).status).toBe(0);
  const scripts = readdirSync(join(out, 'assets')).map((name) =>
    readFileSync(join(out, 'assets', name), 'utf8'),
  );
  expect(scripts.join()).not.toMatch(/z-library|zulc:adapters|npm install/);

  const check = (...flags) =>
    JSON.parse(zulc(home, 'check', join(root, 'chart.zul'), '--format', 'json', ...flags).stdout);
  const message = expect.stringContaining('npm install echarts@6');
  expect(check()).toMatchObject([{ code: 'missing-library', severity: 'error', line: 2, message }]);
  expect(check('--preview')).toMatchObject([{ severity: 'warning' }]);
  expect(zulc(home, 'build', join(root, 'chart.zul'), '--preview', '--out-dir', makeFolder()).status).toBe(0);
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(join(packageRoot, 'node_modules/echarts'), join(root, 'node_modules/echarts'), 'junction');
  expect(check()).toEqual([]);
});

test('a built site has only the libraries that it uses, and runs them from a sub-path', async () => {
  const root = makeFolder({
    ...dataFiles,
    'a/page.zul': '<zk><pdfviewer src="/report.pdf"/><gmaps tileUrl="/tile.svg"/><div apply="Sales"/></zk>',
    'Sales.ts': `import { Chart, SimplePieModel } from 'zulc/runtime';
  export class Sales { doAfterCompose(parent) {
    const chart = new Chart(); const model = new SimplePieModel();
    model.setValue('Pears', 3); chart.model = model; parent.appendChild(chart);
  } }`,
  });
  const out = makeFolder();
  expect(zulc(packageRoot, 'build', root, '--out-dir', join(out, 'site')).status).toBe(0);
  const libraries =
    /^(?:leaflet|pdfjs|echarts|quill|dockview|bwip|zxing|ruffle|vis-timeline|cropperjs|signature)/;
  const shipped = readdirSync(join(out, 'site/assets')).flatMap((name) => libraries.exec(name) ?? []);
  expect([...new Set(shipped)]).toEqual(['echarts', 'leaflet', 'pdfjs']);
  const server = await preview({
    configFile: false,
    root: out,
    logLevel: 'silent',
    build: { outDir: '.' },
    preview: { host: '127.0.0.1', port: 0 },
  });
  try {
    const page = await newTab();
    await page.goto(`${server.resolvedUrls.local[0]}site/a/page.html`);
    await page.getByText('Orchard report').waitFor();
    await page.locator('.leaflet-tile-loaded').first().waitFor();
    await page.locator('.z-chart svg').getByText('Pears').first().waitFor();
    expect(page.workers()).toHaveLength(1);
  } finally {
    await server.close();
  }
});

test('a Vite project serves a library and its worker under its base', async () => {
  const root = makeFolder({
    'public/report.pdf': dataFiles['report.pdf'],
    'page.zul': '<pdfviewer src="report.pdf"><toolbar><toolbarbutton label="Own"/></toolbar></pdfviewer>',
    'index.html': '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
    'main.js':
      "import { mount } from 'zulc/runtime'; import page from './page.zul'; mount(page, document.body);",
  });
  const server = await createServer({
    configFile: false,
    root,
    base: '/app/',
    logLevel: 'silent',
    plugins: [zul()],
    server: { host: '127.0.0.1', port: 0 },
  });
  try {
    const page = await newTab();
    await page.goto((await server.listen()).resolvedUrls.local[0]);
    await page.getByText('Orchard report').waitFor();
    expect(page.workers()).toHaveLength(1);
    expect(await page.locator('button:visible').allTextContents()).toEqual(['Own']);
  } finally {
    await server.close();
  }
});
