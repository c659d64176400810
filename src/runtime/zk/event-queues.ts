import { commandReceivers, GlobalCommandEvent, postGlobalCommand } from '../bind/global-commands.js';
import { callListener, Event, type EventListener } from '../core/event.js';
import { execution, inPage, post } from '../core/execution.js';
import type { Page } from '../core/page.js';
import { deserialize } from './session/deserialize.js';
import { serialize } from './session/serialize.js';

interface Subscription {
  readonly listener: EventListener;
  readonly callback: EventListener | undefined;
  readonly page: Page | null;
}

/** Anything with `message` events whose data is text: a `WebSocket` or an `EventSource`. */
type MessageSource = Pick<EventTarget, 'addEventListener' | 'removeEventListener'>;

function readJson(text: string): Event {
  const { name = 'onMessage', data = null } = JSON.parse(text) as { name?: string; data?: unknown };
  return new Event(name, null, data);
}

/** Carries events between parts of a page that do not know each other; beyond the desktop scope, between tabs too. */
export class EventQueue<E extends Event = Event> {
  #subscriptions: Subscription[] = [];
  #channel: BroadcastChannel | undefined;
  readonly #pages = new WeakSet<Page>();
  #isClosed = false;

  /** @internal `key` is the queue's scope and name. */
  constructor(private readonly key: string) {}

  /** Empty for a queue that stays in this tab. */
  get #channelName(): string {
    return this.key.startsWith('desktop ') ? '' : `zulc ${this.key}`;
  }

  /** The listeners are called after the one that is running. Other tabs get a copy of the name and the data. */
  publish(event: E): void {
    if (event instanceof GlobalCommandEvent) return postGlobalCommand(this.key, event);
    this.deliver(event);
    if (!this.#channelName) return;
    const channel = this.#channel ?? new BroadcastChannel(this.#channelName);
    channel.postMessage({ name: event.name, data: serialize(event.data) });
    if (channel !== this.#channel) channel.close();
  }

  /** The subscription ends with the page that made it. `callback` is called when `listener` has finished. */
  subscribe(listener: EventListener<E>, callback?: EventListener<E> | boolean): void {
    const { page } = execution;
    const after = typeof callback === 'boolean' ? undefined : (callback as EventListener | undefined);
    this.#keep([...this.#subscriptions, { listener: listener as EventListener, callback: after, page }]);
    if (!page || this.#pages.has(page)) return;
    this.#pages.add(page);
    page.whileAttached(() => () => this.#keep(this.#subscriptions.filter((each) => each.page !== page)));
  }

  unsubscribe(listener: EventListener<E>): boolean {
    const was = this.isSubscribed(listener);
    this.#keep(this.#subscriptions.filter((each) => each.listener !== listener));
    return was;
  }

  isSubscribed(listener: EventListener<E>): boolean {
    return this.#subscriptions.some((each) => each.listener === listener);
  }

  /**
   * Delivers each message of `source` in this tab, until the returned function is called.
   * Without `toEvent`, a message is JSON with a `name` and `data`.
   */
  feedFrom(source: MessageSource, toEvent: (text: string) => Event = readJson): () => void {
    const receive = (message: globalThis.Event): void =>
      post(() => this.deliver(toEvent((message as MessageEvent).data)));
    source.addEventListener('message', receive);
    return () => source.removeEventListener('message', receive);
  }

  get closed(): boolean {
    return this.#isClosed;
  }

  close(): void {
    this.#isClosed = true;
    this.#keep([]);
  }

  /** @internal Calls the listeners in this tab. */
  deliver(event: Event): void {
    for (const subscription of this.#subscriptions) {
      const { listener, callback, page } = subscription;
      const deliver = (): unknown => {
        if (!this.#subscriptions.includes(subscription)) return undefined;
        const result = callListener(listener, event);
        return callback
          ? Promise.resolve(result).then(() => inPage(page, () => callListener(callback, event)))
          : result;
      };
      post(deliver, 0, page);
    }
  }

  /** The channel is open only while somebody listens, so that it keeps no page or process alive. */
  #keep(subscriptions: Subscription[]): void {
    this.#subscriptions = subscriptions;
    if (!subscriptions.length) {
      this.#channel?.close();
      this.#channel = undefined;
    } else if (this.#channelName && !this.#channel) {
      this.#channel = new BroadcastChannel(this.#channelName);
      this.#channel.onmessage = ({ data }) =>
        this.deliver(new Event(data.name, null, deserialize(data.data)));
    }
  }
}

const queues = new Map<string, EventQueue>();

function deliverGlobalCommand(key: string, event: GlobalCommandEvent): void {
  queues.get(key)?.deliver(event);
}

/** ZK also takes the session or the application itself for its scope. */
function keyOf(name: string, scope: unknown): string {
  const isObject = typeof scope === 'object' && scope !== null;
  const word = isObject
    ? 'invalidate' in scope
      ? 'session'
      : 'application'
    : typeof scope === 'string'
      ? scope
      : 'desktop';
  return `${word} ${name}`;
}

function lookup<E extends Event = Event>(name: string, scope?: string | object, create?: true): EventQueue<E>;
function lookup<E extends Event = Event>(
  name: string,
  scope: string | object | boolean,
  create?: boolean,
): EventQueue<E> | null;
function lookup(name: string, scope?: unknown, create = scope !== false): EventQueue | null {
  const key = keyOf(name, scope);
  if (create && !queues.has(key)) queues.set(key, new EventQueue(key));
  commandReceivers.add(deliverGlobalCommand);
  return queues.get(key) ?? null;
}

export const EventQueues = {
  DESKTOP: 'desktop',
  GROUP: 'group',
  SESSION: 'session',
  APPLICATION: 'application',
  /** The queue of that name in that scope, by default the desktop's. It is made if there is none, unless `create` is false. */
  lookup,
  exists: (name: string, scope?: string): boolean => queues.has(keyOf(name, scope)),
  remove(name: string, scope?: string): boolean {
    queues.get(keyOf(name, scope))?.close();
    return queues.delete(keyOf(name, scope));
  },
};
