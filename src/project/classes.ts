import { basename, extname, join } from 'node:path';
import { isFile, type Project } from './project.js';
import { exportedClassesOf, exportsOf, readModule } from './script-modules.js';

/** A class of the project. */
export interface ProjectClass {
  /** The absolute path of its `.ts`, `.js` or `.java` file. */
  readonly path: string;
  /** The name under which that module exports it, or `default`. */
  readonly exported: string;
}

const EXTENSIONS = ['.ts', '.js', '.java'];

/** The export of a module that stands for the class `name`: that of the same name, else the default. */
export function exportFor(path: string, name = basename(path, extname(path))): ProjectClass {
  if (path.endsWith('.java')) return { path, exported: name };
  const module = readModule(path);
  const exported = [name, 'default'].find((each) => exportsOf(module).has(each));
  // `./todo.ts` may well hold `TodoComposer`.
  const classes = exportedClassesOf(module);
  const alike = classes.find((each) => each.toLowerCase() === name.replaceAll('-', '').toLowerCase());
  return { path, exported: exported ?? alike ?? (classes.length === 1 ? classes[0] : name) };
}

/** The module of `com.acme.Todo`: an alias, or a file under a source root. TypeScript wins over Java. */
export function findClass(project: Project, qualifiedName: string): ProjectClass | undefined {
  if (!/^[\p{L}\p{N}_$]+(\.[\p{L}\p{N}_$]+)*$/u.test(qualifiedName)) return undefined;
  const segments = qualifiedName.split('.');
  const { classFiles } = project;
  if (!classFiles.has(qualifiedName)) {
    const alias = project.aliases.get(qualifiedName);
    const candidates = alias
      ? [alias]
      : EXTENSIONS.flatMap((extension) =>
          project.sourceRoots.map((folder) => join(folder, ...segments) + extension),
        );
    classFiles.set(qualifiedName, candidates.find(isFile));
  }
  const path = classFiles.get(qualifiedName);
  return path ? exportFor(path, segments.at(-1)) : undefined;
}
