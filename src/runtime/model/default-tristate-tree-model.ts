import { DefaultTreeModel } from './default-tree-model.js';
import type { DefaultTreeNode } from './default-tree-node.js';

/** A tree model in which selecting a node selects all below it, and a node is selected when all its children are. */
export class DefaultTristateTreeModel<E = unknown> extends DefaultTreeModel<E> {
  constructor(root: DefaultTreeNode<E>, emptyChildAsLeaf = false) {
    super(root, emptyChildAsLeaf);
    this.multiple = true;
  }

  override get selection(): ReadonlySet<DefaultTreeNode<E>> {
    return super.selection;
  }

  override set selection(nodes: Iterable<DefaultTreeNode<E>>) {
    const old = super.selection;
    const wanted = new Set(nodes);
    const selected = new Set<DefaultTreeNode<E>>();
    const visit = (node: DefaultTreeNode<E>, inherited: boolean | undefined): boolean => {
      const isWanted = wanted.has(node);
      const forced = isWanted === old.has(node) ? inherited : isWanted;
      const below = node.children?.map((child) => visit(child, forced)) ?? [];
      const isSelected = below.length ? !below.includes(false) : (forced ?? isWanted);
      if (isSelected) selected.add(node);
      return isSelected;
    };
    for (const node of this.root.children ?? []) visit(node, undefined);
    super.selection = selected;
  }

  override addToSelection(node: DefaultTreeNode<E>): boolean {
    const isNew = !this.isSelected(node);
    this.selection = [...this.selection, node];
    return isNew;
  }

  override removeFromSelection(node: unknown): boolean {
    const wasSelected = this.isSelected(node);
    this.selection = [...this.selection].filter((other) => other !== node);
    return wasSelected;
  }

  /** Whether some of the nodes below are selected, but not all. */
  isPartial(node: DefaultTreeNode<E>): boolean {
    return (
      !this.isSelected(node) &&
      !!node.children?.some((child) => this.isSelected(child) || this.isPartial(child))
    );
  }
}
