import { readFileSync } from 'node:fs';
import type { Project } from '../project/project.js';
import { compileUnit, isUnit, type CompiledUnit } from './compile.js';
import type { ModuleOptions } from './module.js';

/** Compiles pages, and the pages, Java classes and label files that they import. */
export async function* compileReachable(
  project: Project,
  pages: readonly string[],
  optionsFor: (file: string) => ModuleOptions = () => ({}),
): AsyncGenerator<[file: string, unit: CompiledUnit]> {
  const files = new Set(pages);
  for (const file of files) {
    const unit = await compileUnit(project, file, readFileSync(file), optionsFor(file));
    for (const imported of unit.imported) if (isUnit(project, imported)) files.add(imported);
    yield [file, unit];
  }
}
