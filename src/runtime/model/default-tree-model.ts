import { AbstractTreeModel } from './abstract-tree-model.js';
import { compareFunction, type Comparator, type SortDirection } from './comparator.js';
import type { DefaultTreeNode } from './default-tree-node.js';
import { FieldComparator } from './field-comparator.js';
import type { Sortable } from './list-model.js';
import { TreeDataEvent } from './tree-model.js';

/** A tree model of `DefaultTreeNode`s. */
export class DefaultTreeModel<E = unknown>
  extends AbstractTreeModel<DefaultTreeNode<E>>
  implements Sortable<DefaultTreeNode<E>>
{
  #comparator?: Comparator<DefaultTreeNode<E>>;
  #ascending = true;

  constructor(
    root: DefaultTreeNode<E>,
    private readonly emptyChildAsLeaf = false,
  ) {
    super(root);
    root.model = this;
  }

  isLeaf(node: DefaultTreeNode<E>): boolean {
    return node.leaf || (this.emptyChildAsLeaf && !node.childCount);
  }

  /** A child of a node, or the node at a path. */
  getChild(path: readonly number[]): DefaultTreeNode<E>;
  getChild(parent: DefaultTreeNode<E>, index: number): DefaultTreeNode<E>;
  getChild(parent: DefaultTreeNode<E> | readonly number[], index = 0): DefaultTreeNode<E> | null {
    return 'getChildAt' in parent ? parent.getChildAt(index) : this.getNodeAt(parent);
  }

  getChildCount(parent: DefaultTreeNode<E>): number {
    return parent.childCount;
  }

  override getPath(target: DefaultTreeNode<E>): number[] | null {
    const path: number[] = [];
    for (let node = target; node !== this.root; node = node.parent) {
      if (!node?.parent) return null;
      path.unshift(node.parent.getIndex(node));
    }
    return path;
  }

  /** Sorts the children of every node. A `FieldComparator` reads the nodes' data, unless its path starts at `data`. */
  sort(comparator = this.#comparator, ascending = this.#ascending): void {
    this.#comparator = comparator;
    this.#ascending = ascending;
    const readsData = comparator instanceof FieldComparator && !/^data\b/.test(comparator.fields[0].name);
    this.root.sortBranch(
      readsData ? (a, b) => comparator.compare(a.data, b.data) : compareFunction(comparator),
    );
    this.fireEvent(TreeDataEvent.STRUCTURE_CHANGED, null, -1, -1);
  }

  getSortDirection(comparator: Comparator<DefaultTreeNode<E>>): SortDirection {
    if (comparator !== this.#comparator) return 'natural';
    return this.#ascending ? 'ascending' : 'descending';
  }

  /** @internal */
  forgetBranch(node: DefaultTreeNode<E>): void {
    this.forgetNodes([node]);
    node.children?.forEach((child) => this.forgetBranch(child));
  }
}
