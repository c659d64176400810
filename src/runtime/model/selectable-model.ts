import { memberOf } from './equality.js';

/** The selection that list, tree and groups models share. */
export abstract class SelectableModel<E> {
  #selection = new Set<E>();
  #multiple = false;

  protected abstract selectionChanged(): void;
  protected abstract multipleChanged(): void;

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
    this.selectionChanged();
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
    this.selectionChanged();
    return true;
  }

  removeFromSelection(item: unknown): boolean {
    const removed = this.#selection.delete(memberOf(this.#selection, item));
    if (removed) this.selectionChanged();
    return removed;
  }

  clearSelection(): void {
    this.selection = [];
  }

  /** Forgets the selection of elements that are being removed, without an event of its own. */
  protected removeAllSelection(items: Iterable<unknown>): void {
    for (const item of items) this.#selection.delete(memberOf(this.#selection, item));
  }

  get multiple(): boolean {
    return this.#multiple;
  }

  set multiple(multiple: boolean) {
    if (multiple === this.#multiple) return;
    this.#multiple = multiple;
    this.multipleChanged();
    if (!multiple) this.selection = [...this.#selection].slice(0, 1);
  }
}
