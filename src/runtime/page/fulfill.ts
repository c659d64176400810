import type { Component } from '../core/component.js';
import { Event } from '../core/event.js';
import { post } from '../core/execution.js';
import { resolveTarget } from './forward.js';
import type { Scope } from './scope.js';

/** The children that `fulfill` put off have been built. */
export class FulfillEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly triggerEvent: Event | null,
  ) {
    super(name, target);
  }
}

/** Builds the children of `self` at the first of some events, each given with its target. */
export function fulfill(
  scope: Scope,
  self: Component,
  conditions: readonly (readonly [target: unknown, name: string])[],
  children: (scope: Scope) => void,
): void {
  // A target may be further down the page.
  scope.onBuilt(() => {
    const sources = conditions.map(
      ([target, name]) => [target == null ? self : resolveTarget(self, target), name] as const,
    );
    const listener = (trigger: Event): void => {
      for (const [source, name] of sources) source.removeEventListener(name, listener);
      scope.build(self, null, children);
      post(() => self.dispatchEvent(new FulfillEvent('onFulfill', self, trigger)));
    };
    for (const [source, name] of sources) source.addEventListener(name, listener, 1000);
  });
}
