// Methods that few pages call. The compiler brings them in for code that names one.
import { annotate, annotations, type Annotation } from '../../page/custom-attributes.js';
import { lookup, resolveVariable, scriptVariables } from '../../page/lookup.js';
import { Scope } from '../../page/scope.js';
import { listenAsClient, unlistenAsClient, type ClientListener } from '../client-engine/client-event.js';
import { knownScript } from '../client-engine/known-scripts.js';
import { overrideWidget } from '../client-engine/overrides.js';
import { setOnWidget } from '../client-engine/widget.js';
import { Component } from '../../core/component.js';
import { uiError } from '../../core/errors.js';
import { Page, type VariableResolver } from '../../core/page.js';
import { Clients, whenShown, type ClientResponse } from '../clients.js';
import { clientAttributes, setClientAttribute } from '../../widgets/native/dom-attributes.js';

const widgetListeners = new WeakMap<Component, Map<string, { script: string; listener: ClientListener }>>();

function compiled(script: string): () => unknown {
  const found = knownScript(script);
  if (!found) throw uiError('Script cannot be made from text at run time. Give it as literals, in the call.');
  return found;
}

type PopupOptions = [position?: string | null, x?: string | null, y?: string | null, last?: unknown];

function describePopup(popup: Component, [position, x, y, last]: PopupOptions, lastName: string): string {
  popup.id ||= popup.uuid;
  const options = Object.entries({ position, x, y, [lastName]: last }).filter(([, value]) => value != null);
  return [popup.id, ...options.map((option) => option.join('='))].join(', ');
}

const self = (methods: object): Component => methods as Component;

export class RareComponentMethods {
  /** The annotations of a property or, with null, of the component. */
  getAnnotations(property: string | null, name?: string): Annotation[] {
    const all = annotations.get(self(this)) ?? [];
    return all.filter((each) => each.property === property && (!name || each.name === name));
  }

  addAnnotation(property: string | null, name: string, values: Map<string, string[]> | null): void {
    annotate(self(this), property, name, Object.fromEntries(values ?? []));
  }

  /** There is nothing left to apply: the compiler gives a tag the defaults of its `<?component?>`. */
  applyProperties(): void {}

  getTemplateNames(): Set<string> {
    return new Set(self(this).templates?.keys());
  }

  hasAttributeOrFellow(name: string, recurse = false): boolean {
    return self(this).hasAttribute(name, recurse) || self(this).hasFellow(name, recurse);
  }

  isListenerAvailable(name: string, _asap?: boolean): boolean {
    return self(this).getEventListeners(name).length > 0;
  }

  setPageBefore(page: Page, reference: Component | null): void {
    page.insertBefore(self(this), reference);
  }

  getClientAttribute(name: string): unknown {
    return clientAttributes.get(self(this))?.get(name) ?? null;
  }

  getClientDataAttribute(name: string): unknown {
    return this.getClientAttribute(`data-${name}`);
  }

  /** The older name of `setClientAttribute`. */
  setWidgetAttribute(name: string, value: string | null): void {
    setClientAttribute(self(this), name, value);
  }

  getWidgetListener(name: string): string | null {
    return widgetListeners.get(self(this))?.get(name)?.script ?? null;
  }

  /** What `w:onClick` does. The script must be given as literals. Null removes it. */
  setWidgetListener(name: string, script: string | null): void {
    const listeners = widgetListeners.get(self(this)) ?? new Map();
    widgetListeners.set(self(this), listeners);
    unlistenAsClient(self(this), name, listeners.get(name)?.listener);
    listeners.delete(name);
    if (!script) return;
    listeners.set(name, { script, listener: compiled(script) });
    listenAsClient(self(this), name, listeners.get(name).listener);
  }

  /** What `w:setValue` does. The script must be given as literals. */
  setWidgetOverride(name: string, script: string): void {
    overrideWidget(self(this), name, compiled(script));
  }

