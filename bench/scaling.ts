import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { printRatios, race, timed } from './measure.js';
import { scratchFolder, zulc } from './site.js';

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

/** Whole runs of the CLI, with its start. */
export async function scaling(): Promise<void> {
  const [small, large] = [200, 2000].map(project);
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
