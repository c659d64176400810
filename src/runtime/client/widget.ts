import { afterDraw } from '../core/batch.js';
import { componentOf, type Component } from '../core/component.js';
import { Event } from '../core/event.js';
import { execution, fire } from '../core/execution.js';
import { whenDrawn } from '../html/when-drawn.js';

type Members = Record<string, (component: Component, ...args: never[]) => unknown>;

const widgets = new WeakMap<Component, object>();
const components = new WeakMap<object, Component>();

/** The members of ZK's client widgets that components lack. */
const CLIENT_MEMBERS: Members = {
  $n: (component) => component.element,
  $f: (component, id: string, recurse?: boolean) => component.getFellowIfAny(id, recurse),
  $o: (component) => component.spaceOwner,
  getInputNode: ({ element }) =>
    element?.matches('input,textarea') ? element : element?.querySelector('input,textarea'),
  show: (component) => Reflect.set(component, 'visible', true),
  hide: (component) => Reflect.set(component, 'visible', false),
  fire: (component, name: string, data?: unknown) => fire(new Event(name, component, data ?? null)),
  listen: (component, listeners: Record<string, Handler>) => {
    for (const [name, handler] of Object.entries(listeners)) listenAsClient(component, name, handler);
  },
};

function wrap(value: unknown): unknown {
  return value instanceof Object && 'drawElement' in value ? widgetOf(value as Component) : value;
}

function member(component: Component, name: string): unknown {
  const own: unknown = Reflect.get(component, name);
  const unwrap = (args: unknown[]): unknown[] => args.map((arg) => components.get(arg as object) ?? arg);
  if (typeof own === 'function') return (...args: unknown[]) => wrap(own.apply(component, unwrap(args)));
  if (name in component) return wrap(own);
  if (Object.hasOwn(CLIENT_MEMBERS, name))
    return (...args: never[]) => wrap(CLIENT_MEMBERS[name](component, ...args));
  const [, verb, first, rest] = /^(get|is|set)([A-Z])(.*)/.exec(name) ?? [];
  const property = verb && first.toLowerCase() + rest;
  if (!verb || !(property in component)) return undefined;
  return (value: unknown) =>
    verb === 'set' ? void Reflect.set(component, property, value) : wrap(Reflect.get(component, property));
}

/** A component as client code written for ZK expects it, with `getValue()`, `$n()` and the like. */
export function widgetOf(component: Component): object {
  if (!widgets.has(component)) {
    const widget = new Proxy(component, {
      get: (_, name) => (typeof name === 'string' ? member(component, name) : undefined),
      set: (_, name, value) => Reflect.set(component, name, value),
    });
    widgets.set(component, widget);
    components.set(widget, component);
  }
  return widgets.get(component)!;
}

type Handler = (this: object, event: object) => unknown;

/** `w:onClick` and the like. It runs before other listeners, which `event.stop()` keeps from running. */
export function listenAsClient(component: Component, name: string, handler: Handler): void {
  const run = (event: Event): void => {
    const target = widgetOf(component);
    handler.call(target, {
      ...event,
      target,
      currentTarget: target,
      data: event.data ?? event,
      stop: () => event.stopPropagation(),
    });
  };
  if (name === 'onBind') whenDrawn(component, () => afterDraw(() => run(new Event(name, component))));
  else component.addEventListener(name, run, Number.MAX_VALUE);
}

/** Finds a widget by `$id`, by a selector of the DOM, or by a node. */
export function findWidget(query: string | Node | object): object | null {
  if (typeof query !== 'string') return query instanceof Node ? (wrap(componentOf(query)) as object) : query;
  const search = (outer: Component): Component | undefined =>
    outer.id === query.slice(1) ? outer : outer.children.map(search).find(Boolean);
  const found = query.startsWith('$')
    ? execution.page && search(execution.page)
    : componentOf(document.getElementById(query) ?? document.querySelector(query.replace(/@/g, '.z-')));
  return found ? widgetOf(found) : null;
}
