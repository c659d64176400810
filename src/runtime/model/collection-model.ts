import { ArrayBackedModel } from './array-backed-model.js';
import { indexOfEqual } from './equality.js';

/** The methods of a Java collection that `ListModelList` and `ListModelSet` share. */
export abstract class CollectionModel<E> extends ArrayBackedModel<E> {
  contains(item: unknown): boolean {
    return this.indexOf(item) >= 0;
  }

  containsAll(items: Iterable<unknown>): boolean {
    return [...items].every((item) => this.contains(item));
  }

  /** Removes the first equal element, even if it is a number. */
  removeElement(item: unknown): boolean {
    const index = this.indexOf(item);
    if (index >= 0) this.deleteElements(index, index + 1);
    return index >= 0;
  }

  removeAll(items: Iterable<unknown>): boolean {
    const others = [...items];
    return this.deleteWhere((item) => indexOfEqual(others, item) >= 0);
  }

  retainAll(items: Iterable<unknown>): boolean {
    const others = [...items];
    return this.deleteWhere((item) => indexOfEqual(others, item) < 0);
  }

  removeIf(matches: (item: E) => boolean): boolean {
    return this.deleteWhere(matches);
  }

  clear(): void {
    this.deleteElements(0, this.elements.length);
  }

  forEach(visit: (item: E, index: number) => void): void {
    this.toArray().forEach((item, index) => visit(item, index));
  }
}
