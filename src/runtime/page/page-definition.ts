import type { Component } from '../core/component.js';
import type { Scope } from './scope.js';

/** A compiled page: what importing a `.zul` file gives. `Ids` are the types of its components by id. */
export interface PageDefinition<Ids = object> {
  /** The path from the web root. */
  readonly path: string;
  /** @internal */
  readonly build: (scope: Scope, root: Component) => void;
  /** Only for the type checker. */
  readonly ids?: Ids;
}

/** The pages that are loaded, by path. */
export const definitions = new Map<string, PageDefinition>();

export function definePage<Ids = object>(path: string, build: PageDefinition['build']): PageDefinition<Ids> {
  const definition = { path, build };
  definitions.set(path, definition);
  return definition;
}
