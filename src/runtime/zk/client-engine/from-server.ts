// What a component's methods for its widget do. They load this module when the first of them is called.
import type { Component } from '../../core/component.js';
import { uiError } from '../../core/errors.js';
import { listenAsClient, unlistenAsClient, type ClientListener } from './client-event.js';
import { knownScript } from './known-scripts.js';
import { overrideWidget } from './overrides.js';

export { setOnWidget } from './widget.js';

const listeners = new WeakMap<Component, Map<string, ClientListener>>();

function compiled(script: string): () => unknown {
  const found = knownScript(script);
  if (!found) throw uiError('Script cannot be made from text at run time. Give it as literals, in the call.');
  return found;
}

export function setListener(component: Component, name: string, script: string | null): void {
  const own = listeners.get(component) ?? new Map<string, ClientListener>();
  listeners.set(component, own);
  if (own.has(name)) unlistenAsClient(component, name, own.get(name)!);
  own.delete(name);
  if (!script) return;
  own.set(name, compiled(script));
  listenAsClient(component, name, own.get(name)!);
}

export function setOverride(component: Component, name: string, script: string): void {
  overrideWidget(component, name, compiled(script));
}
