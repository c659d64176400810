import type { Component } from '../../core/component.js';
import { WIDGET_GETTERS, WIDGET_METHODS } from './widget-members.js';

/** A component as client code written for ZK expects it, with `getValue()`, `$n()` and the like. */
export type Widget = Record<string, unknown>;

const widgets = new WeakMap<Component, Widget>();
const components = new WeakMap<object, Component>();
const additions = new WeakMap<Component, Map<string, unknown>>();

/** Set on pages that override widgets, so that the component too heeds a method that its widget was given. */
export const widgetHooks: { methodAdded?: (component: Component, name: string) => void } = {};

/** The widget of a component. Any other value stays. */
export function wrap(value: unknown): unknown {
  const isComponent = value instanceof Object && 'drawElement' in value && !components.has(value);
  return isComponent ? widgetOf(value as Component) : value;
}

/** The component of a widget. Any other value stays. */
export function unwrap(value: unknown): unknown {
  return components.get(value as object) ?? value;
}

/** The property of a component that `getX`, `isX` or `setX` stands for. */
export function propertyNamedBy(component: Component, method: string): string | undefined {
  const [, first, rest] = /^(?:get|is|set)([A-Z])(.*)/.exec(method) ?? [];
  const name = first && first.toLowerCase() + rest;
  return first && [name === 'open' ? 'opened' : name, name.toLowerCase()].find((key) => key in component);
}

/** A member as it is before any override. Overrides sit on the instance, so this reads its class. */
export function builtInMember(component: Component, name: string): unknown {
  const inherited = Object.getPrototypeOf(component) as object;
  if (Object.hasOwn(WIDGET_GETTERS, name)) return wrap(WIDGET_GETTERS[name](component));
  const own: unknown = Reflect.get(name in inherited ? inherited : component, name, component);
  if (typeof own === 'function') return (...args: unknown[]) => wrap(own.apply(component, args.map(unwrap)));
  if (name in component) return wrap(own);
  if (Object.hasOwn(WIDGET_METHODS, name))
    return (...args: unknown[]) => wrap(WIDGET_METHODS[name](component, ...(args.map(unwrap) as never[])));
  // ZK keeps a property in a field with an underscore.
  if (name.startsWith('_')) return wrap(Reflect.get(component, name.slice(1)));
  const property = propertyNamedBy(component, name);
  if (!property) return undefined;
  if (!name.startsWith('set')) return () => wrap(Reflect.get(component, property));
  return (value: unknown) => {
    Reflect.set(inherited, property, unwrap(value), component);
    return widgetOf(component);
  };
}

function write(component: Component, name: string, value: unknown): boolean {
  const isMethod = typeof value === 'function';
  if (!isMethod && name in component) return Reflect.set(component, name, unwrap(value));
  additions.set(component, (additions.get(component) ?? new Map()).set(name, value));
  if (isMethod) widgetHooks.methodAdded?.(component, name);
  return true;
}

export function widgetOf(component: Component): Widget {
  if (!widgets.has(component)) {
    const read = (name: string): unknown => {
      const added = additions.get(component);
      return added?.has(name) ? added.get(name) : builtInMember(component, name);
    };
    const widget: Widget = new Proxy(
      {},
      {
        get: (_, name) => (typeof name === 'string' ? read(name) : undefined),
        set: (_, name, value) => write(component, String(name), value),
      },
    );
    widgets.set(component, widget);
    components.set(widget, component);
  }
  return widgets.get(component)!;
}

/** Calls a method of a component's widget, which may be an override. */
export function callWidget(component: Component, name: string, ...args: unknown[]): unknown {
  const widget = widgetOf(component);
  const method = widget[name];
  if (typeof method !== 'function') throw new TypeError(`The widget of <${component.tag}> has no ${name}()`);
  return unwrap(method.apply(widget, args.map(wrap)));
}

/** Calls the setter of that name if the widget has one, and otherwise keeps the value in a field. */
export function setOnWidget(component: Component, name: string, value: unknown): void {
  const widget = widgetOf(component);
  const setter = `set${name[0].toUpperCase()}${name.slice(1)}`;
  if (typeof widget[setter] === 'function') callWidget(component, setter, value);
  else widget[name] = value;
}
