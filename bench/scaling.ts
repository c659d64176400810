import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { printRatios, race, timed } from './measure.js';
import { inProject, scratchFolder, withDevServer } from './site.js';

function project(pages: number): string {
  const root = scratchFolder();
  const line = (n: number): string =>
    `<hlayout><label value="Line ${n} of \${arg.total}"/><textbox/><button label="Save"/></hlayout>`;
  for (let page = 0; page < pages; page++) {
    writeFileSync(
      join(root, `page-${page}.zul`),
      `<window title="Page ${page}">${Array.from({ length: 10 }, (_, n) => line(n)).join('\n')}</window>`,
    );
  }
  return root;
}

/** From starting `zulc dev` until it has answered for a page and its module. */
function firstPage(root: string): Promise<void> {
  return withDevServer(root, async (url) => {
    for (const path of ['page-0.zul', '@zulc/entry/page-0.zul.js', 'page-0.zul?import']) {
      if (!(await fetch(url + path)).ok) throw new Error(`${path} was not served.`);
    }
  });
}

/** Linux carries a parent's `maxRSS` over to its child, so there the process's own record is read. */
const PEAK =
  process.platform === 'linux'
    ? "process.getBuiltinModule('fs').readFileSync('/proc/self/status', 'utf8').split('VmHWM:')[1].split('kB')[0]"
    : 'process.resourceUsage().maxRSS';

/** Runs the CLI, and gives the most megabytes that it held. */
function peakMemory(...args: string[]): number {
  const report = `data:text/javascript,process.on('exit', () => console.log(${PEAK}))`;
  const output = execFileSync(
    process.execPath,
    ['--import', report, inProject('dist/cli/main.js'), ...args],
    {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  return Number(output.trim().split('\n').at(-1)) / 1024;
}

/** Whole runs of the CLI, with its start. */
export async function scaling(): Promise<void> {
  const [tiny, small, large] = [20, 200, 2000].map(project);
  const starts = {
    '20 pages': () => timed(() => firstPage(tiny)),
    '2,000 pages': () => timed(() => firstPage(large)),
  };
  printRatios('zulc dev, to the first page', await race(starts, 5, 1), '20 pages');
  for (const command of ['check', 'build']) {
    const peaks: Record<string, number> = {};
    const run = (name: string, root: string) => (): Promise<number> =>
      timed(
        () =>
          (peaks[name] = peakMemory(
            command,
            root,
            ...(command === 'build' ? ['--out-dir', scratchFolder()] : []),
          )),
      );
    const runs = { '200 pages': run('200 pages', small), '2,000 pages': run('2,000 pages', large) };
    printRatios(`zulc ${command}`, await race(runs, 3, 0), '200 pages');
    printRatios(`zulc ${command}: most memory`, peaks, '200 pages', 'MB');
  }
}
