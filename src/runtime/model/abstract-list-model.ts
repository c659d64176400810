import { memberOf } from './equality.js';
import { ListDataEvent } from './list-data-event.js';
import { elementsOf } from './list-model.js';
import type {
  ListDataListener,
  ListModel,
  Pageable,
  PagingListener,
  Selectable,
  SelectionControl,
} from './list-model.js';

/**
 * Listeners, selection and paging for a list model. A subclass supplies `getElementAt` and `getSize()`
 * (or a `size` accessor), and calls `fireEvent` when its data changes.
 */
export abstract class AbstractListModel<E = unknown> implements ListModel<E>, Selectable<E>, Pageable {
  readonly #listeners = new Set<ListDataListener>();
  readonly #pagingListeners = new Set<PagingListener>();
  #selection = new Set<E>();
  #selectionControl?: SelectionControl<E>;
  #multiple = false;
  #pageSize = 20;
  #activePage = 0;

  abstract getElementAt(index: number): E;

  getSize(): number {
    const { size } = this as { size?: unknown };
    if (typeof size !== 'number') throw new TypeError(`${this.constructor.name} must define getSize()`);
    return size;
  }

  *[Symbol.iterator](): IterableIterator<E> {
    for (let index = 0; index < this.getSize(); index++) yield this.getElementAt(index);
  }

  addListDataListener(listener: ListDataListener): void {
    this.#listeners.add(listener);
  }

  removeListDataListener(listener: ListDataListener): void {
    this.#listeners.delete(listener);
  }

  /** Tells the components that show this model of a change; `type` is a constant of `ListDataEvent`. */
  protected fireEvent(type: number, index0: number, index1: number): void {
    const event = new ListDataEvent(this, type, index0, index1);
    for (const listener of Array.from(this.#listeners)) {
      if (typeof listener === 'function') listener(event);
      else listener.onChange(event);
    }
  }

  /** The selected elements, in the order in which they were selected. */
  get selection(): ReadonlySet<E> {
    return this.#selection;
  }

  set selection(items: Iterable<E>) {
    const selection = new Set(items ?? []);
    if (selection.size > 1 && !this.#multiple) {
      throw new RangeError('Set "multiple" on the model before selecting several elements');
    }
    const same =
      selection.size === this.#selection.size && [...selection].every((item) => this.isSelected(item));
    if (same) return;
    this.#selection = selection;
    this.#fireSelectionChanged();
  }

  get selectionEmpty(): boolean {
    return this.#selection.size === 0;
  }

  isSelected(item: unknown): boolean {
    return this.#selection.has(memberOf(this.#selection, item));
  }

  /** Selects an element; unless the model is `multiple`, instead of the one before. */
  addToSelection(item: E): boolean {
    if (this.isSelected(item)) return false;
    if (!this.#multiple) this.#selection.clear();
    this.#selection.add(item);
    this.#fireSelectionChanged();
    return true;
  }

  removeFromSelection(item: unknown): boolean {
    const removed = this.#selection.delete(memberOf(this.#selection, item));
    if (removed) this.#fireSelectionChanged();
    return removed;
  }

  clearSelection(): void {
    this.selection = [];
  }

  /** Forgets the selection of elements that are being removed, without an event of its own. */
  protected removeAllSelection(items: Iterable<unknown>): void {
    for (const item of items) this.#selection.delete(memberOf(this.#selection, item));
  }

  #fireSelectionChanged(): void {
    this.fireEvent(ListDataEvent.SELECTION_CHANGED, -1, -1);
  }

  get multiple(): boolean {
    return this.#multiple;
  }

  set multiple(multiple: boolean) {
    if (multiple === this.#multiple) return;
    this.#multiple = multiple;
    this.fireEvent(ListDataEvent.MULTIPLE_CHANGED, -1, -1);
    if (!multiple) this.selection = [...this.#selection].slice(0, 1);
  }

  get selectionControl(): SelectionControl<E> {
    return (this.#selectionControl ??= new DefaultSelectionControl(this));
  }

  set selectionControl(control: SelectionControl<E>) {
    this.#selectionControl = control;
  }

  get totalSize(): number {
    return this.getSize();
  }

  get pageCount(): number {
    return Math.max(1, Math.ceil(this.getSize() / this.#pageSize));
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

/** Lets every element be selected. Override `isSelectable` to exclude some. */
export class DefaultSelectionControl<E = unknown> implements SelectionControl<E> {
  constructor(protected readonly model: ListModel<E> & Selectable<E>) {}

  isSelectable(_item: E): boolean {
    return true;
  }

  get selectAll(): boolean {
    return elementsOf(this.model).every((item) => !this.isSelectable(item) || this.model.isSelected(item));
  }

  set selectAll(all: boolean) {
    this.model.selection = all ? elementsOf(this.model).filter((item) => this.isSelectable(item)) : [];
  }
}
