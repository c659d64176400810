import { binderOf } from '../../bind/binder.js';
import {
  isOpenToClient,
  listenToCommand,
  tellClient,
  unlistenToCommand,
} from '../../bind/client-commands.js';
import { GlobalCommandEvent, postGlobalCommand } from '../../bind/global-commands.js';
import type { Component } from '../../core/component.js';
import { execute } from '../../core/execution.js';
import { clientCommands } from '../clients.js';
import { findComponent } from './find-widget.js';
import { unwrap } from './widget.js';
import { WIDGET_METHODS } from './widget-members.js';

type Callback = (data: unknown) => void;

/** What `zkbind.$` gives: the way from client code to the view model around a component. */
class ClientBinder {
  constructor(private readonly component: Component) {}

  command(name: string, args?: object | null): this {
    return this.#send(name, args, (named) => binderOf(this.component).sendCommand(name, named));
  }

  globalCommand(name: string, args?: object | null): this {
    return this.#send(name, args, (named) =>
      postGlobalCommand(binderOf(this.component).queue, new GlobalCommandEvent(null, name, named)),
    );
  }

  after(name: string, callback: Callback): this {
    listenToCommand(binderOf(this.component), name, callback);
    return this;
  }

  unAfter(name: string, callback: Callback): this {
    unlistenToCommand(binderOf(this.component), name, callback);
    return this;
  }

  #send(
    name: string,
    args: object | null | undefined,
    run: (named: Record<string, unknown>) => unknown,
  ): this {
    const named = Object.fromEntries(Object.entries(args ?? {}).map(([key, value]) => [key, unwrap(value)]));
    if (isOpenToClient(binderOf(this.component), name)) execute(() => run(named), this.component.page);
    else
      console.warn(
        `The command "${name}" is ignored, as in ZK: name it in the view model's @ToServerCommand.`,
      );
    return this;
  }
}

function clientBinder(query: unknown): ClientBinder | undefined {
  const component = findComponent(query);
  return component ? new ClientBinder(component) : undefined;
}

/** Gives client code `zkbind.$`, and widgets `$binder`. */
export function useClientBinder(): void {
  clientCommands.send = (component, name, data) => tellClient(binderOf(component), name, data);
  WIDGET_METHODS.$binder = clientBinder;
  Object.assign(globalThis, { zkbind: { $: clientBinder } });
}
