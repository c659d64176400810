import { mounted } from '../../page/mount.js';
import { afterDraw } from '../../core/batch.js';
import { Component } from '../../core/component.js';
import { Event, type EventListener } from '../../core/event.js';
import { attempt, fire } from '../../core/execution.js';
import { whenDrawn } from '../../widgets/native/when-drawn.js';
import { DOM_EVENTS } from './vocabulary.js';
import { unwrap, widgetOf, type Widget } from './widget.js';

/** What ZK copies from a DOM event to its own. */
const DOM_DETAILS = 'pageX pageY which key keyCode charCode altKey ctrlKey shiftKey metaKey'.split(' ');

/** `zk.Event` */
export class ClientEvent {
  readonly currentTarget: Widget | null;
  domEvent: globalThis.Event | undefined;
  domTarget: EventTarget | null = null;
  stopped = false;

  constructor(
    readonly target: Widget | null,
    readonly name: string,
    readonly data: unknown = null,
  ) {
    this.currentTarget = target;
  }

  /** The event with which a widget hears of a DOM event. */
  static of(component: Component, name: string, source?: globalThis.Event, data?: unknown): ClientEvent {
    const details = Object.fromEntries(DOM_DETAILS.map((key) => [key, Reflect.get(source ?? {}, key)]));
    const event = new ClientEvent(widgetOf(component), name, data ?? details);
    return Object.assign(event, details, { domEvent: source, domTarget: source?.target ?? null });
  }

  /** Keeps the event from other listeners and from the browser. The options choose among those. */
  stop(options?: { dom?: boolean; au?: boolean; propagation?: boolean }): void {
    if (!options || options.au || options.propagation) this.stopped = true;
    if (!options || options.dom) this.domEvent?.preventDefault();
  }
}

/** `zAu.send`: the listeners of the page hear the event. One without a widget goes to every root. */
export function send({ target, name, data }: ClientEvent): void {
  const component = unwrap(target);
  const isOwn = component instanceof Component && component !== component.page;
  const receivers = isOwn ? [component] : [...mounted.keys()].flatMap((page) => page.roots);
  // The value of an input's event is the input's, and that of a click is its position.
  const fields: object = data?.constructor === Object ? data : {};
  for (const receiver of receivers) {
    const event = new Event(name, receiver, data);
    if (name === 'onChange' && 'value' in fields) Reflect.set(receiver, 'value', fields.value);
    if (name === 'onCheck' && typeof data === 'boolean') Reflect.set(receiver, 'checked', data);
    fire(Object.assign(event, name === 'onCheck' ? { checked: data } : { ...fields, ...event }));
  }
}

type Handler = (this: unknown, event: ClientEvent) => unknown;

/** A function, an object with a method named as the event, or an object and a function to call on it. */
export type ClientListener = Handler | Widget | [owner: unknown, handler: Handler];

/** The DOM events that only client code can listen to. */
const ONLY_CLIENT = /^on(?:Key|Paste|Mouse(?!Over|Out))/;

const removers = new WeakMap<Component, { name: string; key: unknown; remove(): void }[]>();

const keyOf = (listener: ClientListener): unknown => (Array.isArray(listener) ? listener[1] : listener);

/** Calls a listener in any of its forms. */
export function callClientListener(listener: ClientListener, self: unknown, event: ClientEvent): void {
  if (typeof listener === 'function') listener.call(self, event);
  else if (Array.isArray(listener)) listener[1].call(listener[0], event);
  else (listener[event.name] as Handler).call(listener, event);
}

/** `w:onClick` and the like. It runs before other listeners, which `event.stop()` keeps from running. */
export function listenAsClient(component: Component, name: string, listener: ClientListener): void {
  let isActive = true;
  const run = (event: ClientEvent): boolean => {
    if (isActive) callClientListener(listener, widgetOf(component), event);
    return event.stopped;
  };
  const runBare = (): void => attempt(() => run(ClientEvent.of(component, name)));
  const heard: EventListener = (event) => {
    const { name: _, target: __, data, ...details } = event;
    const client = ClientEvent.of(component, name, globalThis.event, data ?? event);
    if (run(Object.assign(client, details))) event.stopPropagation();
  };
  const type = ONLY_CLIENT.test(name) && DOM_EVENTS[name.slice(2)];
  const heardInDom = (source: globalThis.Event): void =>
    attempt(() => run(ClientEvent.of(component, name, source)) && source.stopPropagation());

  if (name === 'onBind') whenDrawn(component, () => afterDraw(runBare));
  else if (name === 'onUnbind') whenDrawn(component, () => component.onUndraw(runBare));
  else if (type) whenDrawn(component, (element) => element.addEventListener(type, heardInDom, true));
  else component.addEventListener(name, heard, Number.MAX_VALUE);
  const remove = (): void => {
    isActive = false;
    component.removeEventListener(name, heard);
  };
  removers.set(component, [...(removers.get(component) ?? []), { name, key: keyOf(listener), remove }]);
}

export function unlistenAsClient(component: Component, name: string, listener: ClientListener): void {
  for (const each of removers.get(component) ?? []) {
    if (each.name === name && each.key === keyOf(listener)) each.remove();
  }
}