  /** Sets a property of the widget, as client code would. */
  smartUpdate(name: string, value: unknown): void {
    whenShown(() => setOnWidget(self(this), name, value));
  }

  response(...args: [key: string, response: ClientResponse] | [response: ClientResponse]): void {
    Clients.response(...args);
  }

  setPopupAttributes(popup: Component, ...options: PopupOptions): void {
    Reflect.set(this, 'popup', describePopup(popup, options, 'type'));
  }

  setContextAttributes(popup: Component, ...options: PopupOptions): void {
    Reflect.set(this, 'context', describePopup(popup, options, 'type'));
  }

  setTooltipAttributes(popup: Component, ...options: PopupOptions): void {
    Reflect.set(this, 'tooltip', describePopup(popup, options, 'delay'));
  }

  isHorizontal(): boolean {
    return /^(?:horizontal|top|bottom)$/.test(Reflect.get(self(this), 'orient'));
  }

  isVertical(): boolean {
    return /^(?:vertical|left|right)$/.test(Reflect.get(self(this), 'orient'));
  }

  /** ZK 3's name for an attribute of the ID space, or a fellow. */
  getVariable(name: string, isLocal = false): unknown {
    return self(this).spaceOwner?.getAttributeOrFellow(name, !isLocal) ?? null;
  }

  containsVariable(name: string, isLocal = false): boolean {
    return this.getVariable(name, isLocal) !== null;
  }

  setVariable(name: string, value: unknown, _isLocal?: boolean): void {
    (self(this).spaceOwner ?? self(this)).setAttribute(name, value);
  }

  unsetVariable(name: string, _isLocal?: boolean): void {
    (self(this).spaceOwner ?? self(this)).removeAttribute(name);
  }
}

const page = (methods: object): Page => methods as Page;

export class RarePageMethods {
  getFirstRoot(): Component | null {
    return page(this).firstChild;
  }

  getLastRoot(): Component | null {
    return page(this).lastChild;
  }

  isAlive(): boolean {
    return !!page(this).page;
  }

  removeComponents(): void {
    for (const root of page(this).roots.toReversed()) root.detach();
  }

  addVariableResolver(resolver: VariableResolver): boolean {
    return !this.hasVariableResolver(resolver) && page(this).resolvers.push(resolver) > 0;
  }

  hasVariableResolver(resolver: VariableResolver): boolean {
    return page(this).resolvers.includes(resolver);
  }

  removeVariableResolver(resolver: VariableResolver): boolean {
    const { resolvers } = page(this);
    return resolvers.includes(resolver) && resolvers.splice(resolvers.indexOf(resolver), 1).length > 0;
  }

  /** What the page's variable resolvers give for a name. */
  getXelVariable(name: string): unknown {
    return resolveVariable(page(this), name) ?? null;
  }

  /** A variable of the page's scripts, or of those that a component sees. */
  getZScriptVariable(...args: [name: string] | [component: Component, name: string]): unknown {
    if (args.length === 1) return scriptVariables.get(page(this))?.[args[0]] ?? null;
    return lookup(new Scope(page(this)), ...args) ?? null;
  }
}

declare module '../../core/component.js' {
  interface Component extends RareComponentMethods {}
}

declare module '../../core/page.js' {
  // oxlint-disable-next-line no-unused-vars -- merging needs the class's type parameter
  interface Page<Ids> extends RarePageMethods {}
}

function methodsOf(type: { prototype: object }): PropertyDescriptorMap {
  const { constructor: _, ...methods } = Object.getOwnPropertyDescriptors(type.prototype);
  return methods;
}

export function useRareApi(): void {
  Object.defineProperties(Component.prototype, methodsOf(RareComponentMethods));
  Object.defineProperties(Page.prototype, methodsOf(RarePageMethods));
}

/** For the compiler. */
export const rareMembers = (): string[] =>
  [RareComponentMethods, RarePageMethods].flatMap((type) => Object.keys(methodsOf(type)));
