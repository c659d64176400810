import type { Command } from 'commander';
import { lstatSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { UsageError } from '../options.js';

async function init(folder: string): Promise<void> {
  const { projectFiles } = await import('../../src/tooling/init/scaffold.js');
  if (statSync(folder, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`${folder} is a file, not a folder.`);
  const files = projectFiles(basename(resolve(folder)));
  const taken = [...files.keys()].filter((path) => lstatSync(join(folder, path), { throwIfNoEntry: false }));
  if (taken.length)
    throw new Error(`Nothing was written, because ${folder} already has ${taken.join(', ')}.`);
  const contents = [...files].map(([path, make]) => [join(folder, path), make()] as const);
  for (const [path, content] of contents) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: 'wx' });
  }
  const shown = /\s/.test(folder) ? `"${folder}"` : folder;
  console.log(`Wrote a project of ${files.size} files. Next:\n\n  cd ${shown}\n  npm install\n  npm run dev`);
}

export function addInit(program: Command): void {
  program
    .command('init')
    .description('write a small Vite project to start from; no file is overwritten')
    .argument('<folder>', 'where to write it')
    .action(init);
}
