import { attributeOrFellow, declaringSpace, resolveVariable } from '../../page/lookup.js';
import { currentPage } from '../../page/mount.js';
import { Scope } from '../../page/scope.js';
import type { Component } from '../../core/component.js';
import type { Event } from '../../core/event.js';
import { ForwardEvent } from '../../core/events.js';

/** The names of an object's methods that are named as events. */
export function eventMethods(controller: object): string[] {
  const names = new Set<string>();
  for (let owner = controller; owner; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner))
      if (/^on[A-Z]/.test(name) && name !== 'onEvent') names.add(name);
  }
  return [...names].filter((name) => typeof Reflect.get(controller, name) === 'function');
}

const callMethod = (controller: object, name: string, event: Event): unknown =>
  Reflect.apply(Reflect.get(controller, name), controller, [event]);

/** Makes each `onXxx` method of `controller` a listener of `component`. */
export function addEventListeners(component: Component, controller: object): void {
  for (const name of eventMethods(controller))
    component.addEventListener(name, (event) => callMethod(controller, name, event));
}

/** A forwarded event that also has the properties of its origin, so that a method can declare either type. */
function forwarded(name: string, target: Component, origin: Event): ForwardEvent {
  const event = new ForwardEvent(name, target, origin, origin.data);
  return new Proxy(event, {
    get: (_, key) => {
      const owner = key in event ? event : origin;
      const value: unknown = Reflect.get(owner, key);
      return typeof value === 'function' && key !== 'constructor'
        ? value.bind(key === 'stopPropagation' ? origin : owner)
        : value;
    },
    has: (_, key) => key in event || key in origin,
  });
}

const forwarding = new WeakMap<Component, Map<object, Set<string>>>();

/** Calls a method such as `onClick$save` or `onClick$save$dialog` for that event of that component. */
export function addForwards(component: Component, controller: object, separator = '$'): void {
  for (const method of eventMethods(controller)) {
    const [name, ...ids] = method.split(separator);
    const source = ids.reduceRight<Component | null>(
      (space, id) => space?.getFellowIfAny(id, space === component) ?? null,
      component,
    );
    if (!ids.length || !source) continue;
    const known = forwarding.get(source) ?? new Map<object, Set<string>>();
    if (known.get(controller)?.has(method)) continue;
    forwarding.set(source, known.set(controller, new Set(known.get(controller)).add(method)));
    source.addEventListener(name, (origin) =>
      callMethod(controller, method, forwarded(method, component, origin)),
    );
  }
}

/** Fills each field of `controller` that is still null with the component or variable of its name. */
export function wireByName(
  component: Component,
  controller: object,
  _separator?: string,
  _ignoresScript?: boolean,
  _ignoresResolvers?: boolean,
): void {
  const page = component.page ?? currentPage();
  for (const [field, old] of Object.entries(controller)) {
    if (old != null) continue;
    const name = field.replace(/^_|\$$/, '');
    const declared = page && declaringSpace(new Scope(page), component, name);
    const value = declared?.[name] ?? attributeOrFellow(component, name) ?? resolveVariable(page, name);
    if (value != null) Reflect.set(controller, field, value);
  }
}

/** Wiring by naming convention, for any object. */
export const ConventionWires = { addForwards, wireVariables: wireByName, wireFellows: wireByName };
