import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { printRatios, race, timed } from './measure.js';
import { inProject, scratchFolder, zulc } from './site.js';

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
async function firstPage(root: string): Promise<void> {
  const server = spawn(process.execPath, [inProject('dist/cli/main.js'), 'dev', root, '--port', '0']);
  const [url] = /http:\S+/.exec(String(await once(server.stdout, 'data')))!;
  for (const path of ['page-0.zul', '@zulc/entry/page-0.zul.js', 'page-0.zul?import']) {
    if (!(await fetch(url + path)).ok) throw new Error(`${path} was not served.`);
  }
  server.kill();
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
    const run = (root: string) => (): Promise<number> =>
      timed(() => zulc(command, root, ...(command === 'build' ? ['--out-dir', scratchFolder()] : [])));
    printRatios(
      `zulc ${command}`,
      await race({ '200 pages': run(small), '2,000 pages': run(large) }, 3, 0),
      '200 pages',
    );
  }
}
