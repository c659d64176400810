import { areEqual, indexOfEqual, memberOf } from './equality.js';
import type { SelectionControl } from './list-model.js';
import { tell } from './listeners.js';
import { PageableModel } from './pageable-model.js';
import {
  childNodes,
  TreeDataEvent,
  type Openable,
  type TreeDataListener,
  type TreeModel,
} from './tree-model.js';

type Path = readonly number[];

/**
 * Listeners, selection, open nodes and paging for a tree model. A subclass supplies `isLeaf`, `getChild` and
 * `getChildCount`, and calls `fireEvent` when its data changes.
 */
export abstract class AbstractTreeModel<E = unknown>
  extends PageableModel<E>
  implements TreeModel<E>, Openable<E>
{
  /** Decides which nodes the user can select. */
  selectionControl: Pick<SelectionControl<E>, 'isSelectable'> | null = null;
  readonly #root: E;
  readonly #listeners = new Set<TreeDataListener>();
  #open = new Set<E>();

  constructor(root: E) {
    super();
    this.#root = root;
  }

  abstract isLeaf(node: E): boolean;
  abstract getChild(parent: E, index: number): E;
  abstract getChildCount(parent: E): number;

  get root(): E {
    return this.#root;
  }

  /** How many nodes a tree shows: the children of the root and of the open nodes below it. */
  get totalSize(): number {
    const count = (node: E): number =>
      childNodes(this, node).reduce(
        (sum, child) => sum + (this.isObjectOpened(child) ? count(child) + 1 : 1),
        0,
      );
    return count(this.root);
  }

  getIndexOfChild(parent: E, child: E): number {
    return indexOfEqual(childNodes(this, parent), child);
  }

  /** Searches the tree level by level. Override it where a node knows its parent. */
  getPath(target: E): number[] | null {
    const waiting: [E, number[]][] = [[this.root, []]];
    for (const [node, path] of waiting) {
      if (areEqual(node, target)) return path;
      childNodes(this, node).forEach((child, index) => waiting.push([child, [...path, index]]));
    }
    return null;
  }

  /** The node that a path leads to, or null. */
  getNodeAt(path: Path): E | null {
    let node = this.root;
    for (const index of path) {
      if (index < 0 || index >= this.getChildCount(node)) return null;
      node = this.getChild(node, index);
    }
    return node;
  }

  addTreeDataListener(listener: TreeDataListener): void {
    this.#listeners.add(listener);
  }

  removeTreeDataListener(listener: TreeDataListener): void {
    this.#listeners.delete(listener);
  }

  /** Tells trees of a change among the children at `path`. The older form is `(parent, from, to, type)`. */
  fireEvent(type: number, path: Path | null, from: number, to: number, affectedPath?: Path): void;
  fireEvent(parent: E, from: number, to: number, type: number): void;
  fireEvent(first: E | number, second: Path | number | null, third: number, fourth: number): void {
    const event =
      typeof second === 'number'
        ? new TreeDataEvent(this, fourth, this.getPath(first as E), second, third)
        : new TreeDataEvent(this, first as number, second, third, fourth);
    tell(this.#listeners, event);
  }

  protected selectionChanged(): void {
    this.fireEvent(TreeDataEvent.SELECTION_CHANGED, null, -1, -1);
  }

  protected multipleChanged(): void {
    this.fireEvent(TreeDataEvent.MULTIPLE_CHANGED, null, -1, -1);
  }

  get openObjects(): ReadonlySet<E> {
    return this.#open;
  }

  set openObjects(nodes: Iterable<E>) {
    this.#open = new Set(nodes);
    this.#openChanged();
  }

  get openCount(): number {
    return this.#open.size;
  }

  get openEmpty(): boolean {
    return !this.#open.size;
  }

  isObjectOpened(node: unknown): boolean {
    return this.#open.has(memberOf(this.#open, node));
  }

  addOpenObject(node: E): boolean {
    if (this.isObjectOpened(node)) return false;
    this.#open.add(node);
    this.#openChanged();
    return true;
  }

  removeOpenObject(node: unknown): boolean {
    const wasOpen = this.#open.delete(memberOf(this.#open, node));
    if (wasOpen) this.#openChanged();
    return wasOpen;
  }

  clearOpen(): void {
    this.openObjects = [];
  }

  get openPaths(): number[][] {
    return this.#pathsOf(this.#open);
  }

  get openPath(): number[] | null {
    return this.openPaths[0] ?? null;
  }

  isPathOpened(path: Path): boolean {
    return this.isObjectOpened(this.getNodeAt(path));
  }

  addOpenPath(path: Path): boolean {
    const node = this.getNodeAt(path);
    return node !== null && this.addOpenObject(node);
  }

  addOpenPaths(paths: readonly Path[]): boolean {
    return paths.map((path) => this.addOpenPath(path)).includes(true);
  }

  removeOpenPath(path: Path): boolean {
    return this.removeOpenObject(this.getNodeAt(path));
  }

  removeOpenPaths(paths: readonly Path[]): boolean {
    return paths.map((path) => this.removeOpenPath(path)).includes(true);
  }

  get selectionCount(): number {
    return this.selection.size;
  }

  get selectionPaths(): number[][] {
    return this.#pathsOf(this.selection);
  }

  get selectionPath(): number[] | null {
    return this.selectionPaths[0] ?? null;
  }

  isPathSelected(path: Path): boolean {
    return this.isSelected(this.getNodeAt(path));
  }

  addSelectionPath(path: Path): boolean {
    const node = this.getNodeAt(path);
    return node !== null && this.addToSelection(node);
  }

  addSelectionPaths(paths: readonly Path[]): boolean {
    return paths.map((path) => this.addSelectionPath(path)).includes(true);
  }

  removeSelectionPath(path: Path): boolean {
    return this.removeFromSelection(this.getNodeAt(path));
  }

  removeSelectionPaths(paths: readonly Path[]): boolean {
    return paths.map((path) => this.removeSelectionPath(path)).includes(true);
  }

  /** Forgets that nodes which are being removed were selected or open. */
  protected forgetNodes(nodes: readonly E[]): void {
    this.removeAllSelection(nodes);
    for (const node of nodes) this.#open.delete(node);
  }

  #pathsOf(nodes: Iterable<E>): number[][] {
    return [...nodes].map((node) => this.getPath(node)).filter((path) => !!path);
  }

  #openChanged(): void {
    this.fireEvent(TreeDataEvent.OPEN_CHANGED, null, -1, -1);
  }
}
