import { withSite, workTimer } from './browser.js';
import { printRatios, race } from './measure.js';
import { inProject, scratchFolder, zulc } from './site.js';

export async function grid(): Promise<void> {
  const outDir = scratchFolder();
  zulc('build', inProject('bench/pages'), '--out-dir', outDir);
  await withSite(outDir, async (page, url) => {
    const click = await workTimer(page);
    const fill = (name: string) => async (): Promise<number> => {
      await page.goto(`${url}${name}.html`, { waitUntil: 'networkidle' });
      await page.waitForSelector('button');
      const time = await click('button');
      await page.getByText('Item 12', { exact: true }).waitFor();
      return time;
    };
    const contenders = {
      'hand-written DOM': fill('hand-written'),
      'zulc, every row a component': fill('written-rows'),
      'zulc, with a model': fill('grid'),
    };
    printRatios(
      'A grid of 1,000 rows, main-thread time from a click to paint',
      await race(contenders, Number(process.env.ROUNDS ?? 9), 1),
      'hand-written DOM',
    );
  });
}
