import { drain, loading, preparations, waitFor } from '../core/loading.js';
import { showRememberedTheme } from '../theme/built-in.js';
import { flush } from '../core/batch.js';
import type { Component } from '../core/component.js';
import { execute, execution } from '../core/execution.js';
import { Page } from '../core/page.js';
import { definitions, type PageDefinition } from './page-definition.js';
import { Scope, type Arguments } from './scope.js';

export interface MountOptions {
  /** What the page sees as `arg`. */
  arg?: Arguments;
}

/** A compiled page, a component, or code that adds components to a page (ZK's richlet). */
export type Mountable<Ids = object> =
  | PageDefinition<Ids>
  | Component
  | ((page: Page) => unknown)
  | { service(page: Page): unknown };

/** The mounted pages, each with what builds its content. */
export const mounted = new Map<Page, () => unknown>();

/** The page that is being served: the one whose event this is, or else the last mounted. */
export function currentPage(): Page | null {
  return execution.page ?? [...mounted.keys()].at(-1) ?? null;
}

/** Replaced when a listener for every page is registered. */
export const everyPage = { build: (scope: Scope, content: (scope: Scope) => void): void => content(scope) };

function buildContent(content: Mountable, page: Page, arg: Arguments): unknown {
  if (typeof content === 'function') return content(page);
  if ('drawElement' in content) return page.appendChild(content);
  if ('service' in content) return content.service(page);
  page.requestPath = content.path;
  // After a hot reload, the path has a newer definition.
  const build = (scope: Scope): void => (definitions.get(content.path) ?? content).build(scope, page);
  return new Scope(page)
    .derive({ path: content.path, arg })
    .build(page, null, (scope) => everyPage.build(scope, build));
}

/** Builds a page and shows it at the end of `container`. Without a container, it has no DOM, as in a unit test. */
export function mount<Ids extends object = object>(
  content: Mountable<Ids>,
  container?: Element | null,
  options?: MountOptions,
): Page<Ids> {
  if (container === null && typeof document !== 'undefined')
    throw new TypeError('mount() was given null for its element');
  const page = new Page<Ids>();
  const waiting = new Set<Promise<unknown>>();
  const build = (): void => waitFor(page, buildContent(content as Mountable, page, options?.arg ?? {}));
  loading.set(page, waiting);
  page.whileAttached(() => {
    mounted.set(page, build);
    return () => mounted.delete(page);
  });
  if (container) showRememberedTheme();
  const start = (): void => {
    if (!page.page) return;
    execute(build, page);
    container?.append(page.drawElement());
  };
  if (preparations.size) waitFor(page, drain(preparations).then(start));
  else start();
  page.ready = Promise.resolve()
    .then(() => drain(waiting))
    .then(flush);
  return page;
}
