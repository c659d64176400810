import type { Scope } from '../page/scope.js';
import { plain } from '../core/java-text.js';
import type { NativeTree } from '../widgets/native/native-tree.js';
import { keepLoaded, loadLater } from './register.js';
import { Watcher } from './watcher.js';

/** `@load` inside repeated native markup. */
export function loadSlot(
  scope: Scope,
  tree: NativeTree,
  slot: number,
  place: string,
  read: () => unknown,
): void {
  keepLoaded(scope, tree, new Watcher(place, read, (value) => tree.fill(slot, plain(value))));
}

/** `@init` inside repeated native markup. */
export function initSlot(
  scope: Scope,
  tree: NativeTree,
  slot: number,
  place: string,
  read: () => unknown,
): void {
  loadLater(scope, tree, new Watcher(place, read, (value) => tree.fill(slot, plain(value))));
}
