import type { Comparator, SortDirection } from './comparator.js';
import type { ListDataEvent } from './list-data-event.js';

export type ListDataListener = ((event: ListDataEvent) => void) | { onChange(event: ListDataEvent): void };

/** The data behind a listbox, grid, combobox and the like. */
export interface ListModel<E = unknown> {
  getSize(): number;
  getElementAt(index: number): E;
  addListDataListener(listener: ListDataListener): void;
  removeListDataListener(listener: ListDataListener): void;
}

/** A model that remembers which of its elements are selected. */
export interface Selectable<E = unknown> {
  get selection(): ReadonlySet<E>;
  set selection(items: Iterable<E>);
  multiple: boolean;
  selectionControl: SelectionControl<E>;
  isSelected(item: unknown): boolean;
  addToSelection(item: E): boolean;
  removeFromSelection(item: unknown): boolean;
  clearSelection(): void;
}

/** Decides what can be selected, and what "select all" means. */
export interface SelectionControl<E = unknown> {
  isSelectable(item: E): boolean;
  selectAll: boolean;
}

/** A model that a column header can sort. `ascending` only describes the comparator: it does not reverse it. */
export interface Sortable<E = unknown> {
  sort(comparator?: Comparator<E>, ascending?: boolean): void;
  getSortDirection(comparator: Comparator<E>): SortDirection;
}

export interface PageChange {
  readonly pageable: Pageable;
  readonly activePage: number;
}

export type PagingListener = ((event: PageChange) => void) | { onEvent(event: PageChange): void };

/** A model that remembers which page is shown. */
export interface Pageable {
  pageSize: number;
  activePage: number;
  readonly pageCount: number;
  readonly totalSize: number;
  addPagingEventListener(listener: PagingListener): void;
  removePagingEventListener(listener: PagingListener): void;
}

/** A model of which a combobox or chosenbox shows only what matches the typed text. */
export interface ListSubModel<E = unknown> {
  /** `count` is the most to return; a negative one leaves that to the model. */
  getSubModel(text: unknown, count: number): ListModel<E> | Iterable<E> | Promise<ListModel<E> | Iterable<E>>;
}

export function isSelectable<E>(
  model: ListModel<E> | null | undefined,
): model is ListModel<E> & Selectable<E> {
  return model != null && 'addToSelection' in model;
}

export function isSortable<E>(model: ListModel<E> | null | undefined): model is ListModel<E> & Sortable<E> {
  return model != null && 'sort' in model;
}

export function hasSubModel<E>(
  model: ListModel<E> | null | undefined,
): model is ListModel<E> & ListSubModel<E> {
  return model != null && 'getSubModel' in model;
}

export function elementsOf<E>(model: ListModel<E>): E[] {
  return Array.from({ length: model.getSize() }, (_, index) => model.getElementAt(index));
}
