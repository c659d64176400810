import { print } from '../language/print.js';
import { invoke } from '../language/invoke.js';
import type { Dynamic } from '../language/types.js';
import { checkIndex } from './members.js';

/** The children or items of a component, or the children of a tree node: changing the list changes the tree. */
class LiveList {
  constructor(
    private readonly owner: Dynamic,
    private readonly property: 'children' | 'items',
  ) {}

  get length(): number {
    return this.owner[this.property].length;
  }

  /** Goes over a copy, so that a loop may move or detach what it visits. */
  [Symbol.iterator](): Iterator<Dynamic> {
    return [...this.owner[this.property]].values();
  }

  get(index: number): Dynamic {
    return this.owner[this.property][checkIndex(index, this.length)];
  }

  add(...args: Dynamic[]): boolean {
    const child = args.at(-1);
    const index = args.length > 1 ? checkIndex(args[0], this.length + 1) : this.length;
    if (this.owner.insertBefore) this.owner.insertBefore(child, this.owner[this.property][index] ?? null);
    else this.owner.insert(child, index);
    return true;
  }

  remove(which: Dynamic): Dynamic {
    const child = typeof which === 'number' ? this.get(which) : which;
    if (!this.owner[this.property].includes(child)) return false;
    if (child.detach) child.detach();
    else this.owner.remove(child);
    return child === which || child;
  }

  set(index: number, child: Dynamic): Dynamic {
    const old = this.remove(index);
    this.add(Math.min(index, this.length), child);
    return old;
  }

  toString(): string {
    return print([...this]);
  }
}

export function getChildren(target: Dynamic, ...args: unknown[]): Dynamic {
  const live = (target?.insertBefore || target?.insert) && !target.getChildren && target.children;
  return live ? new LiveList(target, 'children') : invoke(target, 'getChildren', ...args);
}

export function getItems(target: Dynamic, ...args: unknown[]): Dynamic {
  const items = invoke(target, 'getItems', ...args);
  const live = target.insertBefore && Array.isArray(items) && items.every((item) => item?.insertBefore);
  // A list that a composite component keeps for itself is its own, and is the same on every read.
  return live && !target.getItems && target._items !== items ? new LiveList(target, 'items') : items;
}

/** An event's page is that of its target. */
export function getPage(target: Dynamic, ...args: unknown[]): Dynamic {
  const isEvent = typeof target?.stopPropagation === 'function' && !('page' in target);
  return isEvent ? (target.target?.page ?? null) : invoke(target, 'getPage', ...args);
}
