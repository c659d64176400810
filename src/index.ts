import { dirname, resolve } from 'node:path';
import { compileUnit, type Compiled } from './compile.js';
import { Program } from './link/program.js';
import { findWebRoot, Project, type ProjectOptions } from './project/project.js';

export type { Compiled };
export type { Diagnostic } from './diagnostics/reporter.js';

export interface CompileOptions extends ProjectOptions {
  /** The page's path, from which its relative paths start. It need not exist. */
  filename?: string | undefined;
}

/** Compiles a page to a TypeScript module. Mistakes in it are among the diagnostics, and are never thrown. */
export async function compile(source: string | Uint8Array, options: CompileOptions = {}): Promise<Compiled> {
  const given = options.filename ?? 'page.zul';
  const path = resolve(given);
  const project = new Project({ ...options, root: options.root ?? findWebRoot(dirname(path)) });
  const program = new Program(project, () => []);
  if (path.endsWith('.java')) program.expose(path);
  const { code, map, diagnostics } = await compileUnit(program, path, source);
  return {
    code,
    map,
    diagnostics: diagnostics.map((each) => (each.file === path ? { ...each, file: given } : each)),
  };
}
