import { currentPage } from '../page/mount.js';
import { followPath } from '../page/path.js';
import type { Component } from '../core/component.js';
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

  /** Reorders components that have one parent. */
  sort(siblings: Iterable<Component>, comparator: Comparator<Component>): void {
    for (const child of [...siblings].sort(compareFunction(comparator))) child.holder?.appendChild(child);
  },
};
