import type { Component } from './component.js';

/** Something that happened to a component, or a message on a queue. */
export class Event<Data = unknown> {
  /** False once a listener has called `stopPropagation`. */
  propagatable = true;

  constructor(
    readonly name: string,
    readonly target: Component | null = null,
    readonly data: Data = null as Data,
  ) {}

  /** Keeps the event from the listeners that have not had it yet. */
  stopPropagation(): void {
    this.propagatable = false;
  }
}

/** A function, or an object with `onEvent`. It may return a promise. */
export type EventListener<E extends Event = Event> = ((event: E) => unknown) | { onEvent(event: E): unknown };

export function callListener<E extends Event>(listener: EventListener<E>, event: E): unknown {
  return typeof listener === 'function' ? listener(event) : listener.onEvent(event);
}
