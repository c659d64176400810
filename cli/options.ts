import { InvalidArgumentError, type Command } from 'commander';
import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { webRootsFor } from '../src/project/layout.js';
import { shown } from './report.js';
import { isInside, PAGE_FILE, Project } from '../src/project/project.js';
import { walk } from '../src/project/walk.js';

/** A mistake in how the command was called. It ends with status 2. */
export class UsageError extends Error {}

export interface ProjectFlags {
  root?: string;
  preview?: boolean;
  sourceRoot?: string[];
  alias?: Record<string, string>;
  services?: string;
  service?: string[];
}

const collect = (value: string, all: string[] = []): string[] => [...all, value];

/** Collects repeated `name=value` flags. */
export function collectPairs(text: string, pairs: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as name=value.');
  return { ...pairs, [name]: value };
}

/** Adds the flags that affect compiling. */
export function withProjectFlags(command: Command): Command {
  return command
    .option(
      '--root <folder>',
      'the web root (default: that of the Maven or Gradle project, the nearest folder with WEB-INF, or the folder given)',
    )
    .option('--preview', 'turn a missing class, tag library, file or custom tag into a warning')
    .option('--source-root <folder>', 'a further folder in which class names are looked up', collect)
    .option('--alias <class=file>', 'the module that stands for a class name', collectPairs)
    .option('--services <url>', 'keep services and DAOs on the server, and call them at this address')
    .option('--service <pattern>', 'a further class that stays on the server, such as "*Facade"', collect);
}

export function isFolder(path: string): boolean {
  if (!existsSync(path)) throw new UsageError(`"${path}" does not exist.`);
  return statSync(path).isDirectory();
}

/** The projects that a page or a folder stands for. A build may have several web applications. */
function projectsAt(path: string, flags: ProjectFlags): Project[] {
  const folder = isFolder(path) ? resolve(path) : dirname(resolve(path));
  for (const given of [flags.root ?? [], flags.sourceRoot ?? []].flat())
    if (!isFolder(given)) throw new UsageError(`"${given}" is not a folder.`);
  if (flags.service && !flags.services)
    throw new UsageError('--service needs --services, with the address of the back end.');
  const { preview, services, service } = flags;
  const found = flags.root ? [flags.root] : webRootsFor(folder);
  const roots = isFolder(path) || flags.root || isInside(found[0], folder) ? found : [folder];
  return roots.map((root) => {
    const project = new Project({
      root,
      preview,
      services,
      service,
      sourceRoots: flags.sourceRoot,
      aliases: flags.alias,
    });
    if (!isInside(project.root, folder) && !isInside(folder, project.root))
      throw new UsageError(`"${path}" is outside the web root "${root}".`);
    return project;
  });
}

export function projectFor(path: string, flags: ProjectFlags): Project {
  const [project, ...others] = projectsAt(path, flags);
  if (others.length)
    console.error(
      `There are further web roots, for --root to choose: ${others.map(({ root }) => shown(root)).join(', ')}`,
    );
  return project;
}

/** The pages that a file or a folder stands for. */
export function pagesAt(path: string, project: Project): string[] {
  if (!isFolder(path)) {
    if (!PAGE_FILE.test(path)) throw new UsageError(`"${path}" is not a .zul or .zhtml page.`);
    return [resolve(path)];
  }
  const pages = walk(resolve(path), PAGE_FILE).filter((page) => isInside(project.root, page));
  if (!pages.length) throw new UsageError(`There are no .zul pages in "${path}".`);
  return pages;
}

/** The pages of several paths, by project. */
export function projectsFor(paths: readonly string[], flags: ProjectFlags): Map<Project, string[]> {
  const byRoot = new Map<string, [Project, string[]]>();
  for (const [path, found] of paths.flatMap((each) =>
    projectsAt(each, flags).map((own) => [each, own] as const),
  )) {
    const [project, pages] = byRoot.get(found.root) ?? [found, []];
    byRoot.set(project.root, [project, [...new Set([...pages, ...pagesAt(path, project)])]]);
  }
  return new Map(byRoot.values());
}
