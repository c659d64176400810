import type { Scope } from '../page/scope.js';
import type { Component } from '../core/component.js';
import { binderOf } from './binder.js';
import type { Binding } from './refresh.js';

/** Keeps `member` in `set` while the component is on a page. */
export function keepIn<Member>(set: Set<Member>, component: Component, member: Member): void {
  component.whileAttached(() => {
    set.add(member);
    return () => void set.delete(member);
  });
}

/** Has a binding loaded once its view is built, or once the markup that it is part of is. */
export function loadLater(scope: Scope | null, component: Component, binding: Binding): void {
  const { waiting } = binderOf(component);
  if (waiting) waiting.push(binding);
  else if (scope) scope.onBuilt(() => binding.refresh());
  else binding.refresh();
}

/** Has a binding loaded, and from then on refreshed after each turn. */
export function keepLoaded(scope: Scope | null, component: Component, binding: Binding): void {
  keepIn(binderOf(component).bindings, component, binding);
  loadLater(scope, component, binding);
}
