import type { Pageable, PagingListener } from './list-model.js';
import { SelectableModel } from './selectable-model.js';

/** The paging that list and tree models share. */
export abstract class PageableModel<E> extends SelectableModel<E> implements Pageable {
  readonly #pagingListeners = new Set<PagingListener>();
  #pageSize = 20;
  #activePage = 0;

  abstract get totalSize(): number;

  get pageCount(): number {
    return Math.max(1, Math.ceil(this.totalSize / this.#pageSize));
  }

  get pageSize(): number {
    return this.#pageSize;
  }

  set pageSize(size: number) {
    if (!(size > 0)) throw new RangeError(`The page size must be positive, not ${size}`);
    if (size === this.#pageSize) return;
    this.#pageSize = size;
    this.#firePageChanged();
  }

  /** Counted from 0, and never past the last page. */
  get activePage(): number {
    return Math.min(this.#activePage, this.pageCount - 1);
  }

  set activePage(page: number) {
    if (!(page >= 0)) throw new RangeError(`The active page must not be negative: ${page}`);
    if (page === this.#activePage) return;
    this.#activePage = page;
    this.#firePageChanged();
  }

  addPagingEventListener(listener: PagingListener): void {
    this.#pagingListeners.add(listener);
  }

  removePagingEventListener(listener: PagingListener): void {
    this.#pagingListeners.delete(listener);
  }

  #firePageChanged(): void {
    const event = { pageable: this, activePage: this.activePage };
    for (const listener of Array.from(this.#pagingListeners)) {
      if (typeof listener === 'function') listener(event);
      else listener.onEvent(event);
    }
  }
}
