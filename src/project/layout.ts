// Where a Java project keeps its pages and its classes.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readBuildModule, type BuildModule } from './build-files.js';
import { findWebRoot, isInside, PAGE_FILE } from './paths.js';
import { walk } from './walk.js';

const WEB_FOLDERS = ['src/main/webapp', 'WebContent', 'WebRoot', 'src/main/resources/web'];
/** What Spring Boot serves at `/`, in the order in which it looks. */
const STATIC_FOLDERS = ['META-INF/resources', 'resources', 'static', 'public'];

export interface Layout {
  readonly tool: BuildModule['tool'];
  /** The module of the web root comes first. A bare folder has none. */
  readonly modules: readonly string[];
  readonly sourceRoots: readonly string[];
  /** Further folders whose files are served as if they were in the web root. */
  readonly staticRoots: readonly string[];
  /** That of Java's sources. */
  readonly encoding: string | undefined;
}

/** A module with all those that it lists, however deep. */
function withModules(top: string): BuildModule[] {
  const found = new Map([[top, readBuildModule(top)]]);
  for (const { modules } of found.values())
    for (const folder of modules)
      if (!found.has(folder) && existsSync(folder)) found.set(folder, readBuildModule(folder));
  return [...found.values()];
}

function webFoldersOf({ folder, webFolders, tool }: BuildModule): string[] {
  const named = tool && existsSync(join(folder, 'web/WEB-INF')) ? ['web'] : [];
  return [...webFolders, ...[...WEB_FOLDERS, ...named].map((path) => join(folder, path))].filter((path) =>
    existsSync(path),
  );
}

/** The module that a web root belongs to, if it has the place of one. */
function moduleAround(root: string): BuildModule | undefined {
  const conventional = /^(.*)[\\/]src[\\/]main[\\/]/.exec(root)?.[1];
  const modules = (conventional ? [conventional] : [dirname(root), dirname(dirname(root))]).map(
    readBuildModule,
  );
  return conventional
    ? modules[0]
    : modules.find((module) => module.tool && webFoldersOf(module).includes(root));
}

/** The whole build that a module is part of. */
function buildAround(module: BuildModule): BuildModule[] {
  let build = withModules(module.folder);
  for (let outer = dirname(module.folder), depth = 0; depth < 4; outer = dirname(outer), depth++) {
    const all = withModules(outer);
    if (all.some(({ folder }) => folder === module.folder)) build = all;
  }
  return build;
}

/** The folders around a web root that hold its classes and its further files. */
export function layoutAround(root: string): Layout {
  const own = moduleAround(root);
  const build = own ? buildAround(own) : [];
  // Another web application of the same build has its own classes, which may share names with this one's.
  const others = build.filter(
    (module) =>
      module.folder !== own!.folder &&
      !webFoldersOf(module).some((path) => existsSync(join(path, 'WEB-INF'))),
  );
  const modules = own ? [own, ...others] : [];
  const existing = (folders: readonly string[]): string[] =>
    [...new Set(folders)].filter((folder) => existsSync(folder));
  return {
    tool: own?.tool,
    modules: modules.map(({ folder }) => folder),
    sourceRoots: existing(
      modules.flatMap(({ folder, sourceFolders }) => [
        join(folder, 'src/main/java'),
        join(folder, 'src/main/resources'),
        ...sourceFolders,
      ]),
    ),
    staticRoots: existing(
      modules.flatMap(({ folder }) => STATIC_FOLDERS.map((name) => join(folder, 'src/main/resources', name))),
    ),
    encoding: [...modules, ...build].map(({ encoding }) => encoding).find(Boolean),
  };
}

/** The web roots that a folder stands for, the one with the most pages first. A bare folder stands for itself. */
export function webRootsFor(given: string): string[] {
  const folder = resolve(given);
  if (existsSync(join(folder, 'WEB-INF'))) return [folder];
  const pagesIn = (root: string): number => walk(root, PAGE_FILE).length;
  const below = withModules(folder)
    .flatMap(
      (module) =>
        webFoldersOf(module).find((root) => existsSync(join(root, 'WEB-INF')) && pagesIn(root)) ??
        webFoldersOf(module).find(pagesIn) ??
        [],
    )
    .sort((a, b) => pagesIn(b) - pagesIn(a));
  const isOwnPage = (page: string): boolean => dirname(page) === folder;
  const isBare =
    below.length > 0 && !existsSync(join(below[0], 'WEB-INF')) && walk(folder, PAGE_FILE).some(isOwnPage);
  if (below.length && !isBare) return below;
  const around = findWebRoot(folder);
  const conventional = /^.*[\\/]src[\\/]main[\\/](?:webapp|resources[\\/]web)(?=[\\/]|$)/.exec(folder)?.[0];
  const isFound = existsSync(join(around, 'WEB-INF')) && (!conventional || isInside(conventional, around));
  return [isFound ? around : (conventional ?? folder)];
}
