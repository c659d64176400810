import { flush } from '../../core/batch.js';
import type { Component } from '../../core/component.js';
import { fire } from '../../core/execution.js';
import { SelectEvent } from '../../widgets/base/select-event.js';
import { InputEvent } from '../../widgets/input/events.js';
import { ClientEvent, listenAsClient, send, unlistenAsClient, type ClientListener } from './client-event.js';
import { builtInMember, setOnWidget, widgetOf, wrap } from './widget.js';

/** The element as it is once the changes so far are drawn, since ZK's widgets draw theirs at once. */
export function currentElement(component: Component): HTMLElement | null {
  flush();
  return component.element;
}

function inputNode(component: Component): HTMLInputElement | null {
  const element = currentElement(component);
  const input = element?.matches('input,textarea') ? element : element?.querySelector('input,textarea');
  return (input ?? null) as HTMLInputElement | null;
}

/** A part of the widget by ZK's name for it. The markup is our own, so the root stands in for what it lacks. */
function part(component: Component, name?: string): Element | null {
  const element = currentElement(component);
  if (!element || !name) return element;
  if (name === 'real') return inputNode(component) ?? element;
  const names: Record<string, string> = { cave: 'content', btn: 'button', pp: 'popup', cap: 'header' };
  const found = element.querySelector(`.z-${component.tag}-${names[name] ?? CSS.escape(name)}`);
  return found ?? (name === 'cave' ? element : null);
}

/** Tells listeners of the text that script put into an input, with a setter or in the DOM. */
function fireOnChange(component: Component): void {
  const text = inputNode(component)?.value ?? '';
  Reflect.set(component, 'text', text);
  fire(new InputEvent('onChange', component, text));
}

function selectItem(box: Component, item: Component, options?: Record<string, boolean>): void {
  Reflect.set(box, 'selectedItem', item);
  const event = new SelectEvent('onSelect', box, new Set([item]), item);
  if (Reflect.get(box, 'model')) event.selectedObjects = new Set([Reflect.get(item, 'value')]);
  if (options?.sendOnChange) fire(new InputEvent('onChange', box, Reflect.get(box, 'text')));
  if (options?.sendOnSelect) fire(event);
}

/** `$supers(Class, 'name', arguments)`, where the class is optional. */
function callBuiltIn(component: Component, args: unknown[], isListed: boolean): unknown {
  const [name, ...rest] = typeof args[0] === 'string' ? args : args.slice(1);
  const method = builtInMember(component, String(name));
  const given = isListed ? Array.from((rest[0] ?? []) as unknown[]) : rest;
  return typeof method === 'function' ? method(...given) : undefined;
}

type Listeners = Record<string, ClientListener>;

/** The methods of ZK's client widgets that components lack. */
export const WIDGET_METHODS: Record<string, (component: Component, ...args: never[]) => unknown> = {
  $n: part,
  $n_: part,
  $f: (component, id?: string, recurse?: boolean) =>
    id
      ? component.getFellowIfAny(id, recurse)
      : new Proxy({}, { get: (_, name) => wrap(component.getFellowIfAny(String(name))) }),
  $o: (component) => component.spaceOwner,
  $s: (component, name: string) => `${Reflect.get(component, 'zclass')}-${name}`,
  $super: (component, ...args) => callBuiltIn(component, args, false),
  $supers: (component, ...args) => callBuiltIn(component, args, true),
  $instanceof: (component, ...types: { isInstance(widget: unknown): boolean }[]) =>
    types.some((type) => type.isInstance(component)),
  getInputNode: inputNode,
  getCaveNode: (component) => part(component, 'cave'),
  getChildAt: (component, index: number) => component.children[index],
  getChildIndex: (component) => component.holder?.children.indexOf(component) ?? -1,
  isRealVisible: (component) => !!currentElement(component)?.checkVisibility(),
  isListen: (component, name: string) => component.isListening(name),
  show: (component) => Reflect.set(component, 'visible', true) && component,
  hide: (component) => Reflect.set(component, 'visible', false) && component,
  scrollIntoView: (component) => currentElement(component)?.scrollIntoView({ block: 'nearest' }),
  rerender: (component) => component.redraw(),
  get: (component, name: string) => Reflect.get(component, name) ?? widgetOf(component)[name],
  set: setOnWidget,
  smartUpdate: (component, name: string, value: unknown) => void Reflect.set(component, name, value),
  fire: (component, name: string, data?: unknown) => send(new ClientEvent(widgetOf(component), name, data)),
  fireOnChange,
  updateChange_: fireOnChange,
  listen(component, listeners: Listeners) {
    for (const [name, listener] of Object.entries(listeners)) listenAsClient(component, name, listener);
    return component;
  },
  unlisten(component, listeners: Listeners) {
    for (const [name, listener] of Object.entries(listeners)) unlistenAsClient(component, name, listener);
    return component;
  },
  _select: selectItem,
  _updateHoverImage: (component) => component.redraw(),
};

/** Their fields that components lack, or have with another meaning. */
export const WIDGET_GETTERS: Record<string, (component: Component) => unknown> = {
  desktop: (component) => (component.element?.isConnected ? component.page : null),
  nChildren: (component) => component.children.length,
  widgetName: (component) => component.tag,
};
