import { join } from 'node:path';
import { afterAll, afterEach, expect } from 'vitest';
import { packageRoot } from '../dist/src/project/package-root.js';
import { Project } from '../dist/src/project/project.js';
import { serve } from '../dist/src/tooling/site/serve.js';
import { launchChromium } from '../tools/chromium.js';
import { makeFolder, writeFiles } from './files.js';

const FAKE_DEVICES = ['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream'];
/** After one of these calls, a tab is of no use to another test. */
const LASTING = ['addInitScript', 'emulateMedia', 'exposeFunction', 'route', 'setViewportSize', 'close'];
const DEFAULTS = { viewport: { width: 1280, height: 900 }, locale: 'en-US', timezoneId: 'UTC' };

let browser;
let usualContext;
let shared;
let spareTab;
let pageCount = 0;
let errors = [];
let areErrorsExpected = false;
const servers = [];
const opened = [];
const reusable = new WeakSet();

/** Lets the running test cause errors, and gives the list that their messages go to. */
export function expectErrors() {
  areErrorsExpected = true;
  return errors;
}

/** A new tab costs more than most tests do, so one is wiped and used again. */
async function putAway(tab) {
  if (spareTab || !reusable.has(tab)) return tab.close();
  spareTab = tab;
  tab.removeAllListeners();
  await tab.evaluate(() => addEventListener('pagehide', () => sessionStorage.clear()));
  await tab.mouse.move(-1, -1);
  await tab.goto('about:blank');
}

async function usualTab() {
  const spare = spareTab;
  spareTab = undefined;
  if (spare) return spare;
  usualContext ??= await browser.newContext(DEFAULTS);
  const tab = await usualContext.newPage();
  reusable.add(tab);
  for (const name of LASTING) {
    const method = tab[name].bind(tab);
    tab[name] = (...args) => {
      reusable.delete(tab);
      return method(...args);
    };
  }
  return tab;
}

afterEach(async ({ task }) => {
  const unexpected = areErrorsExpected ? [] : errors;
  const hasFailed = task.result.state === 'fail';
  await Promise.all(opened.splice(0).map((each) => (hasFailed ? each.close() : putAway(each))));
  await usualContext?.clearCookies();
  errors = [];
  areErrorsExpected = false;
  expect(unexpected).toEqual([]);
});

afterAll(async () => {
  await Promise.all([browser?.close(), ...servers.splice(0).map((server) => server.close())]);
  browser = usualContext = shared = spareTab = undefined;
});

/** Serves a web root as `zulc dev` does, and gives its URL. It runs until the test file ends. */
export async function serveFolder(root, options = {}, watch = true, proxy = {}) {
  const onCompiled = (_, diagnostics) => {
    for (const { severity, line, message } of diagnostics)
      if (severity === 'error') errors.push(`line ${line}: ${message}`);
  };
  const server = await serve(new Project({ root, ...options }), { port: 0, onCompiled, watch, proxy });
  servers.push(server);
  return server.resolvedUrls.local[0];
}

/** A DevTools session on a tab. What it changes lasts, so the tab is not used again. */
export function devToolsOf(tab) {
  reusable.delete(tab);
  return tab.context().newCDPSession(tab);
}

/** A tab whose errors fail the test. With Playwright's context options, it has a context of its own. */
export async function newTab(options) {
  browser ??= await launchChromium(...FAKE_DEVICES);
  const context = options && (await browser.newContext({ ...DEFAULTS, ...options }));
  const page = await (context ? context.newPage() : usualTab());
  opened.push(context ?? page);
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return page;
}

/** Opens a page of a development server, and waits until it is ready. In it, `zul` has `page` and `runtime`. */
export async function openUrl(url, options, navigation = {}) {
  const page = await newTab(options);
  await page.goto(url, navigation);
  const runtime = `/@fs${join(packageRoot, 'dist/browser/runtime.js')}`;
  // As text, since Vitest would rewrite `import()` in a function.
  await page.evaluate(`(async () => {
    await zulPage.ready;
    globalThis.zul = { page: zulPage, runtime: await import(${JSON.stringify(runtime)}) };
  })()`);
  return page;
}

/** Opens markup in a folder of its own, with further files by path. Class names start from that folder. */
export async function openZul(markup, files = {}, options) {
  if (Object.keys(files).length)
    return openUrl(
      `${await serveFolder(makeFolder({ ...files, 'page.zul': markup }), {}, false)}page.zul`,
      options,
    );
  if (!shared) {
    const root = makeFolder();
    shared = { root, url: await serveFolder(root, {}, false) };
  }
  const name = `page-${++pageCount}.zul`;
  writeFiles(shared.root, { [name]: markup });
  return openUrl(shared.url + name, options);
}
