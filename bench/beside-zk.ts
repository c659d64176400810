import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withSite } from './browser.js';
import { printRatios, race, type Contenders } from './measure.js';
import { inProject, scratchFolder, zulc } from './site.js';

/** A slow mobile connection: 150 ms for each request, 1.6 Mbit/s down and 750 kbit/s up. */
const SLOW_NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};

/** Runs in the browser: the time, from `performance.now()`'s zero, of the frame that first shows `text`. */
function whenPainted(text: string): Promise<number> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (![...document.querySelectorAll('.z-label')].some((label) => label.textContent === text)) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    };
    const observer = new MutationObserver(check);
    observer.observe(document, { childList: true, subtree: true });
    check();
  });
}

/** The same pages on zulc and on the ZK at `ZK_URL`, which must serve `bench/zk`. */
export async function besideZk(): Promise<void> {
  const zk = process.env.ZK_URL;
  if (!zk) return console.log('\nSet ZK_URL to a ZK that serves bench/zk, to measure beside it.');
  const outDir = scratchFolder();
  zulc('build', inProject('bench/zk'), '--out-dir', outDir);
  writeFileSync(
    join(outDir, 'static.html'),
    '<!doctype html><span class="z-label">Hello</span><button>Go</button>',
  );
  await withSite(outDir, async (page, url) => {
    const session = await page.context().newCDPSession(page);
    await page.addInitScript(
      `globalThis.whenPainted = ${whenPainted}; globalThis.hello = whenPainted('Hello');`,
    );
    const visit = (address: string, script: string) => async (): Promise<number> => {
      await page.goto('about:blank');
      await session.send('Network.clearBrowserCache');
      await page.goto(address, { waitUntil: 'networkidle' });
      await page.waitForSelector('button');
      return page.evaluate(script);
    };
    const both = (name: string, script: string): Contenders => ({
      zulc: visit(`${url}${name}.html`, script),
      ZK: visit(new URL(`${name}.zul`, zk).href, script),
    });
    const fill =
      "(async () => { const start = performance.now(); document.querySelector('button').click(); return (await whenPainted('Item 12')) - start; })()";
    const rounds = Number(process.env.ROUNDS ?? 7);
    printRatios(
      'A grid with a model of 1,000 rows, from a click to paint',
      await race(both('grid', fill), rounds, 2),
      'zulc',
    );
    printRatios('The same with pages of 20 rows', await race(both('paged-grid', fill), rounds, 2), 'zulc');

    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', SLOW_NETWORK);
    await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    const firsts = {
      ...both('label-and-button', 'hello'),
      'HTML without script': visit(`${url}static.html`, 'hello'),
    };
    printRatios(
      'First widget on screen: cold cache, slow network and processor',
      await race(firsts, rounds, 0),
      'zulc',
    );
  });
}
