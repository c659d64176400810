import { callListener, type Event, type EventListener } from './event.js';
import { inPage, order, track } from './execution.js';
import { TreeNode } from './tree-node.js';

interface Registration {
  readonly listener: EventListener;
  readonly priority: number;
}

const NO_LISTENERS: readonly Registration[] = [];

/** The part of a component that takes events. */
export abstract class EventNode extends TreeNode {
  #listeners: Record<string, readonly Registration[]> | undefined;

  /** Listeners with a higher priority are called first; those with the same, in the order added. */
  addEventListener<E extends Event>(name: string, listener: EventListener<E>, priority?: number): boolean;
  addEventListener<E extends Event>(priority: number, name: string, listener: EventListener<E>): boolean;
  addEventListener(...args: unknown[]): boolean {
    if (typeof args[0] === 'number') args.push(args.shift());
    const [name, listener, priority = 0] = args as [string, EventListener, number?];
    const added = [...this.registrations(name), { listener, priority }];
    (this.#listeners ??= {})[name] = added.sort((a, b) => b.priority - a.priority);
    this.markChanged(name);
    return true;
  }

  removeEventListener<E extends Event>(name: string, listener: EventListener<E>): boolean {
    const registrations = this.registrations(name);
    const found = registrations.find((registration) => registration.listener === listener);
    if (found) this.#listeners![name] = registrations.filter((registration) => registration !== found);
    return !!found;
  }

  /** Whether the event would reach a listener or a method of that name. */
  isListening(name: string): boolean {
    return this.registrations(name).length > 0 || name in this;
  }

  /** Calls the listeners now, then the method named as the event. Widgets use `fire`. */
  dispatchEvent(event: Event): void {
    const { page } = this;
    inPage(page, () =>
      order.sequence(() => {
        for (const { listener } of this.registrations(event.name))
          order.step(() => event.propagatable && track(callListener(listener, event)));
        order.step(() => {
          const method: unknown = Reflect.get(this, event.name);
          if (event.propagatable && typeof method === 'function') track(method.call(this, event));
          if (page && page !== event.target && event.target === (this as EventNode))
            page.dispatchEvent(event);
        });
      }),
    );
  }

  /** @internal */
  registrations(name: string): readonly Registration[] {
    return this.#listeners?.[name] ?? NO_LISTENERS;
  }

  /** @internal The events that have had a listener. */
  get listenedEvents(): string[] {
    return this.#listeners ? Object.keys(this.#listeners) : [];
  }

  protected abstract markChanged(name: string): void;
}
