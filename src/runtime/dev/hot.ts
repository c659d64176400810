import { viewModelHooks } from '../bind/view-model.js';
import { execute } from '../core/execution.js';
import { drain, preparations } from '../core/loading.js';
import type { Page } from '../core/page.js';
import { headElements } from '../page/head.js';
import { scriptVariables } from '../page/lookup.js';
import { mounted } from '../page/mount.js';
import { pageWatchers } from '../page/other-pages.js';
import { definitions, type PageDefinition } from '../page/page-definition.js';
import type { Scope } from '../page/scope.js';
import { replaceLabels } from '../zk/labels.js';

interface Memory {
  /** The paths of the pages that were built into it. */
  readonly parts: Set<string>;
  /** By page and `@id`, in the order built: those of the present build, and those left from the one before. */
  viewModels: Map<string, object[]>;
  earlier: Map<string, object[]>;
}

const memories = new WeakMap<Page, Memory>();
const stale = new Set<Page>();
const typeOverlays = new Map<string, HTMLElement>();

function memoryOf(page: Page): Memory {
  if (!memories.has(page))
    memories.set(page, { parts: new Set(), viewModels: new Map(), earlier: new Map() });
  return memories.get(page)!;
}

function notePart({ page, path }: Scope): void {
  memoryOf(page).parts.add(path);
}

/** An instance is kept only while its class is the same, so that an edit to the class takes effect. */
function revive({ page, path }: Scope, name: string, fresh: object): object | undefined {
  const { viewModels, earlier } = memoryOf(page);
  const key = `${path} ${name}`;
  const old = earlier.get(key)?.shift();
  const kept = old?.constructor === fresh.constructor ? old : undefined;
  viewModels.set(key, [...(viewModels.get(key) ?? []), kept ?? fresh]);
  return kept;
}

/** Whoever holds an older version of the page gets the new one. */
function supersede({ build, origin: { labels }, earlier }: PageDefinition): void {
  for (let old = earlier; old; old = old.earlier)
    Object.assign(old, { build, origin: { ...old.origin, labels } });
}

function rebuild(page: Page): void {
  const memory = memoryOf(page);
  // A build that failed used none, so those of the last good one are kept.
  memory.earlier = new Map([...memory.earlier, ...memory.viewModels]);
  memory.viewModels = new Map();
  viewModelHooks.isReloading = true;
  for (const root of page.roots.toReversed()) root.detach();
  for (const forget of headElements.get(page)?.splice(0) ?? []) forget();
  page.attributes.clear();
  page.resolvers.length = 0;
  scriptVariables.delete(page);
  viewModelHooks.isReloading = false;
  execute(() => mounted.get(page)?.(), page);
}

/** Hot reload. Only a development server's modules use it. */
export const hot = {
  start(): void {
    pageWatchers.add(notePart);
    viewModelHooks.revive = revive;
  },

  /** Shows a label file's new texts in place of its old ones. */
  relabel(old: Record<string, string>, texts: Record<string, string>): Promise<void> {
    replaceLabels(old, texts);
    return hot.update();
  },

  /** Shows the type errors of the page at `path` or of the classes, if there are any, in Vite's overlay. */
  showTypeErrors(path: string, errors: Record<string, object>): void {
    for (const key of ['*', path]) {
      typeOverlays.get(key)?.remove();
      const Overlay = errors[key] && customElements.get('vite-error-overlay');
      if (Overlay) typeOverlays.set(key, document.body.appendChild(new Overlay(errors[key])));
    }
  },

  /** Builds anew the mounted pages that use the page at `path`; without a path, all. */
  async update(path?: string): Promise<void> {
    for (const page of mounted.keys()) {
      if (!path || page.requestPath === path || memoryOf(page).parts.has(path)) stale.add(page);
    }
    // One edit may update several modules.
    await drain(preparations);
    for (const definition of definitions.values()) supersede(definition);
    for (const page of stale) rebuild(page);
    stale.clear();
  },
};
