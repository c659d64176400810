import { areEqual } from '../../../model/equality.js';

/** The part of a tree model that a cascader uses. */
export interface CascaderModel {
  readonly root: unknown;
  getChild(parent: never, index: number): unknown;
  getChildCount(parent: never): number;
  isLeaf(node: never): boolean;
  addTreeDataListener?(listener: () => void): void;
  removeTreeDataListener?(listener: () => void): void;
  readonly selection?: Iterable<unknown>;
  addToSelection?(node: never): unknown;
  clearSelection?(): void;
}

export function isLeaf(model: CascaderModel, node: unknown): boolean {
  return model.isLeaf(node as never);
}

export function childrenOf(model: CascaderModel, node: unknown): unknown[] {
  const length = isLeaf(model, node) ? 0 : model.getChildCount(node as never);
  return Array.from({ length }, (_, index) => model.getChild(node as never, index));
}

/** The nodes from a child of the root down to `target`; none if it is not in the tree. */
export function pathTo(model: CascaderModel, target: unknown, from = model.root): unknown[] {
  for (const child of childrenOf(model, from)) {
    if (areEqual(child, target)) return [child];
    const rest = pathTo(model, target, child);
    if (rest.length) return [child, ...rest];
  }
  return [];
}
