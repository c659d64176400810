import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { formatDiagnostic } from '../src/diagnostics/format.js';
import { Reporter, type Diagnostic } from '../src/diagnostics/reporter.js';
import { decode } from '../src/parser/decode.js';
import { isFile, isInside, type Project } from '../src/project/project.js';

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** A path as short as it can be from the current folder. */
export function shown(path: string): string {
  return isInside(process.cwd(), path) ? relative(process.cwd(), path) || '.' : path;
}

/** Without repeats, which pages that share a file give. */
export function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [
    ...new Map(
      diagnostics.map((each) => [`${each.file}:${each.line}:${each.column}:${each.message}`, each]),
    ).values(),
  ];
}

/** Prints diagnostics with their lines of source. */
export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  let last = { file: '', text: '' };
  for (const diagnostic of distinct(diagnostics)) {
    const { file } = diagnostic;
    if (file !== last.file)
      last = {
        file,
        text: isFile(file)
          ? decode(file, readFileSync(file), new Reporter(), undefined, 'windows-1252').text
          : '',
      };
    console.error(`${formatDiagnostic({ ...diagnostic, file: shown(file) }, last.text || undefined)}\n`);
  }
}

/** Sets the exit status, and gives a line such as "2 errors, 1 warning". */
export function conclude(diagnostics: readonly Diagnostic[]): string {
  const all = distinct(diagnostics);
  const errors = all.filter(({ severity }) => severity === 'error').length;
  if (errors) process.exitCode = 1;
  return `${count(errors, 'error')}, ${count(all.length - errors, 'warning')}`;
}

/** Says where the parts of a Java project were found. A bare folder has nothing to say. */
export function printLayout({ root, layout, resourceRoots }: Project): void {
  const { tool, modules, sourceRoots, staticRoots, encoding } = layout;
  if (!modules.length) return;
  const rows = {
    'web root': [root, ...resourceRoots.filter((folder) => folder !== root)],
    sources: sourceRoots,
    'served at /': staticRoots,
  };
  const kind = `${tool ?? 'Java'} project${modules.length > 1 ? ` of ${modules.length} modules` : ''}`;
  console.log(`Found a${tool === 'Eclipse' ? 'n' : ''} ${kind}${encoding ? `, in ${encoding}` : ''}:`);
  for (const [title, folders] of Object.entries(rows))
    if (folders.length) console.log(`  ${title.padEnd(12)} ${folders.map(shown).join(', ')}`);
}
