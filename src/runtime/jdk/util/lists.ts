import type { Dynamic } from '../language/types.js';

/** The base of a class that extends one of Java's lists. Other lists are plain arrays. */
export class ArrayList<E = Dynamic> extends Array<E> {
  constructor(source?: Dynamic) {
    super();
    if (source?.[Symbol.iterator]) for (const item of source) this.push(item);
  }

  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }
}

export class LinkedList<E = Dynamic> extends ArrayList<E> {}

/** A loop goes over the elements that the list had when it began. */
export class CopyOnWriteArrayList<E = Dynamic> extends ArrayList<E> {
  override [Symbol.iterator](): ArrayIterator<E> {
    return this.slice().values();
  }
}

export class Stack<E = Dynamic> extends ArrayList<E> {
  get isStack(): boolean {
    return true;
  }
}

/** `new ArrayList(source)`, where the source is a collection or a capacity. */
export function newList<E = Dynamic>(source: Iterable<E> | number): E[] {
  return typeof source === 'number' ? [] : [...source];
}
