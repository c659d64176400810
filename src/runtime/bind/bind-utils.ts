import type { NamedArguments } from './context.js';
import { GlobalCommandEvent, postGlobalCommand, queueKey } from './global-commands.js';
import { notify } from './refresh.js';

export const BindUtils = {
  /**
   * Brings the page up to date after a change from a timer or a socket, and reloads the named properties even if
   * their values are the same. ZK's form, with a queue's name and scope first, works too.
   */
  postNotifyChange(
    ...args:
      | [bean: object, ...properties: string[]]
      | [queue: string | null, scope: string | null, bean: object, ...properties: string[]]
  ): void {
    const [bean, ...properties] = args.slice(args[0] instanceof Object ? 0 : 2);
    notify(bean, ...(properties.flat() as string[]));
  },

  /** Sends a global command to the view models on a queue; with null, to those on the default queue. */
  postGlobalCommand(
    queueName: string | null,
    scope: string | null,
    name: string,
    args?: NamedArguments | Map<string, unknown> | null,
  ): void {
    postGlobalCommand(queueKey(queueName, scope), new GlobalCommandEvent(null, name, args));
  },
};
