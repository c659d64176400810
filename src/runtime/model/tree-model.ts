import type { DataListener } from './listeners.js';

/** A change among the children of the node at `path`. Both indexes are inclusive. */
export class TreeDataEvent<E = unknown> {
  static readonly CONTENTS_CHANGED = 0;
  static readonly INTERVAL_ADDED = 1;
  static readonly INTERVAL_REMOVED = 2;
  static readonly STRUCTURE_CHANGED = 3;
  static readonly SELECTION_CHANGED = 4;
  static readonly OPEN_CHANGED = 5;
  static readonly MULTIPLE_CHANGED = 6;

  constructor(
    readonly model: TreeModel<E>,
    readonly type: number,
    readonly path: readonly number[] | null,
    readonly indexFrom: number,
    readonly indexTo: number,
  ) {}
}

export type TreeDataListener = DataListener<TreeDataEvent>;

/** The data behind a tree. The root is not shown. */
export interface TreeModel<E = unknown> {
  readonly root: E;
  isLeaf(node: E): boolean;
  getChild(parent: E, index: number): E;
  getChildCount(parent: E): number;
  /** The indexes that lead from the root to a node. */
  getPath(node: E): number[] | null;
  addTreeDataListener(listener: TreeDataListener): void;
  removeTreeDataListener(listener: TreeDataListener): void;
}

/** A tree model that remembers which nodes are open. */
export interface Openable<E = unknown> {
  isObjectOpened(node: unknown): boolean;
  addOpenObject(node: E): boolean;
  removeOpenObject(node: unknown): boolean;
}

export function childNodes<E>(model: TreeModel<E>, node: E): E[] {
  const length = node !== model.root && model.isLeaf(node) ? 0 : model.getChildCount(node);
  return Array.from({ length }, (_, index) => model.getChild(node, index));
}
