import type { Command } from 'commander';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { isUnit } from '../../src/analysis/index.js';
import { relativeSpecifier } from '../../src/codegen/module.js';
import { compileReachable, type CompiledUnit } from '../../src/compile.js';
import { Program } from '../../src/link/program.js';
import { scriptsOf } from '../../src/tooling/vite/entries.js';
import type { Diagnostic } from '../../src/diagnostics/reporter.js';
import { isInside, type Project } from '../../src/project/project.js';
import { isFolder, projectsFor, withProjectFlags, type ProjectFlags } from '../options.js';
import { conclude, count, printDiagnostics } from '../report.js';

interface Flags extends ProjectFlags {
  outDir?: string;
}

/** Where the module for a file goes: beside it, or at the same path in the output as in its root. */
function targetOf(project: Project, file: string, outDir: string | undefined): string {
  const root =
    [project.root, ...project.sourceRoots].find((folder) => isInside(folder, file)) ?? dirname(file);
  return `${outDir ? join(resolve(outDir), relative(root, file)) : file}.ts`;
}

function write(target: string, { code, map }: CompiledUnit): void {
  const sources = map.sources.map((source) => relativeSpecifier(target, source));
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, `${code}//# sourceMappingURL=${encodeURIComponent(basename(target))}.map\n`);
  writeFileSync(`${target}.map`, JSON.stringify({ ...map, file: basename(target), sources }));
}

async function compile(paths: string[], flags: Flags): Promise<void> {
  const diagnostics: Diagnostic[] = [];
  const units = new Map<string, CompiledUnit>();
  for (const [project, pages] of projectsFor(paths, flags)) {
    const target = (file: string): string => targetOf(project, file, flags.outDir);
    const optionsFor = (file: string): { specifier(imported: string): string } => ({
      specifier: (imported) =>
        relativeSpecifier(target(file), isUnit(project, imported) ? target(imported) : imported).replace(
          /\.ts$/,
          '.js',
        ),
    });
    // The modules are for the project's own scripts to import, and those may use more of a Java class than its pages do.
    const ownScripts = (): string[] =>
      scriptsOf(project).filter((file) => !isUnit(project, file.slice(0, -'.ts'.length)));
    const program = new Program(project, () => [...pages, ...ownScripts()]);
    for await (const [file, unit] of compileReachable(program, pages, optionsFor)) {
      diagnostics.push(...unit.diagnostics);
      if (isUnit(project, file)) units.set(target(file), unit);
    }
  }
  printDiagnostics(diagnostics);
  const summary = conclude(diagnostics);
  if (process.exitCode) return console.error(`Nothing was written: ${summary}.`);
  if (paths.length === 1 && !flags.outDir && !isFolder(paths[0]))
    return void process.stdout.write([...units.values()][0].code);
  for (const [target, unit] of units) write(target, unit);
  console.log(`Wrote ${count(units.size, 'module')}.`);
}

export function addCompile(program: Command): void {
  withProjectFlags(program.command('compile'))
    .description('compile pages to TypeScript; one page without --out-dir is printed')
    .argument('<paths...>', 'pages or folders')
    .option('--out-dir <folder>', 'where to write the modules (default: beside the pages)')
    .action(compile);
}
