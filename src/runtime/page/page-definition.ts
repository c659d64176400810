import type { Component } from '../core/component.js';
import type { PageOrigin } from '../core/page.js';
import type { Scope } from './scope.js';

/** A compiled page: what importing a `.zul` file gives. `Ids` are the types of its components by id. */
export interface PageDefinition<Ids = object> {
  /** The path from the web root. */
  readonly path: string;
  /** @internal */
  readonly build: (scope: Scope, root: Component) => void;
  /** @internal */
  readonly origin: PageOrigin;
  /** @internal Whether its module, or one that was loaded for it, declared labels. */
  readonly hasLabels: boolean;
  /** @internal What had this path before: an older version, or a page of another project. */
  readonly earlier: PageDefinition | undefined;
  /** Only for the type checker. */
  readonly ids?: Ids;
}

/** The pages that are loaded, by path. */
export const definitions = new Map<string, PageDefinition>();

/** The labels that were declared last. A module declares them before it defines its page. */
export const declared: { labels?: object; isNew?: boolean } = {};

let count = 0;

export function definePage<Ids = object>(path: string, build: PageDefinition['build']): PageDefinition<Ids> {
  const origin = { order: count++, labels: declared.labels };
  const definition = { path, build, origin, hasLabels: !!declared.isNew, earlier: definitions.get(path) };
  declared.isNew = false;
  definitions.set(path, definition);
  return definition;
}
