import { AbstractListModel } from './abstract-list-model.js';
import type { Comparator, SortDirection } from './comparator.js';
import { ListDataEvent } from './list-data-event.js';
import type { Sortable } from './list-model.js';
import { LOADING_CHANGED, type Loading, type LoadState } from './loading.js';
import { renewed, Requests, type RemoteQuery } from './requests.js';

export interface RangeQuery extends RemoteQuery {
  readonly offset: number;
  readonly limit: number;
}

export interface RemoteListOptions<E> {
  /** Gives the elements of a range, and how many there are in all. */
  fetch(query: RangeQuery): Promise<{ items: readonly E[]; total: number }>;
  /** What tells an element when it is fetched again, so that it stays selected. */
  key?(element: E): unknown;
  /** How many elements a request asks for. The default is 100. */
  blockSize?: number;
}

const MOST_BLOCKS = 50;

/** A list on a back end, of which a grid or listbox fetches the part in view. */
export class RemoteListModel<E = unknown> extends AbstractListModel<E> implements Sortable<E>, Loading {
  readonly #options: RemoteListOptions<E>;
  readonly #blockSize: number;
  readonly #blocks = new Map<number, readonly E[]>();
  readonly #requests = new Requests<number>(() => this.fireEvent(LOADING_CHANGED, -1, -1));
  #total = 0;

  constructor(options: RemoteListOptions<E>) {
    super();
    this.#options = options;
    this.#blockSize = options.blockSize ?? 100;
    if (!(Number.isInteger(this.#blockSize) && this.#blockSize > 0))
      throw new RangeError(`The block size must be a positive whole number, not ${this.#blockSize}`);
  }

  get state(): LoadState {
    return this.#requests.state;
  }

  /** Why a request failed, or null. */
  get error(): unknown {
    return this.#requests.error;
  }

  /** 0 until the first answer. */
  override getSize(): number {
    return this.#total;
  }

  /** Undefined for an element that is not loaded. */
  getElementAt(index: number): E {
    return this.#blocks.get(Math.floor(index / this.#blockSize))?.[index % this.#blockSize] as E;
  }

  isLoaded(index: number): boolean {
    return this.getElementAt(index) !== undefined;
  }

  /** Fetches what is missing from `start` up to `end`, and cancels requests for anything else. */
  load(start: number, end: number): void {
    const first = Math.floor(start / this.#blockSize);
    const last = Math.max(first, Math.floor((end - 1) / this.#blockSize));
    const isWanted = (block: number): boolean => block >= first && block <= last;
    this.#requests.cancel(isWanted);
    for (const block of this.#blocks.keys())
      if (this.#blocks.size > MOST_BLOCKS && !isWanted(block)) this.#blocks.delete(block);
    for (let block = first; block <= last; block++) {
      if (this.#blocks.has(block)) continue;
      this.#requests.start(
        block,
        (query) => this.#fetch(block, query),
        ({ items, total }) => this.#receive(block, items, total),
      );
    }
  }

  retry(): void {
    this.#requests.retry();
  }

  /** Forgets what was fetched and goes to the first page, as after a change of filter. */
  restart(): void {
    this.activePage = 0;
    this.refresh();
  }

  /** Fetches what is in view again, as after a save. A list whose length changes by more than a page is another, and starts at its first. */
  refresh(): void {
    this.#requests.cancel();
    this.#blocks.clear();
    this.fireEvent(ListDataEvent.CONTENTS_CHANGED, -1, -1);
  }

  sort(comparator?: Comparator<E>, ascending = true): void {
    this.#requests.sortBy(comparator, ascending);
    this.refresh();
  }

  getSortDirection(comparator: Comparator<E>): SortDirection {
    return this.#requests.directionOf(comparator);
  }

  async #fetch(block: number, query: RemoteQuery): ReturnType<RemoteListOptions<E>['fetch']> {
    const limit = this.#blockSize;
    const answer = await this.#options.fetch({ ...query, offset: block * limit, limit });
    if (!Array.isArray(answer?.items) || !(Number.isInteger(answer.total) && answer.total >= 0))
      throw new TypeError('fetch() must give { items, total }');
    const expected = Math.min(limit, answer.total - block * limit);
    if (answer.items.length < expected)
      throw new RangeError(`fetch() gave ${answer.items.length} items where ${expected} were asked for`);
    return answer;
  }

  #receive(block: number, items: readonly E[], total: number): void {
    const { key } = this.#options;
    const start = block * this.#blockSize;
    const oldTotal = this.#total;
    this.#blocks.set(block, items);
    if (oldTotal && Math.abs(total - oldTotal) > this.pageSize && this.#blocks.size === 1)
      this.activePage = 0;
    this.#total = total;
    if (key) this.selection = renewed(this.selection, items, key);
    if (total < oldTotal) this.fireEvent(ListDataEvent.INTERVAL_REMOVED, total, oldTotal - 1);
    if (total > oldTotal) this.fireEvent(ListDataEvent.INTERVAL_ADDED, oldTotal, total - 1);
    const end = Math.min(start + this.#blockSize, total);
    if (end > start) this.fireEvent(ListDataEvent.CONTENTS_CHANGED, start, end - 1);
  }
}
