import type { Command } from 'commander';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isInside } from '../../src/project/project.js';
import {
  isFolder,
  pagesAt,
  projectFor,
  UsageError,
  withProjectFlags,
  type ProjectFlags,
} from '../options.js';
import { conclude, count, printDiagnostics, shown } from '../report.js';

interface Flags extends ProjectFlags {
  outDir: string;
}

const PROGRESS_STEP = 100;

async function build(path: string, flags: Flags): Promise<void> {
  const [{ buildSite }, { PRIVATE_FOLDER, sitePath }] = await Promise.all([
    import('../../src/tooling/site/build.js'),
    import('../../src/tooling/site/entries.js'),
  ]);
  const project = projectFor(path, flags);
  const outDir = resolve(flags.outDir);
  if (isInside(outDir, project.root))
    throw new UsageError('--out-dir must not be the web root or a folder around it.');
  if (existsSync(outDir) && !isFolder(outDir)) throw new UsageError(`"${flags.outDir}" is not a folder.`);
  const pages = pagesAt(path, project).filter((page) => !PRIVATE_FOLDER.test(sitePath(project, page)));
  if (!pages.length)
    throw new UsageError('Pages in WEB-INF are parts of other pages, and are not built by themselves.');

  let compiled = 0;
  const site = await buildSite(project, pages, outDir, () => {
    if (++compiled % PROGRESS_STEP === 0) console.error(`Compiled ${compiled} files…`);
  });
  printDiagnostics(site.diagnostics);
  const summary = conclude(site.diagnostics);
  if (process.exitCode) return console.error(`Nothing was written: ${summary}.`);
  for (const { path: page, weight } of site.pages)
    console.log(`${(weight / 1024).toFixed(1).padStart(7)} KB  ${page}`);
  if (site.javaFiles.length)
    console.log(
      `\nTranslated from Java, and sent to every visitor:\n${site.javaFiles.map((file) => `  ${shown(file)}`).join('\n')}`,
    );
  console.log(
    `\nBuilt ${count(site.pages.length, 'page')} into ${shown(outDir)}. Sizes are gzipped, with script and CSS.`,
  );
}

export function addBuild(program: Command): void {
  withProjectFlags(program.command('build'))
    .description('build a static site that works from any sub-path')
    .argument('<path>', 'a page or a folder')
    .requiredOption('--out-dir <folder>', 'where to write the site')
    .action(build);
}
