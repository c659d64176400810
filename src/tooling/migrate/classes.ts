import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Diagnostic, Reporter } from '../../diagnostics/reporter.js';
import { type ProjectClass, PROMISES } from '../../java/host.js';
import { translateClass } from '../../java/index.js';
import { exportFor } from '../../project/classes.js';
import { isFile } from '../../project/project.js';
import { walk } from '../../project/walk.js';
import { classModule, type Surroundings } from './class-module.js';

export interface MigratedClass {
  /** The `.java` file. */
  readonly path: string;
  /** Undefined if the file is not valid Java. */
  readonly code: string | undefined;
  /** What could not be translated. With any, the code is a skeleton whose gaps throw. */
  readonly problems: readonly Diagnostic[];
}

/** The folder that a file's package starts from. */
function sourceRootOf(path: string): string {
  const [, packageName] = /^\s*package\s+([\w.]+)/m.exec(readFileSync(path, 'latin1')) ?? [];
  return resolve(dirname(path), ...(packageName?.split('.').map(() => '..') ?? []));
}

async function format(path: string, code: string): Promise<string> {
  const formatter = await import('oxfmt');
  return (await formatter.format(path, code, { singleQuote: true, printWidth: 110 })).code;
}

function surroundingsOf(paths: readonly string[], roots: readonly string[]): Surroundings {
  const remembered = new Map<string, unknown>();
  const remember = <Value>(key: string, compute: () => Value): Value => {
    if (!remembered.has(key)) remembered.set(key, compute());
    return remembered.get(key) as Value;
  };
  const has = (path: string, word: RegExp): boolean =>
    word.test(remember(`text ${path}`, () => readFileSync(path, 'latin1')));
  const modules = (): string[] => [...new Set(roots)].flatMap((root) => walk(root, /\.ts$/));
  return {
    remember,
    filesNaming: (word) => paths.filter((path) => has(path, word)),
    hasAsyncClasses: () => remember('promises', () => modules().some((path) => has(path, PROMISES))),
  };
}

/** Translates Java files, which may belong to several modules of one project. */
export async function migrateClasses(paths: readonly string[]): Promise<MigratedClass[]> {
  const roots = paths.map(sourceRootOf);
  const surroundings = surroundingsOf(paths, roots);
  const classes: MigratedClass[] = [];
  for (const [index, path] of paths.entries()) {
    const searched = [...new Set([roots[index], ...roots])];
    const findClass = (name: string): ProjectClass | undefined => {
      const stems = searched.map((root) => join(root, ...name.split('.')));
      const found = stems.flatMap((stem) => [`${stem}.ts`, `${stem}.js`, `${stem}.java`]).find(isFile);
      return found ? exportFor(found) : undefined;
    };
    const reporter = new Reporter();
    const code = await classModule(path, { reporter, surroundings, findClass, write: translateClass });
    const isValid = reporter.diagnostics.every((problem) => problem.code !== 'java-syntax');
    classes.push({
      path,
      code: isValid ? await format(`${path}.ts`, code) : undefined,
      problems: reporter.diagnostics.filter(({ severity }) => severity === 'error'),
    });
  }
  return classes;
}
