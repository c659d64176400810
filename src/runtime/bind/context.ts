import type { Component } from '../core/component.js';
import type { Event } from '../core/event.js';
import { execution } from '../core/execution.js';
import { plain } from '../core/java-text.js';
import { cookies, headers, queryValues } from '../page/request.js';
import type { Binder } from './binder.js';

export type NamedArguments = Record<string, unknown>;

/** What a command, a converter or a validator is told about its call. */
export class BindContext {
  /** The arguments of the page that was being built, for `@Init` and `@AfterCompose`. */
  readonly arg: NamedArguments = execution.arg ?? {};

  constructor(
    readonly binder: Binder,
    /** The component that the binding is on. */
    readonly component: Component,
    private readonly args: NamedArguments = {},
    readonly command: string | null = null,
    readonly event: Event | null = null,
  ) {}

  /** The component that has the view model. */
  get view(): Component {
    return this.binder.view;
  }

  get commandName(): string | null {
    return this.command;
  }

  get triggerEvent(): Event | null {
    return this.event;
  }

  /** The query string, by name. */
  get query(): Record<string, string> {
    return Object.fromEntries([...queryValues()].map(([name, [first]]) => [name, first]));
  }

  get cookies(): Record<string, string> {
    return Object.fromEntries([...cookies().values()].map(({ name, value }) => [name, value]));
  }

  /** The few headers that a browser knows of itself, such as `user-agent`. */
  get headers(): Record<string, string> {
    return Object.fromEntries(headers());
  }

  getCommandArg(name: string): unknown {
    return plain(this.args[name] ?? null);
  }

  getBindingArg(name: string): unknown {
    return this.getCommandArg(name);
  }

  getConverterArg(name: string): unknown {
    return this.getCommandArg(name);
  }

  getValidatorArg(name: string): unknown {
    return this.getCommandArg(name);
  }
}

export function plainArguments(
  args: NamedArguments | Map<string, unknown> | null | undefined,
): NamedArguments {
  return Object.fromEntries(
    (args instanceof Map ? [...args] : Object.entries(args ?? {})).map(([name, value]) => [
      name,
      plain(value),
    ]),
  );
}
