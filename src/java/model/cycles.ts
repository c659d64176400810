import type { Node } from '../syntax/node.js';
import { JavaClass } from './java-class.js';
import type { Unit } from './unit.js';

/** Past this many files, a cycle is assumed: that costs a little, and is never wrong. */
const SEARCH_LIMIT = 100;

const mentions = new WeakMap<Node, Set<string>>();

/** The names in a class that may be those of other classes. */
function mentionsOf({ node }: JavaClass): Set<string> {
  if (!mentions.has(node)) {
    const names = [...node.descendants()]
      .filter(({ type }) => type.endsWith('identifier'))
      .map(({ text }) => text);
    mentions.set(node, new Set(names.filter((name) => /^([a-z][\w.]*\.)?[A-Z]\w*$/.test(name))));
  }
  return mentions.get(node)!;
}

/** Whether `parent`'s file may import `child`'s, so that the child may be defined before its parent. */
export function mayLoadFirst(child: JavaClass, parent: unknown): boolean {
  if (!(parent instanceof JavaClass) || parent.unit === child.unit || child.unit.isScript || child.isLocal)
    return false;
  const reached = new Set<Unit>([parent.unit]);
  for (const unit of reached) {
    if (unit === child.unit || reached.size > SEARCH_LIMIT) return true;
    const names = [...unit.classes.values()].flatMap((one) => [...mentionsOf(one)]);
    for (const name of names) {
      const found = (name.includes('.') ? unit.qualified(name) : unit.find(name))?.statics;
      if (found instanceof JavaClass) reached.add(found.unit);
    }
  }
  return false;
}
