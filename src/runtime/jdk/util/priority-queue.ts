import type { StoredForm } from '../../core/stored-form.js';
import { ordering, same } from '../language/equality.js';
import { NoSuchElementException, present } from '../language/exceptions.js';
import type { Dynamic, int } from '../language/types.js';
import { isComparator } from './key-index.js';
import { ArrayList } from './lists.js';
import { storedInOrder } from './stored-order.js';

/** A binary heap, so that a loop meets the elements in the same order as on the JVM. */
export class PriorityQueue<E = Dynamic> extends ArrayList<E> {
  readonly #comparator: unknown;

  /** Takes a collection, a comparator, a capacity, or a capacity and a comparator. */
  constructor(source?: Dynamic, comparator?: (left: E, right: E) => int) {
    super(source);
    this.#comparator = comparator ?? (isComparator(source) ? source : source?.comparator?.()) ?? null;
    this.reorder();
  }

  comparator(): Dynamic {
    return this.#comparator;
  }

  #isBefore(left: int, right: int): boolean {
    return ordering(this.#comparator)(this[left], this[right]) < 0;
  }

  #swap(left: int, right: int): void {
    [this[left], this[right]] = [this[right], this[left]];
  }

  #rise(at: int): void {
    for (; at > 0 && this.#isBefore(at, (at - 1) >> 1); at = (at - 1) >> 1) this.#swap(at, (at - 1) >> 1);
  }

  #sink(at: int): void {
    for (let child = 2 * at + 1; child < this.length; at = child, child = 2 * at + 1) {
      if (child + 1 < this.length && this.#isBefore(child + 1, child)) child++;
      if (!this.#isBefore(child, at)) return;
      this.#swap(at, child);
    }
  }

  reorder(): void {
    for (let at = (this.length >> 1) - 1; at >= 0; at--) this.#sink(at);
  }

  /** Every removal ends here, that of an iterator too. */
  override splice(start: int, count: int): E[] {
    if (count !== 1) return super.splice(start, count);
    this.#swap(start, this.length - 1);
    const removed = super.pop()!;
    if (start < this.length) {
      this.#sink(start);
      this.#rise(start);
    }
    return [removed];
  }

  add(item: E): boolean {
    this.#rise(this.push(present(item)) - 1);
    return true;
  }

  /** Without an argument, removes the head. A number is an element, never an index. */
  remove(...items: unknown[]): Dynamic {
    const at = items.length > 0 ? this.findIndex((item) => same(items[0], item)) : 0;
    if (items.length > 0) return at >= 0 && this.splice(at, 1).length > 0;
    if (this.length === 0) throw new NoSuchElementException();
    return this.splice(0, 1)[0];
  }

  /** @internal */
  override $stored(): StoredForm {
    return storedInOrder('PriorityQueue', 'LinkedList', this.#comparator, [...this]);
  }
}
