import type { Component } from '../core/component.js';
import { uiError } from '../core/errors.js';
import type { Event } from '../core/event.js';
import { ForwardEvent } from '../core/events.js';
import { post } from '../core/execution.js';
import { followPath } from './path.js';

function defaultTarget(source: Component): Component {
  const owner = source.spaceOwner;
  if (owner && owner !== source.page) return owner;
  return source.parent ? defaultTarget(source.parent) : source;
}

/** `target` is a component, a path of ids, or null for the space owner. */
export function resolveTarget(source: Component, target: unknown): Component {
  if (target == null || target === '') return defaultTarget(source);
  // `self.linkedTab` goes on through properties.
  const [start, ...properties] =
    typeof target === 'string' && target.startsWith('self.') ? target.split('.') : [target];
  const first = typeof start === 'string' ? followPath(source, start) : (start as Component);
  const found = properties.reduce<Component | null>(
    (owner, name) => owner && Reflect.get(owner, String(name)),
    first,
  );
  if (!found) throw uiError(`No component has the path "${String(target)}"`, 'ComponentNotFoundException');
  return found;
}

/** Posts each `name` event of `source` on to `target`, as `targetName`. Gives the listener that does so. */
export function forward(
  source: Component,
  name: string,
  target: unknown,
  targetName: string,
  data: unknown = null,
): (event: Event) => void {
  const listener = (origin: Event): void => {
    const receiver = resolveTarget(source, target);
    post(() => receiver.dispatchEvent(new ForwardEvent(targetName, receiver, origin, data)));
  };
  source.addEventListener(name, listener);
  return listener;
}
