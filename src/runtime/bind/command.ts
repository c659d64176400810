import { at } from '../page/locate.js';
import type { Component } from '../core/component.js';
import type { Event } from '../core/event.js';
import { plain } from '../core/java-text.js';
import { binderOf } from './binder.js';
import { plainArguments, type NamedArguments } from './context.js';
import { GlobalCommandEvent, postGlobalCommand } from './global-commands.js';

export type Call = (event: Event) => readonly [name: unknown, positional: unknown[], named: NamedArguments];

/** `@command` and `@global-command`. The global one follows the other, and only if that passed validation. */
export function command(
  component: Component,
  eventName: string,
  place: string,
  local: Call | null,
  global?: Call,
): void {
  const run = (event: Event): void => {
    const binder = binderOf(component);
    const sendGlobal = (): void => {
      const [name, positional, named] = global?.(event) ?? [null, [], {}];
      if (!name) return;
      const sent = new GlobalCommandEvent(binder.view, String(name), plainArguments(named), event);
      sent.positional = positional.map(plain);
      postGlobalCommand(binder.queue, sent);
    };
    const [name, positional, named] = local?.(event) ?? [null, [], {}];
    if (name) binder.runCommand(component, String(name), positional.map(plain), named, event, sendGlobal);
    else sendGlobal();
  };
  component.addEventListener(eventName, (event) => at(place, () => run(event)));
}
