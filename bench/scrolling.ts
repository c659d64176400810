import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withSite } from './browser.js';
import { printRatios, race } from './measure.js';
import { inProject, scratchFolder, zulc } from './site.js';

const FRAMES = 90;

const AG_GRID = `<!doctype html><div style="height: 600px"></div><script src="ag-grid.js"></script><script>
agGrid.createGrid(document.querySelector('div'), {
  rowData: Array.from({ length: 1000000 }, (_, n) => ({ n, name: 'Item ' + n, twice: n * 2 })),
  columnDefs: ['n', 'name', 'twice'].map((field) => ({ field, flex: 1 })),
  rowHeight: 33,
});</script>`;

/** Runs in the browser: scrolls the tallest thing on the page a little, and waits for the frame. */
async function scrollOnce(): Promise<void> {
  const isScroller = (element: Element): boolean =>
    /auto|scroll/.test(getComputedStyle(element).overflowY) && element.scrollHeight > 1e6;
  const page = globalThis as { scroller?: Element | undefined };
  page.scroller ??= [...document.querySelectorAll('div')].find(isScroller);
  page.scroller!.scrollTop += 120;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

export async function scrolling(): Promise<void> {
  const outDir = scratchFolder();
  zulc('build', inProject('bench/pages/million.zul'), '--out-dir', outDir);
  copyFileSync(
    inProject('bench/node_modules/ag-grid-community/dist/ag-grid-community.min.js'),
    join(outDir, 'ag-grid.js'),
  );
  writeFileSync(join(outDir, 'ag-grid.html'), AG_GRID);
  await withSite(outDir, async (page, url) => {
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const worked = async (): Promise<number[]> => {
      const { metrics } = await session.send('Performance.getMetrics');
      return ['ScriptDuration', 'TaskDuration'].map(
        (wanted) => metrics.find(({ name }) => name === wanted)!.value * 1000,
      );
    };
    const longest: Record<string, number> = {};
    const visit = (name: string, file: string) => async (): Promise<number> => {
      await page.goto(`${url}${file}.html`);
      await page.getByText('Item 3', { exact: true }).waitFor();
      for (let frame = 0; frame < FRAMES; frame++) await page.evaluate(scrollOnce);
      const [start, firstTotal] = await worked();
      let [script, total] = [start, firstTotal];
      for (let frame = 0; frame < FRAMES; frame++) {
        const before = total;
        await page.evaluate(scrollOnce);
        [script, total] = await worked();
        longest[name] = Math.max(longest[name] ?? 0, total - before);
      }
      if (await page.getByText('Item 30', { exact: true }).count())
        throw new Error(`${name} did not scroll.`);
      return (script - start) / FRAMES;
    };
    const times = await race(
      { zulc: visit('zulc', 'million'), 'AG Grid': visit('AG Grid', 'ag-grid') },
      3,
      0,
    );
    printRatios('Scrolling a million rows: script time a frame', times, 'AG Grid');
    printRatios('The longest frame: script, layout and paint', longest, 'AG Grid');
  });
}
