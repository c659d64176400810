import type { Component } from '../core/component.js';
import { Event } from '../core/event.js';
import type { Binder } from './binder.js';
import type { NamedArguments } from './context.js';

/** ZK's name for all that a binder can do. */
export interface BinderCtrl extends Binder {}

/** The queue that a binder listens on unless it names another. */
export const BinderCtrl = { DEFAULT_QUEUE_NAME: '$ZKBIND_DEFQUE$', DEFAULT_QUEUE_SCOPE: 'desktop' };

/** A global command on its way. A composer hears it by subscribing to the binders' queue, and may publish one there. */
export class GlobalCommandEvent extends Event {
  /** @internal The arguments that have no name. */
  positional: unknown[] = [];
  readonly args: Map<string, unknown>;

  constructor(
    target: Component | null,
    readonly command: string,
    args?: NamedArguments | Map<string, unknown> | null,
    readonly triggerEvent: Event | null = null,
  ) {
    super('onGlobalCommand', target);
    this.args = args instanceof Map ? args : new Map(Object.entries(args ?? {}));
  }
}

/** Tells one queue from all others. */
export function queueKey(name: string | null, scope?: string | null): string {
  return `${scope || 'desktop'} ${name || '$ZKBIND_DEFQUE$'}`;
}

/** Binders and event queues, each of which a page carries only if it uses them, meet here. */
export const commandReceivers = new Set<(queue: string, event: GlobalCommandEvent) => void>();

export function postGlobalCommand(queue: string, event: GlobalCommandEvent): void {
  for (const receive of commandReceivers) receive(queue, event);
}
