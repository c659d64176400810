import { invoke } from '../language/invoke.js';
import { print } from '../language/print.js';
import type { Dynamic } from '../language/types.js';

/** The base of a list that computes its elements with `get` and `size`. */
export class AbstractList<E = Dynamic> {
  get length(): number {
    return invoke(this, 'size');
  }

  *[Symbol.iterator](): IterableIterator<E> {
    for (let index = 0; index < this.length; index++) yield invoke(this, 'get', index);
  }

  toString(): string {
    return print([...this]);
  }
}
