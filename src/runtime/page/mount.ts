import { drain, loading, offerRetry, readiness, waitFor } from '../core/loading.js';
import { addClassStyles } from '../core/styles.js';
import { showRememberedTheme } from '../theme/built-in.js';
import { flush } from '../core/batch.js';
import type { Component } from '../core/component.js';
import { execute, execution } from '../core/execution.js';
import { Page } from '../core/page.js';
import type { PageDefinition } from './page-definition.js';
import { Scope, type Arguments } from './scope.js';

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
  page.origin = content.origin;
  const build = (scope: Scope): void => content.build(scope, page);
  return new Scope(page)
    .derive({ path: content.path, arg })
    .build(page, null, (scope) => everyPage.build(scope, build));
}

/** Builds a page and shows it at the end of `container`. A site's pages, which own their document, need no more than this. */
export function mountPage<Ids extends object = object>(
  content: Mountable<Ids>,
  container?: Element | ShadowRoot | null,
  arg: Arguments = {},
  page = new Page<Ids>(),
): Page<Ids> {
  const waiting = new Set<Promise<unknown>>();
  const build = (): void => waitFor(page, buildContent(content as Mountable, page, arg));
  loading.set(page, waiting);
  page.whileAttached(() => {
    mounted.set(page, build);
    return () => mounted.delete(page);
  });
  if (container) {
    // A notice needs them even if the page is never drawn.
    addClassStyles(Page);
    showRememberedTheme();
  }
  const start = (): void => {
    if (!page.page) return;
    execute(build, page);
    container?.append(page.drawElement());
  };
  const startWhenPrepared = (): void => {
    const prepared = readiness.whenPrepared();
    if (prepared) waitFor(page, prepared.then(start, offerRetry(startWhenPrepared)));
    else start();
  };
  startWhenPrepared();
  page.ready = Promise.resolve()
    .then(() => drain(waiting))
    .then(flush);
  return page;
}
