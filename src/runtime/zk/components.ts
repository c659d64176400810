import { currentPage } from '../page/mount.js';
import { followPath } from '../page/path.js';
import type { Component } from '../core/component.js';
import type { Page } from '../core/page.js';
import { compareFunction, type Comparator } from '../model/comparator.js';
import { ConventionWires } from './composers/convention.js';

/** Finds components by the ids of the spaces that lead to them, as in `/main/dialog/save`. */
export const Path = {
  getComponent<Found extends Component = Component>(
    ...args: [path: string] | [from: Component, path: string]
  ): Found | null {
    return (args.length === 1 ? followPath(currentPage(), args[0]) : followPath(...args)) as Found | null;
  },

  getPath(component: Component): string {
    const space = component.holder?.spaceOwner;
    return `${space && space !== component.page ? Path.getPath(space) : ''}/${component.id}`;
  },
};

/** Reorders components that have one parent: all of them, or those from `from` up to `to`. */
function sort(siblings: Iterable<Component>, comparator: Comparator<Component>): void;
function sort(
  siblings: Iterable<Component>,
  from: number,
  to: number,
  comparator: Comparator<Component>,
): void;
function sort(siblings: Iterable<Component>, ...args: unknown[]): void {
  const compare = compareFunction(args.pop() as Comparator<Component>);
  const chosen = [...siblings].slice(...(args as number[]));
  const next = chosen.at(-1)?.nextSibling ?? null;
  for (const child of chosen.sort(compare)) child.holder?.insertBefore(child, next);
}

/** Operations on trees of components. */
export const Components = {
  ...ConventionWires,

  removeAllChildren(parent: Component): void {
    for (const child of parent.children.toReversed()) child.detach();
  },

  isAncestor(outer: Component, inner: Component | null): boolean {
    return !!inner && (inner === outer || Components.isAncestor(outer, inner.parent));
  },

  isRealVisible(component: Component | null): boolean {
    return (
      !component ||
      (Reflect.get(component, 'visible') !== false && Components.isRealVisible(component.parent))
    );
  },

  getRoot: (component: Component): Component => component.root,

  getVisibleChildren: (parent: Component): Component[] =>
    parent.children.filter((child) => Reflect.get(child, 'visible') !== false),

  getComposer: (component: Component): unknown => component.getAttribute('$composer'),

  replace(old: Component, replacement: Component): void {
    old.holder?.insertBefore(replacement, old);
    old.detach();
  },

  replaceChildren(parent: Component, children: Iterable<Component>): void {
    const wanted = [...children];
    Components.removeAllChildren(parent);
    for (const child of wanted) parent.appendChild(child);
  },

  getCurrentPage: (component: Component | null): Page | null => component?.page ?? currentPage(),
  sort,
};
