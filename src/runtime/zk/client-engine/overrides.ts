import { afterDraw } from '../../core/batch.js';
import { componentOf, type Component } from '../../core/component.js';
import { attempt } from '../../core/execution.js';
import { whenDrawn } from '../../widgets/native/when-drawn.js';
import { ClientEvent } from './client-event.js';
import { domEventOf } from './vocabulary.js';
import { builtInMember, callWidget, propertyNamedBy, setOnWidget, widgetHooks, widgetOf } from './widget.js';
import { WIDGET_METHODS } from './widget-members.js';

const intercepted = new WeakMap<Component, Set<string>>();
/** The events that an override passed on to the method that it replaced. */
const passedOn = new WeakSet<object>();

/** The widget does what it usually does only if the override calls the original. */
function interceptDomEvent(component: Component, method: string, type: string): void {
  WIDGET_METHODS[method] ??= (_, event: object) => void passedOn.add(event ?? {});
  const heard = (source: Event): void => {
    const event = ClientEvent.of(component, `on${method.slice(2, -1)}`, source);
    // An override that fails leaves the widget working.
    attempt(() => {
      callWidget(component, method, event);
      const isOwn = componentOf(source.target as Node) === component;
      if (event.stopped || (isOwn && !passedOn.has(event))) source.stopPropagation();
    });
  };
  whenDrawn(component, (element) => element.addEventListener(type, heard, true));
}

function interceptBinding(component: Component, method: string): void {
  WIDGET_METHODS[method] ??= () => {};
  const run = (): void => attempt(() => callWidget(component, method, component.page, null, []));
  whenDrawn(component, () => (method === 'bind_' ? afterDraw(run) : component.onUndraw(run)));
}

/** Makes the component go through its widget's method of that name. */
function intercept(component: Component, name: string): void {
  const done = intercepted.get(component) ?? new Set();
  if (done.has(name)) return;
  intercepted.set(component, done.add(name));
  const inherited = Object.getPrototypeOf(component) as object;
  const type = domEventOf(name);
  const property = name.startsWith('set') && propertyNamedBy(component, name);
  const call = (...args: unknown[]): unknown => callWidget(component, name, ...args);
  if (type) interceptDomEvent(component, name, type);
  else if (/^(?:un)?bind_$/.test(name)) interceptBinding(component, name);
  else if (typeof Reflect.get(component, name) === 'function') Reflect.set(component, name, call);
  else if (property && property in inherited)
    Object.defineProperty(component, property, {
      get: () => Reflect.get(inherited, property, component),
      set: call,
    });
}

/** From now on, giving a widget a method overrides the component's. */
export function heedOverrides(): void {
  widgetHooks.methodAdded = intercept;
}

/** A method as it is before any override, to be called on a widget. */
export function builtInMethod(component: Component, name: string): (...args: unknown[]) => unknown {
  return (...args) => {
    const method = builtInMember(component, name);
    return typeof method === 'function' ? method(...args) : undefined;
  };
}

/** `w:setValue="function …"` and the like. What a method replaces stays as `$setValue`. */
export function overrideWidget(component: Component, name: string, make: () => unknown): void {
  const value = make();
  heedOverrides();
  if (typeof value !== 'function') return setOnWidget(component, name, value);
  Object.assign(widgetOf(component), { [`$${name}`]: builtInMethod(component, name), [name]: value });
}

/** The same for a value that may name what the page's scripts declare, which run once it is drawn. */
export function overrideWidgetLater(component: Component, name: string, make: () => unknown): void {
  afterDraw(() => overrideWidget(component, name, make));
}
