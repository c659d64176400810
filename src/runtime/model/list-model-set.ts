import type { StoredForm } from '../core/stored-form.js';
import { CollectionModel } from './collection-model.js';
import { memberOf } from './equality.js';

/** A model without duplicates, in the order of insertion. */
export class ListModelSet<E = unknown> extends CollectionModel<E> {
  readonly innerSet: Set<E>;

  /** Copies `items`, unless `live` is set: then changes made through the model also change that set. */
  constructor(items?: Iterable<E> | number | null, live = false) {
    const shared = live && items instanceof Set ? (items as Set<E>) : null;
    super([...(shared ?? [])]);
    this.innerSet = shared ?? new Set();
    if (!shared && typeof items !== 'number') this.addAll(items ?? []);
  }

  /** @internal */
  $stored(): StoredForm {
    return this.storedAs('ListModelSet');
  }

  add(item: E): boolean {
    return this.addAll([item]);
  }

  addAll(items: Iterable<E>): boolean {
    const added: E[] = [];
    for (const item of items) {
      if (this.contains(item)) continue;
      this.innerSet.add(item);
      added.push(item);
    }
    return this.insertElements(this.elements.length, added);
  }

  override contains(item: unknown): boolean {
    return this.innerSet.has(memberOf(this.innerSet, item));
  }

  remove(item: unknown): boolean {
    return this.removeElement(item);
  }

  protected override deleteElements(from: number, to: number): void {
    for (const item of this.elements.slice(from, to)) this.innerSet.delete(item);
    super.deleteElements(from, to);
  }

  protected override reordered(): void {
    this.innerSet.clear();
    for (const item of this.elements) this.innerSet.add(item);
    super.reordered();
  }
}
