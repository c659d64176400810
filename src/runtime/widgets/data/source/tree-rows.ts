import type { Component } from '../../../core/component.js';
import { areEqual } from '../../../model/equality.js';
import { LOADING_CHANGED } from '../../../model/loading.js';
import { childNodes, TreeDataEvent, type Openable, type TreeModel } from '../../../model/tree-model.js';
import type { Tree } from '../tree/tree.js';
import type { Treeitem } from '../tree/treeitem.js';
import { renderRow } from './render-row.js';
import { RowSlots, slotOf, type Slot } from './row-slots.js';
import { MOST_DRAWN_WHOLE, type Line, type RowSource, type ShownRow } from './row-source.js';

/** A node, and the way to it. */
interface Place {
  readonly node: unknown;
  readonly parent: Place | null;
  readonly index: number;
}

/** The items of a tree model. An item is built with its ancestors, but without its siblings. */
export class TreeRows implements RowSource {
  /** The model is asked once for the children of a node, as it may make them anew each time. */
  readonly #children = new Map<unknown, unknown[]>();
  readonly #slots = new WeakMap<Component, RowSlots>();
  /** The open nodes, where the model does not keep them. */
  readonly #open = new Set<unknown>();
  #places: Place[] | undefined;
  #isBuilding = false;

  constructor(
    private readonly tree: Tree,
    readonly model: TreeModel & Partial<Openable>,
  ) {}

  get count(): number {
    return this.#lines.length;
  }

  keyAt(line: number): unknown {
    return this.#lines[line]?.node;
  }

  lineOf(key: unknown): number {
    return this.#lines.findIndex(({ node }) => areEqual(key, node));
  }

