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

/** Runs in the browser: scrolls the tallest thing on the page a little each frame. */
async function scroll(frames: number): Promise<void> {
  const isScroller = (element: Element): boolean =>
    /auto|scroll/.test(getComputedStyle(element).overflowY) && element.scrollHeight > 1e6;
  const scroller = [...document.querySelectorAll('div')].find(isScroller)!;
  for (let frame = 0; frame < frames; frame++) {
    scroller.scrollTop += 120;
    await new Promise(requestAnimationFrame);
  }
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
    await session.send('Performance.enable');
    const scriptTime = async (): Promise<number> =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ScriptDuration')!
        .value * 1000;
    const visit = (name: string) => async (): Promise<number> => {
      await page.goto(`${url}${name}.html`);
      await page.getByText('Item 3', { exact: true }).waitFor();
      await page.evaluate(scroll, FRAMES);
      const before = await scriptTime();
      await page.evaluate(scroll, FRAMES);
      const time = (await scriptTime()) - before;
      if (await page.getByText('Item 30', { exact: true }).count())
        throw new Error(`${name} did not scroll.`);
      return time / FRAMES;
    };
    printRatios(
      'Scrolling a million rows: script time a frame',
      await race({ zulc: visit('million'), 'AG Grid': visit('ag-grid') }, 3, 0),
      'AG Grid',
    );
  });
}
