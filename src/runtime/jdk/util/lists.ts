import type { StoredForm } from '../../core/stored-form.js';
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

  /** @internal */
  $stored(): StoredForm {
    return { kind: 'java.ArrayList', content: [...this] };
  }
}

export class LinkedList<E = Dynamic> extends ArrayList<E> {
  /** @internal */
  override $stored(): StoredForm {
    return { kind: 'java.LinkedList', content: [...this] };
  }
}

/** A loop goes over the elements that the list had when it began. */
export class CopyOnWriteArrayList<E = Dynamic> extends ArrayList<E> {
  override [Symbol.iterator](): ArrayIterator<E> {
    return this.slice().values();
  }

  /** @internal */
  override $stored(): StoredForm {
    return { kind: 'java.CopyOnWriteArrayList', content: [...this] };
  }
}

export class Stack<E = Dynamic> extends ArrayList<E> {
  get isStack(): boolean {
    return true;
  }

  /** @internal */
  override $stored(): StoredForm {
    return { kind: 'java.Stack', content: [...this] };
  }
}

/** `new ArrayList(source)`, where the source is a collection or a capacity. */
export function newList<E = Dynamic>(source: Iterable<E> | number): E[] {
  return typeof source === 'number' ? [] : [...source];
}
