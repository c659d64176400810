import { ListDataEvent } from './list-data-event.js';
import { elementsOf } from './list-model.js';
import type { ListDataListener, ListModel, Selectable, SelectionControl } from './list-model.js';
import { PageableModel } from './pageable-model.js';

/**
 * Listeners, selection and paging for a list model. A subclass supplies `getElementAt` and `getSize()`
 * (or a `size` accessor), and calls `fireEvent` when its data changes.
 */
export abstract class AbstractListModel<E = unknown>
  extends PageableModel<E>
  implements ListModel<E>, Selectable<E>
{
  readonly #listeners = new Set<ListDataListener>();
  #selectionControl?: SelectionControl<E>;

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

  protected selectionChanged(): void {
    this.fireEvent(ListDataEvent.SELECTION_CHANGED, -1, -1);
  }

  protected multipleChanged(): void {
    this.fireEvent(ListDataEvent.MULTIPLE_CHANGED, -1, -1);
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