  peek(line: number): Line | null {
    const find = (place: Place): Line | null => {
      const owner = place.parent ? find(place.parent) : this.tree;
      return (owner && this.#slots.get(owner)?.peek(place.index)?.row) ?? null;
    };
    return this.#lines[line] ? find(this.#lines[line]) : null;
  }

  rowAt(line: number): Line | null {
    return this.#lines[line] ? this.#build(this.#lines[line]) : null;
  }

  /** The item that a path leads to, even in a closed branch. */
  rowAtPath(path: readonly number[]): Line | null {
    let place: Place | null = null;
    for (const index of path) {
      const siblings = this.childrenOf(place ? place.node : this.model.root);
      if (!(index in siblings)) return null;
      place = { node: siblings[index], parent: place, index };
    }
    return place && this.#build(place);
  }

  show(start: number, end: number, pinned: readonly Line[] = []): ShownRow[] {
    const lines = this.#lines;
    const pinnedLines = pinned
      .map((row) => this.lineOf(slotOf(row)?.status.current))
      .filter((line) => line >= 0);
    const inView = Array.from({ length: end - start }, (_, offset) => start + offset);
    const numbers = [...new Set([...pinnedLines, ...inView])].sort((a, b) => a - b);
    const shown = numbers.flatMap((line) => {
      const row = this.#build(lines[line]);
      return row ? [{ row, line }] : [];
    });
    if (lines.length > MOST_DRAWN_WHOLE) this.#prune(this.tree, new Set(shown.map(({ row }) => row)));
    return shown;
  }

  reset(): void {
    this.#slots.get(this.tree)?.drop();
    this.#children.clear();
    this.#places = undefined;
  }

  listen(): () => void {
    const listener = (event: TreeDataEvent): void => this.#follow(event);
    this.model.addTreeDataListener(listener);
    return () => this.model.removeTreeDataListener(listener);
  }

  isOpen(node: unknown): boolean {
    return this.model.isObjectOpened?.(node) ?? this.#open.has(node);
  }

  setOpen(item: Treeitem, node: unknown, isOpen: boolean): void {
    if (isOpen === this.isOpen(node)) return;
    if (isOpen) this.#open.add(node);
    else this.#open.delete(node);
    if (isOpen) this.model.addOpenObject?.(node);
    else this.model.removeOpenObject?.(node);
    this.#linesChanged();
    // A script that opens an item may go on to its children.
    const children = isOpen && !this.#isBuilding ? this.childrenOf(node) : [];
    if (children.length <= MOST_DRAWN_WHOLE)
      children.forEach((_, index) => this.#buildChild(item, children, index));
  }

  childrenOf(node: unknown): unknown[] {
    if (!this.#children.has(node)) this.#children.set(node, childNodes(this.model, node));
    return this.#children.get(node)!;
  }

  get #lines(): Place[] {
    if (this.#places) return this.#places;
    const places: Place[] = [];
    const visit = (parent: Place | null): void => {
      this.childrenOf(parent ? parent.node : this.model.root).forEach((node, index) => {
        const place = { node, parent, index };
        places.push(place);
        if (this.isOpen(node)) visit(place);
      });
    };
    visit(null);
    return (this.#places = places);
  }

  #linesChanged(): void {
    this.#places = undefined;
    this.tree.requestRefresh();
  }

  #build({ parent, index }: Place): Line | null {
    const owner = parent ? (this.#build(parent) as Treeitem | null) : this.tree;
    return owner && this.#buildChild(owner, this.childrenOf(parent ? parent.node : this.model.root), index);
  }

  #buildChild(owner: Tree | Treeitem, siblings: unknown[], index: number): Line | null {
    const render = (slot: Slot, before: Component | null): void => {
      const wasBuilding = this.#isBuilding;
      this.#isBuilding = true;
      try {
        renderRow(this.tree, owner.rowParent, slot, before);
      } finally {
        this.#isBuilding = wasBuilding;
      }
    };
    const slots = this.#slots.get(owner) ?? new RowSlots(render, () => this.tree.requestRefresh());
    this.#slots.set(owner, slots);
    return (slots.peek(index) ?? slots.build(index, siblings[index], siblings.length)).row;
  }

  /** Drops the items that are not shown, not held, and above none that is. True if any is left. */
  #prune(owner: Component, shown: Set<Line>): boolean {
    const slots = this.#slots.get(owner);
    slots?.drop(
      ({ row, isHeld }) => !(row && this.#prune(row, shown)) && !isHeld && !(row && shown.has(row)),
    );
    return !!slots?.all.length;
  }

  #follow({ type, path, indexFrom, indexTo }: TreeDataEvent): void {
    if (type === TreeDataEvent.OPEN_CHANGED) return this.#linesChanged();
    if (type === LOADING_CHANGED) this.tree.redrawRows();
    if (type >= TreeDataEvent.SELECTION_CHANGED) return this.tree.modelStateChanged(type);
    if (type === TreeDataEvent.STRUCTURE_CHANGED) {
      this.#children.clear();
      this.#reorder(this.tree, this.model.root);
    } else if (!path || indexFrom < 0) this.reset();
    else this.#followRange(type, path, indexFrom, indexTo);
    this.#places = undefined;
    this.tree.modelDataChanged(type);
  }

  #followRange(type: number, path: readonly number[], from: number, to: number): void {
    let node = this.model.root;
    let owner: Component | null | undefined = this.tree;
    for (const index of path) {
      node = this.#children.get(node)?.[index];
      owner = owner && this.#slots.get(owner)?.peek(index)?.row;
    }
    const old = this.#children.get(node);
    if (!old) return;
    const count = to - from + 1;
    const length =
      type === TreeDataEvent.INTERVAL_REMOVED ? 0 : Math.min(count, this.model.getChildCount(node) - from);
    const added = Array.from({ length }, (_, offset) => this.model.getChild(node, from + offset));
    const rest = old.splice(from);
    for (const gone of rest.splice(0, type === TreeDataEvent.INTERVAL_ADDED ? 0 : count)) this.#forget(gone);
    for (const child of added.concat(rest)) old.push(child);
    if (owner) this.#slots.get(owner)?.follow(type, from, to, old.length, (index) => old[index]);
  }

  #forget(node: unknown): void {
    const children = this.#children.get(node);
    this.#children.delete(node);
    children?.forEach((child) => this.#forget(child));
  }

  #reorder(owner: Component, node: unknown): void {
    const slots = this.#slots.get(owner);
    if (!slots?.all.length) return;
    const children = this.childrenOf(node);
    slots.follow(TreeDataEvent.STRUCTURE_CHANGED, -1, -1, children.length, (index) => children[index]);
    for (const { row, status } of slots.all) if (row) this.#reorder(row, status.current);
  }
}
