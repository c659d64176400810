import type { Command } from 'commander';
import { existsSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isInside } from '../../src/project/project.js';
import {
  isFolder,
  pagesAt,
  projectFor,
  UsageError,
  withProjectFlags,
  type ProjectFlags,
} from '../options.js';
import { conclude, count, printDiagnostics, printLayout, shown } from '../report.js';

interface Flags extends ProjectFlags {
  outDir: string;
  report?: string;
}

const PROGRESS_STEP = 100;

async function build(path: string, flags: Flags): Promise<void> {
  const [{ buildSite }, { OverwriteError, realPlace }, { whyWithheld }, { publishedLines }] =
    await Promise.all([
      import('../../src/tooling/site/build.js'),
      import('../../src/tooling/site/output.js'),
      import('../../src/tooling/site/withheld.js'),
      import('../published.js'),
    ]);
  const project = projectFor(path, flags);
  printLayout(project);
  const outDir = resolve(flags.outDir);
  if (isInside(realPlace(outDir), realPlace(project.root)))
    throw new UsageError('--out-dir must not be the web root or a folder around it.');
  if (existsSync(outDir) && !isFolder(outDir)) throw new UsageError(`"${flags.outDir}" is not a folder.`);
  if (
    flags.report &&
    (!isFolder(dirname(resolve(flags.report))) || (existsSync(flags.report) && isFolder(flags.report)))
  )
    throw new UsageError(`--report needs the name of a file, and "${flags.report}" is none.`);
  const asked = pagesAt(path, project);
  const pages = asked.filter((page) => !whyWithheld(project, page));
  if (!pages.length)
    throw new UsageError(
      `${shown(asked[0])} is not built by itself, since ${whyWithheld(project, asked[0])}.`,
    );

  let compiled = 0;
  const site = await buildSite(project, pages, outDir, () => {
    if (++compiled % PROGRESS_STEP === 0) console.error(`Compiled ${compiled} files…`);
  }).catch((error: unknown) => {
    if (!(error instanceof OverwriteError)) throw error;
    const files = error.files.map((file) => `  ${shown(file)}\n`).join('');
    throw new UsageError(
      `Nothing was written, since no build wrote these files and this one would overwrite them:\n${files}Move them, or give another --out-dir.`,
    );
  });
  printDiagnostics(site.diagnostics);
  const summary = conclude(site.diagnostics);
  if (process.exitCode) return console.error(`Nothing was written: ${summary}.`);
  for (const { path: page, weight } of site.pages)
    console.log(`${(weight / 1024).toFixed(1).padStart(7)} KB  ${page}`);
  for (const line of publishedLines(site.published)) console.log(line);
  if (flags.report) writeFileSync(flags.report, `${JSON.stringify(site.published, null, 2)}\n`);
  console.log(
    `\nBuilt ${count(site.pages.length, 'page')} into ${shown(outDir)}. Sizes are gzipped, with script and CSS.`,
  );
}

export function addBuild(program: Command): void {
  withProjectFlags(program.command('build'))
    .description('build a static site that works from any sub-path')
    .argument('<path>', 'a page or a folder')
    .requiredOption('--out-dir <folder>', 'where to write the site')
    .option('--report <file>', 'write all that the site holds, each item with its reason, as JSON')
    .action(build);
}
