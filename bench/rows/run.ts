import { timeClick, withSite } from '../browser.js';
import { printRatios, race, type Contenders } from '../measure.js';
import { inProject, scratchFolder, zulc } from '../site.js';

const SIZES = [1_000, 100_000, 1_000_000];
const FRAMES = 60;

/** Runs in the browser: scrolls by `step` pixels each frame. */
async function scroll([frames, step]: number[]): Promise<void> {
  const scroller = document.querySelector('.z-grid-body')!;
  for (let frame = 0; frame < frames; frame++) {
    scroller.scrollTop += step;
    await new Promise(requestAnimationFrame);
  }
}

/** How first paint, scrolling and the size of the DOM depend on the length of a grid's model. */
export async function rows(): Promise<void> {
  const outDir = scratchFolder();
  zulc('build', inProject('bench/rows/rows.zul'), '--out-dir', outDir);
  await withSite(outDir, async (page, url) => {
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable');
    const busyTime = async (): Promise<number> =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!
        .value * 1000;
    const elements = new Map<number, number>();

    const paint = async (size: number): Promise<number> => {
      await page.goto('about:blank');
      await page.goto(`${url}rows.html#${size}`);
      await page.getByText('Twice').waitFor();
      const time = await page.evaluate(timeClick, '.z-button');
      await page.waitForSelector('.z-mesh-spacer', { state: 'attached' });
      return time;
    };
    const scrollFrame = async (size: number): Promise<number> => {
      await paint(size);
      const before = await busyTime();
      await page.evaluate(scroll, [FRAMES, 120]);
      const time = ((await busyTime()) - before) / FRAMES;
      await page.evaluate(scroll, [2, 1e9]);
      await page.getByText(`Item ${size - 1}`, { exact: true }).waitFor();
      elements.set(size, await page.locator('.z-grid *').count());
      return time;
    };

    const nameOf = (size: number): string => `${size.toLocaleString('en')} rows`;
    const bySize = (measure: (size: number) => Promise<number>): Contenders =>
      Object.fromEntries(SIZES.map((size) => [nameOf(size), () => measure(size)]));
    printRatios(
      'Giving a grid its model: until the rows are laid out',
      await race(bySize(paint), 5, 1),
      nameOf(SIZES[0]),
    );
    printRatios(
      'Scrolling 120 px a frame: main thread time a frame',
      await race(bySize(scrollFrame), 3, 0),
      nameOf(SIZES[0]),
    );
    console.log('\nElements in the grid, scrolled to its last row');
    for (const [size, count] of elements)
      console.log(`  ${nameOf(size).padEnd(28)}${`${count}`.padStart(6)}`);
  });
}
