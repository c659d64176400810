import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withSite } from './browser.js';
import { printRatios, race, type Contenders } from './measure.js';
import { inProject, scratchFolder, zulc } from './site.js';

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
      return page.evaluate(script);
    };
    const both = (name: string, script: string): Contenders => ({
      zulc: visit(`${url}${name}.html`, script),
      ZK: visit(new URL(`${name}.zul`, zk).href, script),
    });
    const fill =
      "(async () => { const start = performance.now(); document.querySelector('button').click(); return (await whenPainted('Item 12')) - start; })()";
    printRatios(
      'First widget on screen, with a cold cache',
      await race(
        { ...both('label-and-button', 'hello'), 'HTML without script': visit(`${url}static.html`, 'hello') },
        7,
        1,
      ),
      'zulc',
    );
    printRatios(
      'A grid with a model of 1,000 rows, from a click to paint',
      await race(both('grid', fill), 7, 2),
      'zulc',
    );
  });
}
