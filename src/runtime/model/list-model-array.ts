import type { StoredForm } from '../core/stored-form.js';
import { ArrayBackedModel, backingArray } from './array-backed-model.js';

/** A model of fixed size, whose elements can be replaced. */
export class ListModelArray<E = unknown> extends ArrayBackedModel<E> {
  /** Copies `items`, unless `live` is set. A number makes that many null elements. */
  constructor(items: Iterable<E> | number, live = false) {
    super(typeof items === 'number' ? Array(items).fill(null) : backingArray(items, live));
  }

  /** @internal */
  $stored(): StoredForm {
    return this.storedAs('ListModelArray');
  }

  get innerArray(): E[] {
    return this.elements;
  }

  get(index: number): E {
    return this.getElementAt(index);
  }

  set(index: number, item: E): void {
    this.replaceElement(index, item);
  }
}
