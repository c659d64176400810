import type { Component } from './component.js';
import { Event } from './event.js';

/** Something opened or closed. `reference` is the component that a popup opened for. */
export class OpenEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly open: boolean,
    readonly reference: Component | null = null,
    readonly value: unknown = null,
  ) {
    super(name, target);
  }
}

/** An event that was passed on under another name or to another component. */
export class ForwardEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly origin: Event | null,
    data: unknown = null,
  ) {
    super(name, target, data);
  }
}

/** A component and its descendants were built from a page. */
export class CreateEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly arg: Record<string, unknown>,
  ) {
    super(name, target);
  }
}
