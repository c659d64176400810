import { AbstractTreeModel } from './abstract-tree-model.js';
import type { Comparator, SortDirection } from './comparator.js';
import type { Sortable } from './list-model.js';
import { LOADING_CHANGED, type Loading, type LoadState } from './loading.js';
import { renewed, Requests, type RemoteQuery } from './requests.js';
import { TreeDataEvent } from './tree-model.js';

export interface RemoteTreeOptions<E> {
  /** The node whose children are the top level. */
  root: E;
  fetchChildren(node: E, query: RemoteQuery): Promise<readonly E[]>;
  isLeaf(node: E): boolean;
  /** What tells a node when it is fetched again, so that it stays open and selected. */
  key?(node: E): unknown;
}

/** A tree on a back end. The children of a node are fetched when it is first opened. */
export class RemoteTreeModel<E = unknown> extends AbstractTreeModel<E> implements Sortable<E>, Loading {
  readonly #options: RemoteTreeOptions<E>;
  readonly #children = new Map<E, readonly E[]>();
  readonly #parents = new Map<E, E>();
  readonly #requests = new Requests<E>(() => this.fireEvent(LOADING_CHANGED, null, -1, -1));

  constructor(options: RemoteTreeOptions<E>) {
    super(options.root);
    this.#options = options;
  }

  get state(): LoadState {
    return this.#requests.state;
  }

  /** Why a request failed, or null. */
  get error(): unknown {
    return this.#requests.error;
  }

  isLeaf(node: E): boolean {
    return node !== this.root && this.#options.isLeaf(node);
  }

  isLoading(node: E): boolean {
    return this.#requests.running.has(node);
  }

  getChild(parent: E, index: number): E {
    return this.#children.get(parent)?.[index] as E;
  }

  /** 0 until the children have arrived. Asking starts the request. */
  getChildCount(parent: E): number {
    const children = this.#children.get(parent);
    if (!children) this.#request(parent);
    return children?.length ?? 0;
  }

  override getPath(node: E): number[] | null {
    if (node === this.root) return [];
    const parent = this.#parents.get(node) as E;
    const path = this.#parents.has(node) ? this.getPath(parent) : null;
    return path && [...path, this.#children.get(parent)!.indexOf(node)];
  }

  retry(): void {
    const nodes = [...this.#requests.failures.keys()];
    this.#requests.retry();
    for (const node of nodes) this.#request(node);
  }

  /** Forgets what was fetched. What is open is fetched again. */
  refresh(): void {
    this.#requests.cancel();
    this.#children.clear();
    this.#parents.clear();
    this.fireEvent(TreeDataEvent.STRUCTURE_CHANGED, null, -1, -1);
  }

  sort(comparator?: Comparator<E>, ascending = true): void {
    this.#requests.sortBy(comparator, ascending);
    this.refresh();
  }

  getSortDirection(comparator: Comparator<E>): SortDirection {
    return this.#requests.directionOf(comparator);
  }

  #request(parent: E): void {
    this.#requests.start(
      parent,
      async (query) => [...(await this.#options.fetchChildren(parent, query))],
      (children) => this.#receive(parent, children),
    );
  }

  #receive(parent: E, children: readonly E[]): void {
    const { key } = this.#options;
    this.#children.set(parent, children);
    for (const child of children) this.#parents.set(child, parent);
    if (children.length)
      this.fireEvent(TreeDataEvent.INTERVAL_ADDED, this.getPath(parent), 0, children.length - 1);
    if (!key) return;
    this.selection = renewed(this.selection, children, key);
    this.openObjects = renewed(this.openObjects, children, key);
  }
}
