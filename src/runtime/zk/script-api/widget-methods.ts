// The methods with which a component speaks to its widget. As in ZK, they take effect after the listener has ended.
import { Component } from '../../core/component.js';
import { execution } from '../../core/execution.js';
import { waitFor } from '../../core/loading.js';
import type { ClientResponse } from '../clients.js';
import { showAfter, whenShown } from '../when-shown.js';
import { addMembers } from './add-members.js';

type Engine = typeof import('../client-engine/from-server.js');

const scripts = new WeakMap<object, Map<string, string | null>>();
let loaded: Engine | undefined;

/** The client engine is loaded on first use, so that other pages with script do not carry it. */
function withEngine(methods: object, task: (engine: Engine, component: Component) => void): void {
  const component = methods as Component;
  if (loaded) return task(loaded, component);
  const done = import('../client-engine/from-server.js').then((engine) => task((loaded = engine), component));
  showAfter(done);
  waitFor(component.page ?? execution.page, done);
}

export class WidgetMethods {
  getWidgetListener(name: string): string | null {
    return scripts.get(this)?.get(name) || null;
  }

  /** What `w:onClick` does. The script must be given as literals. Null removes it. */
  setWidgetListener(name: string, script: string | null): void {
    scripts.set(this, (scripts.get(this) ?? new Map()).set(name, script));
    withEngine(this, (engine, component) => engine.setListener(component, name, script));
  }

  /** What `w:setValue` does. The script must be given as literals. */
  setWidgetOverride(name: string, script: string): void {
    withEngine(this, (engine, component) => engine.setOverride(component, name, script));
  }

  /** Sets a property of the widget, as client code would. */
  smartUpdate(name: string, value: unknown): void {
    withEngine(this, () => {});
    whenShown(() => loaded?.setOnWidget(this as object as Component, name, value));
  }

  response(...args: [key: string, response: ClientResponse] | [response: ClientResponse]): void {
    (args.at(-1) as ClientResponse).perform();
  }
}

declare module '../../core/component.js' {
  interface Component extends WidgetMethods {}
}

addMembers(Component, WidgetMethods);
