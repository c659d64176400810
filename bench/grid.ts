import type { Browser } from 'playwright-core';
import { preview } from 'vite';
import { printRatios, race } from './measure.js';
import { inProject, scratchFolder, zulc } from './site.js';

/** Runs in the browser: from a click until the rows are laid out. Painting what is in view is the same for all. */
async function fill(): Promise<number> {
  const start = performance.now();
  document.querySelector('button')!.click();
  await new Promise((drawn) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = drawn;
    port2.postMessage(null);
  });
  const height = document.body.scrollHeight;
  const time = performance.now() - start;
  if (!height || !document.body.textContent.includes('Item 1020')) throw new Error('The rows are missing.');
  return time;
}

export async function grid(): Promise<void> {
  const outDir = scratchFolder();
  zulc('build', inProject('bench/pages'), '--out-dir', outDir);
  const server = await preview({
    configFile: false,
    build: { outDir },
    preview: { port: 0, host: '127.0.0.1' },
  });
  const { launchChromium } = (await import(inProject('dist/tools/chromium.js'))) as {
    launchChromium(): Promise<Browser>;
  };
  const browser = await launchChromium();
  const page = await browser.newPage();
  const visit = (name: string) => async (): Promise<number> => {
    await page.goto(`${server.resolvedUrls!.local[0]}${name}.html`, { waitUntil: 'networkidle' });
    return page.evaluate(fill);
  };
  try {
    const contenders = {
      'hand-written DOM': visit('hand-written'),
      'zulc, every row a component': visit('written-rows'),
      'zulc, with a model': visit('grid'),
    };
    printRatios(
      'A grid of 1,000 rows, from a click to layout',
      await race(contenders, 11, 2),
      'hand-written DOM',
    );
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
