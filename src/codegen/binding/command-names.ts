import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { findClass } from '../../project/classes.js';
import { isFile } from '../../project/project.js';
import { candidatesFor } from '../classes.js';
import type { PageContext } from '../context.js';

/** A module with those of the project that it imports, among which are its base classes. */
function sourcesFrom(path: string, found = new Map<string, string>()): Map<string, string> {
  const file = [path.replace(/\.js$/, '.ts'), `${path}.ts`, path].find(isFile);
  if (!file || found.has(file)) return found;
  const text = readFileSync(file, 'utf8');
  found.set(file, text);
  for (const [, specifier] of /\bextends\b/.test(text) ? text.matchAll(/from\s*['"](\.[^'"]*)['"]/g) : []) {
    sourcesFrom(resolve(dirname(file), specifier), found);
  }
  return found;
}

/** Notes the names that a view model's decorators give its commands. Gives false if it takes any command. */
export function commandsAreKnown(page: PageContext, className: string): boolean {
  const { project, options, path } = page.module;
  if (!options.forTypes) return false;
  const found = [...candidatesFor(page, className), className]
    .map((name) => findClass(project, name))
    .find(Boolean);
  const text = [...sourcesFrom(found?.path ?? project.locate(className, path)).values()].join('\n');
  for (const [, list] of text.matchAll(/\bCommand\s*\(([^)]*)\)/g)) {
    for (const [, name] of list.matchAll(/['"]([^'"]+)['"]/g)) page.commandAliases.add(name);
  }
  return !text.includes('DefaultCommand');
}
