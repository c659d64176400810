import { join } from 'node:path';
import { compileReachable } from '../dist/src/compile.js';
import { Program } from '../dist/src/link/program.js';
import { Project } from '../dist/src/project/project.js';
import { makeFolder } from './files.js';

/** Compiles `index.zul` of a folder with these files, and all that it reaches. */
export async function compiledSite(files, options = {}) {
  const root = makeFolder(files);
  const pages = [join(root, 'index.zul')];
  const units = new Map();
  for await (const [file, unit] of compileReachable(
    new Program(new Project({ root, ...options }), () => pages),
    pages,
  ))
    units.set(file.slice(root.length + 1), unit);
  const all = [...units.values()];
  return {
    units,
    files: [...units.keys()],
    code: all.map(({ code }) => code).join('\n'),
    diagnostics: all.flatMap(({ diagnostics }) => diagnostics),
  };
}
