import { IllegalStateException, NoSuchElementException } from '../language/exceptions.js';
import { asFunction } from '../language/invoke.js';
import type { Dynamic, int } from '../language/types.js';
import { elements, removeAt } from '../methods/members.js';
import { CopyOnWriteArrayList } from './lists.js';

/** Java's `Iterator` and `ListIterator`, over any collection. */
export class ListIterator<E = Dynamic> {
  readonly #collection: Dynamic;
  #items: E[];
  #next: int;
  #current = -1;

  constructor(collection: Iterable<E>, start: int = 0) {
    this.#collection = collection;
    this.#items = collection instanceof CopyOnWriteArrayList ? [...collection] : elements(collection);
    this.#next = start;
  }

  hasNext(): boolean {
    return this.#next < this.#items.length;
  }

  next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    this.#current = this.#next++;
    return this.#items[this.#current];
  }

  hasMoreElements(): boolean {
    return this.hasNext();
  }

  nextElement(): E {
    return this.next();
  }

  forEachRemaining(action: (item: E) => void): void {
    while (this.hasNext()) asFunction(action, 'accept')(this.next());
  }

  hasPrevious(): boolean {
    return this.#next > 0;
  }

  previous(): E {
    if (!this.hasPrevious()) throw new NoSuchElementException();
    this.#current = --this.#next;
    return this.#items[this.#current];
  }

  nextIndex(): int {
    return this.#next;
  }

  previousIndex(): int {
    return this.#next - 1;
  }

  remove(): void {
    if (this.#current < 0) throw new IllegalStateException();
    removeAt(this.#collection, this.#current);
    this.#items = elements(this.#collection);
    this.#next = this.#current;
    this.#current = -1;
  }

  set(item: E): void {
    if (this.#current < 0) throw new IllegalStateException();
    this.#items[this.#current] = item;
    if (this.#items !== this.#collection) this.#collection.set(this.#current, item);
  }

  add(item: E): void {
    this.#items.splice(this.#next, 0, item);
    if (this.#items !== this.#collection) this.#collection.add(this.#next, item);
    this.#next++;
    this.#current = -1;
  }
}

export class DescendingIterator<E = Dynamic> extends ListIterator<E> {
  constructor(collection: Iterable<E>) {
    super(collection, elements(collection).length);
  }

  override hasNext(): boolean {
    return this.hasPrevious();
  }

  override next(): E {
    return this.previous();
  }
}
