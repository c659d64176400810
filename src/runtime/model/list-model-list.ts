import type { StoredForm } from '../core/stored-form.js';
import { backingArray } from './array-backed-model.js';
import { CollectionModel } from './collection-model.js';
import { areEqual } from './equality.js';

/** A list whose changes reach the components that show it. */
export class ListModelList<E = unknown> extends CollectionModel<E> {
  /** Copies `items`, unless `live` is set: then changes made through the model also change that array. */
  constructor(items?: Iterable<E> | number | null, live = false) {
    super(backingArray(items, live));
  }

  /** @internal */
  $stored(): StoredForm {
    return this.storedAs('ListModelList');
  }

  /** The array itself. Changing it tells no component. */
  get innerList(): E[] {
    return this.elements;
  }

  get(index: number): E {
    return this.getElementAt(index);
  }

  /** Replaces an element and returns the one before. */
  set(index: number, item: E): E {
    return this.replaceElement(index, item);
  }

  add(item: E): boolean;
  add(index: number, item: E): boolean;
  add(...args: [E] | [number, E]): boolean {
    return args.length === 1
      ? this.insertElements(this.elements.length, args)
      : this.insertElements(args[0], [args[1]]);
  }

  addAll(items: Iterable<E>): boolean;
  addAll(index: number, items: Iterable<E>): boolean;
  addAll(first: Iterable<E> | number, items: Iterable<E> = []): boolean {
    return typeof first === 'number'
      ? this.insertElements(first, [...items])
      : this.insertElements(this.elements.length, [...first]);
  }

  /** As in Java, a number is an index. To remove a number by value, use `removeElement`. */
  remove(index: number): E;
  remove(item: E): boolean;
  remove(target: E | number): E | boolean {
    if (typeof target !== 'number') return this.removeElement(target);
    const item = this.getElementAt(target);
    this.deleteElements(target, target + 1);
    return item;
  }

  /** Removes the elements from `from` up to, but not including, `to`. */
  removeRange(from: number, to: number): void {
    const end = Math.min(to, this.elements.length);
    this.checkIndex(from, end + 1);
    this.deleteElements(from, end);
  }

  lastIndexOf(item: unknown): number {
    return this.elements.findLastIndex((other) => areEqual(item, other));
  }

  /** A copy of the elements from `from` up to, but not including, `to`. */
  subList(from: number, to: number): E[] {
    return this.elements.slice(from, to);
  }
}
