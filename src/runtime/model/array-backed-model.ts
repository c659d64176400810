import type { StoredForm } from '../core/stored-form.js';
import { AbstractListModel } from './abstract-list-model.js';
import { compareFunction } from './comparator.js';
import type { Comparator, SortDirection } from './comparator.js';
import { areEqual, indexOfEqual } from './equality.js';
import { ListDataEvent } from './list-data-event.js';
import type { Sortable } from './list-model.js';

/** What the ready-made models share: elements in an array, and sorting. */
export abstract class ArrayBackedModel<E> extends AbstractListModel<E> implements Sortable<E> {
  #comparator?: Comparator<E>;
  #ascending = true;

  constructor(protected readonly elements: E[]) {
    super();
  }

  override getSize(): number {
    return this.elements.length;
  }

  size(): number {
    return this.getSize();
  }

  get empty(): boolean {
    return this.getSize() === 0;
  }

  getElementAt(index: number): E {
    this.checkIndex(index);
    return this.elements[index];
  }

  indexOf(item: unknown): number {
    return indexOfEqual(this.elements, item);
  }

  /** Redraws an element whose fields have changed. False if it is not in the model. */
  notifyChange(item: E): boolean {
    const index = this.indexOf(item);
    if (index >= 0) this.fireEvent(ListDataEvent.CONTENTS_CHANGED, index, index);
    return index >= 0;
  }

  /** Without arguments, sorts again as it did last. */
  sort(comparator = this.#comparator, ascending = this.#ascending): void {
    this.#comparator = comparator;
    this.#ascending = ascending;
    this.elements.sort(compareFunction(comparator));
    this.reordered();
  }

  protected reordered(): void {
    this.fireEvent(ListDataEvent.STRUCTURE_CHANGED, -1, -1);
  }

  getSortDirection(comparator: Comparator<E>): SortDirection {
    if (!this.#comparator || !areEqual(this.#comparator, comparator)) return 'natural';
    return this.#ascending ? 'ascending' : 'descending';
  }

  toArray(): E[] {
    return this.elements.slice();
  }

  /** @internal What the session keeps of the model of this name. */
  protected storedAs(name: string, content: object = this.toArray()): StoredForm {
    const selected = [...this.selection].map((item) => this.indexOf(item)).filter((index) => index >= 0);
    return { kind: `models.${name}`, value: { multiple: this.multiple, selected }, content };
  }

  toJSON(): E[] {
    return this.toArray();
  }

  override toString(): string {
    return `[${this.elements.map(String).join(', ')}]`;
  }

  protected checkIndex(index: number, limit = this.elements.length): void {
    if (!(index >= 0 && index < limit)) {
      throw new RangeError(`Index ${index} is outside a model of ${this.elements.length} elements`);
    }
  }

  protected insertElements(index: number, items: readonly E[]): boolean {
    this.checkIndex(index, this.elements.length + 1);
    if (items.length === 0) return false;
    // Spreading a long list into splice() would overflow the stack.
    for (const item of items.concat(this.elements.splice(index))) this.elements.push(item);
    this.fireEvent(ListDataEvent.INTERVAL_ADDED, index, index + items.length - 1);
    return true;
  }

  protected deleteElements(from: number, to: number): void {
    if (from >= to) return;
    this.removeAllSelection(this.elements.splice(from, to - from));
    this.fireEvent(ListDataEvent.INTERVAL_REMOVED, from, to - 1);
  }

  /** Removes the matching elements, with one event for each run of them. */
  protected deleteWhere(matches: (item: E) => boolean): boolean {
    const doomed = this.elements.map((item) => matches(item));
    for (let end = doomed.length; end > 0; end--) {
      let start = end;
      while (doomed[start - 1]) start--;
      this.deleteElements(start, end);
      end = start;
    }
    return doomed.includes(true);
  }

  protected replaceElement(index: number, item: E): E {
    const previous = this.getElementAt(index);
    this.elements[index] = item;
    if (!areEqual(previous, item) && this.indexOf(previous) < 0) this.removeAllSelection([previous]);
    this.fireEvent(ListDataEvent.CONTENTS_CHANGED, index, index);
    return previous;
  }
}

/** The array for a new model: the caller's own if `live`, else a copy. A number is only Java's capacity hint. */
export function backingArray<E>(items: Iterable<E> | number | null | undefined, live: boolean): E[] {
  if (live && Array.isArray(items)) return items;
  return typeof items === 'number' ? [] : [...(items ?? [])];
}

/** The selection of a model in the session, by index. */
export interface StoredModelState {
  readonly multiple: boolean;
  readonly selected: number[];
}
