// The nine operations of js-framework-benchmark, on a table that each contender builds in its own way.
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type PluginOption } from 'vite';
import solid from 'vite-plugin-solid';
import { withSite, workTimer } from './browser.js';
import { barChart } from './chart.js';
import { race } from './measure.js';
import { inProject, scratchFolder } from './site.js';

const BASELINE = 'hand-written';
const link = (row: number, cell: number): string => `tr:nth-child(${row}) td:nth-child(${cell}) a`;
const times = (count: number, ...steps: string[]): string[] =>
  Array.from({ length: count }, () => steps).flat();

/** Each operation is its last click; those before it warm up. */
const OPERATIONS = {
  'create 1,000': [...times(3, '#run', '#clear'), '#run'],
  'replace 1,000': times(4, '#run'),
  'update every tenth': ['#run', ...times(4, '#update')],
  select: ['#run', ...[5, 6, 7, 2].map((row) => link(row, 2))],
  swap: ['#run', ...times(4, '#swap')],
  remove: ['#run', ...times(4, `${link(4, 3)} span`)],
  'create 10,000': ['#run', '#clear', '#runLots'],
  'append 1,000': ['#run', '#clear', '#run', '#add'],
  clear: times(3, '#run', '#clear'),
};

async function buildAll(outDir: string): Promise<string[]> {
  const { default: zul } = (await import(inProject('dist/src/tooling/vite/index.js'))) as {
    default(): PluginOption;
  };
  const entries: [string, PluginOption][] = [
    ['hand-written.js', []],
    ['zulc.js', zul()],
    ['zulc-native.js', zul()],
    ['solid.jsx', solid()],
    ['svelte.js', svelte({ configFile: false })],
    ['react.jsx', []],
  ];
  const root = inProject('bench/table');
  copyFileSync(join(root, 'table.css'), join(outDir, 'table.css'));
  const names: string[] = [];
  for (const [entry, plugin] of entries) {
    const [name] = entry.split('.');
    const rolldownOptions = { input: join(root, entry), output: { entryFileNames: `${name}.js` } };
    await build({
      configFile: false,
      root,
      logLevel: 'error',
      plugins: [plugin],
      build: { outDir, emptyOutDir: false, minify: !process.env.READABLE, rolldownOptions },
    });
    writeFileSync(
      join(outDir, `${name}.html`),
      `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="table.css"><body><script type="module" src="${name}.js"></script>`,
    );
    names.push(name);
  }
  return names;
}

export async function table(): Promise<void> {
  const outDir = scratchFolder();
  const names = await buildAll(outDir);
  const printRow = (title: string, values: readonly string[]): void =>
    console.log(`  ${title.padEnd(20)}${values.map((value) => value.padStart(16)).join('')}`);
  console.log('\nTable operations, main-thread time from a click to paint, in ms');
  printRow('', names);
  await withSite(outDir, async (page, url) => {
    const click = await workTimer(page);
    const sums = names.map(() => 0);
    for (const [operation, clicks] of Object.entries(OPERATIONS)) {
      const outcomes = new Set<string>();
      const play = (name: string) => async (): Promise<number> => {
        await page.goto(`${url}${name}.html`);
        let time = 0;
        for (const selector of clicks) time = await click(selector);
        outcomes.add(
          await page.evaluate(() =>
            [...document.querySelectorAll('tr')].map((row) => row.className + row.textContent).join(),
          ),
        );
        return time;
      };
      const medians = await race(
        Object.fromEntries(names.map((name) => [name, play(name)])),
        Number(process.env.ROUNDS ?? 5),
        0,
      );
      if (outcomes.size !== 1) throw new Error(`The contenders' tables differ after "${operation}".`);
      names.forEach((name, index) => (sums[index] += Math.log(medians[name] / medians[BASELINE])));
      printRow(
        operation,
        names.map((name) => medians[name].toFixed(1)),
      );
    }
    const means = sums.map((sum) => Math.exp(sum / Object.keys(OPERATIONS).length));
    printRow(
      'geometric mean',
      means.map((mean) => `${mean.toFixed(2)}×`),
    );
    if (process.env.CHART) {
      const ratios = Object.fromEntries(names.map((name, index) => [name, means[index]]));
      writeFileSync(
        process.env.CHART,
        barChart('Nine table operations: time beside hand-written DOM', ratios),
      );
    }

    const session = await page.context().newCDPSession(page);
    const heaps: number[] = [];
    for (const name of names) {
      await page.goto(`${url}${name}.html`);
      await click('#run');
      await session.send('HeapProfiler.collectGarbage');
      const usage = await session.send('Runtime.getHeapUsage');
      heaps.push(usage.usedSize + usage.embedderHeapUsedSize);
    }
    printRow(
      'heap with 1,000',
      heaps.map((heap) => `${(heap / heaps[0]).toFixed(2)}×`),
    );
  });
}
