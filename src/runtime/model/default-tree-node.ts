import { compareValues } from './field-comparator.js';
import type { DefaultTreeModel } from './default-tree-model.js';
import { TreeDataEvent } from './tree-model.js';

/** A node of a `DefaultTreeModel`. */
export type TreeNode<E = unknown> = DefaultTreeNode<E>;

/** A node whose changes reach the trees that show it. */
export class DefaultTreeNode<E = unknown> {
  #data: E;
  #parent: DefaultTreeNode<E> | null = null;
  #model: DefaultTreeModel<E> | null = null;
  #children: DefaultTreeNode<E>[] | null = null;
  readonly #nullAsMax: boolean;

  /** Without `children` the node is a leaf; with an empty list, a branch that has none yet. */
  constructor(data: E, children?: Iterable<DefaultTreeNode<E>> | boolean | null, nullAsMax = false) {
    this.#data = data;
    this.#nullAsMax = children === true || nullAsMax;
    if (children === undefined || typeof children === 'boolean') return;
    this.#children = [];
    for (const child of Array.from(children ?? [])) {
      child.removeFromParent();
      child.#parent = this;
      this.#children.push(child);
    }
  }

  get data(): E {
    return this.#data;
  }

  /** Assigning, even the same value, renders the node anew. */
  set data(data: E) {
    this.#data = data;
    const parent = this.#parent;
    if (parent) parent.#changed(TreeDataEvent.CONTENTS_CHANGED, parent.getIndex(this));
  }

  get parent(): DefaultTreeNode<E> | null {
    return this.#parent;
  }

  get model(): DefaultTreeModel<E> | null {
    return this.#parent ? this.#parent.model : this.#model;
  }

  set model(model: DefaultTreeModel<E> | null) {
    this.#model = model;
  }

  /** Null for a leaf. */
  get children(): readonly DefaultTreeNode<E>[] | null {
    return this.#children;
  }

  get leaf(): boolean {
    return !this.#children;
  }

  get childCount(): number {
    return this.#children?.length ?? 0;
  }

  getChildAt(index: number): DefaultTreeNode<E> | null {
    return this.#children?.[index] ?? null;
  }

  getIndex(child: DefaultTreeNode<E>): number {
    return this.#children?.indexOf(child) ?? -1;
  }

  add(child: DefaultTreeNode<E>): void {
    this.insert(child, this.childCount);
  }

  /** Adds or moves a node. A leaf becomes a branch. */
  insert(child: DefaultTreeNode<E>, index: number): void {
    if (!(index >= 0 && index <= this.childCount))
      throw new RangeError(`Index ${index} is outside a node of ${this.childCount} children`);
    if (child.#contains(this)) throw new RangeError('A node cannot contain itself');
    child.removeFromParent();
    const position = Math.min(index, this.childCount);
    (this.#children ??= []).splice(position, 0, child);
    child.#parent = this;
    this.#changed(TreeDataEvent.INTERVAL_ADDED, position);
  }

  /** Removes a child, given itself or its index. */
  remove(which: DefaultTreeNode<E> | number): void {
    const index = typeof which === 'number' ? which : this.getIndex(which);
    const child = this.#children?.[index];
    if (!child) throw new RangeError('The node has no such child');
    this.model?.forgetBranch(child);
    this.#children!.splice(index, 1);
    child.#parent = null;
    this.#changed(TreeDataEvent.INTERVAL_REMOVED, index);
  }

  removeFromParent(): void {
    this.#parent?.remove(this);
  }

  /** A copy of the branch, with the same data. */
  clone(): DefaultTreeNode<E> {
    return new DefaultTreeNode(
      this.#data,
      this.#children?.map((child) => child.clone()),
      this.#nullAsMax,
    );
  }

  compareTo(other: DefaultTreeNode<E>): number {
    return compareValues(this.data, other.data, false, this.#nullAsMax);
  }

  toString(): string {
    return String(this.data);
  }

  /** @internal */
  sortBranch(compare: (first: DefaultTreeNode<E>, second: DefaultTreeNode<E>) => number): void {
    this.#children?.sort(compare).forEach((child) => child.sortBranch(compare));
  }

  #contains(node: DefaultTreeNode<E> | null): boolean {
    return !!node && (node === this || this.#contains(node.#parent));
  }

  #changed(type: number, index: number): void {
    const { model } = this;
    model?.fireEvent(type, model.getPath(this), index, index);
  }
}
