import type { Component } from '../core/component.js';
import { uiError } from '../core/errors.js';
import { prepare, readiness } from '../core/loading.js';
import { definitions, type PageDefinition } from './page-definition.js';
import type { Arguments, Scope } from './scope.js';

type Loaders = Record<string, () => Promise<unknown>>;

const DEEPEST = 100;
const loaders = new Map<string, Loaders[string]>();
const preloaded = new Set<string>();

/** Told of each page that is built into another, for hot reload. */
export const pageWatchers = new Set<(scope: Scope) => void>();

/** Makes pages known that are loaded when they are included. */
export function lazyPages(pages: Loaders): void {
  for (const [path, load] of Object.entries(pages)) loaders.set(path, load);
}

/** Loads pages before any is built, since `createComponents` cannot wait. */
export function preloadPages(pages: Loaders): void {
  lazyPages(pages);
  for (const [path, load] of Object.entries(pages)) {
    preloaded.add(path);
    prepare(load());
  }
}

const named: Loaders = {};
let preloadsNamed = false;

/** Makes pages known whose paths are strings of some code. */
export function namedPages(pages: Loaders): void {
  Object.assign(named, pages);
  (preloadsNamed ? preloadPages : lazyPages)(pages);
}

/** For code that builds a page from a variable path, which any other code's string may be. */
export function preloadNamedPages(): void {
  preloadsNamed = true;
  preloadPages(named);
}

function join(base: string, path: string): string {
  const segments = /^[/~]/.test(path) ? [] : base.split('/').slice(0, -1);
  for (const segment of path.split('/')) {
    if (segment === '..') segments.splice(Math.max(1, segments.length - 1));
    else if (segment !== '.' && (segment || !segments.length)) segments.push(segment);
  }
  return segments.join('/');
}

/** As in ZK, a relative path starts at the outermost page; failing that, at the page that names it or a folder around that. */
function locate(scope: Scope, uri: string): string {
  const [path] = uri.split(/[?#]/);
  const around = scope.path.split('/').map((_, depth) => join(scope.path, '../'.repeat(depth) + path));
  const candidates = [
    join(scope.page.requestPath, path),
    ...(/^[/~]/.test(path) ? [] : around),
    path.replace(/^~\./, ''),
  ];
  const found = candidates.find((candidate) => definitions.has(candidate) || loaders.has(candidate));
  if (!found)
    throw uiError(`There is no page "${uri}". The compiler finds pages by the literal parts of their paths.`);
  return found;
}

/** Where two projects have a page at one path, a page means the one that was loaded with it, which is just before it. */
function definitionFor({ page }: Scope, path: string): PageDefinition | undefined {
  let definition = definitions.get(path);
  while (definition?.earlier && definition.origin.order > (page.origin?.order ?? Infinity))
    definition = definition.earlier;
  return definition;
}

/** The page at `uri`, or a promise of it if it has yet to be loaded. */
export function findPage(scope: Scope, uri: string): PageDefinition | Promise<PageDefinition> {
  const path = locate(scope, uri);
  const load = async (): Promise<PageDefinition> => {
    await loaders.get(path)!();
    await readiness.whenPrepared();
    return definitions.get(path)!;
  };
  return definitionFor(scope, path) ?? load();
}

/** The page at `uri`, which must be loaded. */
export function requirePage(scope: Scope, uri: string): PageDefinition {
  const path = locate(scope, uri);
  const definition = definitionFor(scope, path);
  if (definition) return definition;
  // If loading it ahead failed, the user's next try can succeed.
  if (!preloaded.has(path))
    throw uiError(`The page "${uri}" is not loaded yet. Use an include, or write its path as a literal.`);
  prepare(loaders.get(path)!());
  throw uiError('This part of the page has not been loaded. Try again in a moment.');
}

/** Builds a page's components into `parent`, as part of the markup that `host` is building. */
export function buildPage(host: Scope, definition: PageDefinition, parent: Component, arg: Arguments): void {
  if (host.depth >= DEEPEST)
    throw uiError(`Pages include each other more than ${DEEPEST} deep, at ${definition.path}`);
  const scope = host.derive({ path: definition.path, arg, depth: host.depth + 1 });
  const { page } = scope;
  if (definition.hasLabels)
    page.origin = { order: page.origin?.order ?? Infinity, labels: definition.origin.labels };
  for (const watch of pageWatchers) watch(scope);
  definition.build(scope, parent);
}

/** Builds a page as a piece of its own, and gives what it left in `parent`. */
export function createPage(
  host: Scope,
  definition: PageDefinition,
  parent: Component,
  before: Component | null,
  arg: Arguments,
): Scope['parts'] {
  return host.derive({ arg }).build(parent, before, (scope) => buildPage(scope, definition, parent, arg));
}

/** An inline macro: the page's components take the place of the tag. */
export function inlineMacro(scope: Scope, parent: Component, uri: string, arg: Arguments): void {
  buildPage(scope, requirePage(scope, uri), parent, { ...arg, includer: parent });
}
