// The phases, in order: analysis parses and checks a file, linking decides what ships with it, and a printer writes it.
import { readFileSync } from 'node:fs';
import { analyse, isUnit } from './analysis/index.js';
import type { Sources } from './analysis/sources.js';
import { printForBrowser } from './codegen/browser/index.js';
import type { PrintOptions } from './codegen/module.js';
import { printForTypes } from './codegen/types/index.js';
import type { Diagnostic } from './diagnostics/reporter.js';
import type { SourceMap } from './diagnostics/source-map.js';
import { link, type LinkedUnit } from './link/index.js';
import type { Program } from './link/program.js';
import { SCRIPT_FILE } from './project/script-modules.js';

export interface Compiled {
  /** A TypeScript module. It is empty if there are errors. */
  code: string;
  map: SourceMap;
  diagnostics: Diagnostic[];
}

export interface CompiledUnit
  extends Compiled, Pick<LinkedUnit, 'needs' | 'provisions' | 'pieces' | 'endpoints' | 'dependencies'> {
  /** The files of the project that the module imports. */
  imported: readonly string[];
}

/** In the order of the file's lines, and then those of other files. */
function sorted(diagnostics: readonly Diagnostic[], path: string): Diagnostic[] {
  return diagnostics.toSorted(
    (a, b) =>
      Number(a.file !== path) - Number(b.file !== path) ||
      a.file.localeCompare(b.file) ||
      a.line - b.line ||
      a.column - b.column,
  );
}

/** Compiles one file of a program for the browser. */
export async function compileUnit(
  program: Program,
  path: string,
  source: string | Uint8Array,
  options: PrintOptions = {},
): Promise<CompiledUnit> {
  const checked = await analyse(program.sources, path, source);
  const linked = await link(program, checked);
  const { code, map, imported } = printForBrowser(linked, options);

  const { needs, provisions, pieces, endpoints, dependencies, diagnostics } = linked;
  const hasErrors = diagnostics.some(({ severity }) => severity === 'error');
  return {
    code: hasErrors ? '' : code,
    map: hasErrors ? { ...map, mappings: '' } : map,
    diagnostics: sorted(diagnostics, path),
    imported: SCRIPT_FILE.test(path) ? [...needs.modules.keys(), ...imported] : imported,
    needs,
    provisions,
    pieces,
    endpoints,
    dependencies,
  };
}

/** Compiles a page for the type checker. An editor wants types while it is being written, so mistakes leave its code. */
export async function compileForTypes(
  sources: Sources,
  path: string,
  source: string | Uint8Array,
  options: PrintOptions = {},
): Promise<Compiled> {
  const checked = await analyse(sources, path, source, { allowsOpenPaths: true });
  const { code, map } = printForTypes(checked, options);
  return { code, map, diagnostics: sorted(checked.diagnostics, path) };
}

/** Compiles files, and all that they import: pages, classes, label files and the project's own modules. */
export async function* compileReachable(
  program: Program,
  entries: readonly string[],
  optionsFor: (file: string) => PrintOptions = () => ({}),
): AsyncGenerator<[file: string, unit: CompiledUnit]> {
  const files = new Set(entries);
  for (const file of files) {
    const unit = await compileUnit(program, file, readFileSync(file), optionsFor(file));
    for (const imported of unit.imported)
      if (SCRIPT_FILE.test(imported) || isUnit(program.project, imported)) files.add(imported);
    yield [file, unit];
  }
}
