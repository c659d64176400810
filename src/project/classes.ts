import { readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import type { ProjectClass } from '../java/host.js';
import { isFile, type Project } from './project.js';

const EXTENSIONS = ['.ts', '.js', '.java'];

/** The export of a module that stands for the class `name`: that of the same name, else the default. */
export function exportFor(path: string, name = basename(path, extname(path))): ProjectClass {
  if (path.endsWith('.java')) return { path, exported: name };
  const text = readFileSync(path, 'utf8');
  const word = name.replace(/[^\w]/g, '\\$&');
  const named = new RegExp(
    `export\\s+(?:@.*\\s+)*(?:abstract\\s+)?(?:class|const|let|function|enum|interface)\\s+${word}\\b|export\\s*\\{[^}]*\\b${word}\\s*[,}]`,
  );
  if (named.test(text)) return { path, exported: name };
  if (/export\s+default\b|\bas\s+default\b/.test(text)) return { path, exported: 'default' };
  // `./todo.ts` may well hold `TodoComposer`.
  const classes = [...text.matchAll(/export\s+class\s+([\w$]+)/g)];
  const alike = classes.find(([, each]) => each.toLowerCase() === name.replaceAll('-', '').toLowerCase());
  return { path, exported: (alike ?? (classes.length === 1 ? classes[0] : undefined))?.[1] ?? name };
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
