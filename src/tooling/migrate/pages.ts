import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isUnit } from '../../analysis/index.js';
import { type CompiledUnit, compileUnit } from '../../compile.js';
import { Program } from '../../link/program.js';
import type { Diagnostic } from '../../diagnostics/reporter.js';
import { findWebRoot, isInside, Project } from '../../project/project.js';

export interface PageStatus {
  readonly path: string;
  /** The errors in the page and in the pages and classes that it reaches. It is ready if there are none. */
  readonly blockers: readonly Diagnostic[];
}

function webRootOf(page: string, folder: string): string {
  const conventional = /^.*[\\/]src[\\/]main[\\/](?:webapp|resources[\\/]web)(?=[\\/])/.exec(page)?.[0];
  const found = conventional ?? findWebRoot(dirname(page));
  return isInside(folder, found) &&
    (conventional || found !== dirname(page) || existsSync(join(found, 'WEB-INF')))
    ? found
    : folder;
}

/** Tells for each page of a project what stands between it and the browser. */
export async function checkPages(folder: string, pages: readonly string[]): Promise<PageStatus[]> {
  const programs = new Map<string, Program>();
  const units = new Map<string, CompiledUnit>();
  const statuses: PageStatus[] = [];
  for (const path of pages) {
    const root = webRootOf(path, folder);
    const program: Program =
      programs.get(root) ?? new Program(new Project({ root }), () => program.project.pages);
    const { project } = program;
    programs.set(root, program);
    const reached = new Set([path]);
    for (const file of reached) {
      if (!units.has(file)) units.set(file, await compileUnit(program, file, readFileSync(file)));
      for (const next of units.get(file)!.imported) if (isUnit(project, next)) reached.add(next);
    }
    const diagnostics = [...reached].flatMap((file) => units.get(file)!.diagnostics);
    statuses.push({
      path,
      blockers: diagnostics.filter(
        ({ severity, code }) => severity === 'error' || code === 'java-spring-bean',
      ),
    });
  }
  return statuses;
}
