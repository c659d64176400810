import type { StoredForm } from '../core/stored-form.js';
import { ArrayBackedModel, backingArray } from './array-backed-model.js';
import type { ListModel, ListSubModel } from './list-model.js';
import { MAX_SUGGESTIONS, startsWithText } from './list-models.js';

/** A read-only model. A combobox shows the elements that start with the typed text. */
export class SimpleListModel<E = unknown> extends ArrayBackedModel<E> implements ListSubModel<E> {
  constructor(items: Iterable<E>, live = false) {
    super(backingArray(items, live));
  }

  /** @internal */
  $stored(): StoredForm {
    return this.storedAs('SimpleListModel');
  }

  getSubModel(text: unknown, count: number): ListModel<E> {
    const matches = this.elements.filter((item) => this.inSubModel(text, item));
    return new SimpleListModel(matches.slice(0, this.getMaxNumberInSubModel(count)));
  }

  protected getMaxNumberInSubModel(count: number): number {
    return count < 0 ? MAX_SUGGESTIONS : count;
  }

  protected inSubModel(text: unknown, item: E): boolean {
    return startsWithText(text, item);
  }
}
