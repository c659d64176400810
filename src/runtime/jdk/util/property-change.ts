import { same } from '../language/equality.js';
import { callFunction } from '../language/invoke.js';
import type { Dynamic } from '../language/types.js';

export class EventObject {
  constructor(readonly source: unknown) {}
}

export class PropertyChangeEvent extends EventObject {
  constructor(
    source: unknown,
    readonly propertyName: string,
    readonly oldValue: unknown,
    readonly newValue: unknown,
  ) {
    super(source);
  }
}

export interface PropertyChangeListener {
  propertyChange(event: PropertyChangeEvent): void;
}

/** Tells listeners of the changes to a bean's properties. */
export class PropertyChangeSupport {
  /** A listener to all properties has no name. */
  #listeners: [name: string | undefined, listener: PropertyChangeListener][] = [];

  constructor(private readonly source: unknown) {}

  addPropertyChangeListener(listener: PropertyChangeListener): void;
  addPropertyChangeListener(name: string, listener: PropertyChangeListener): void;
  addPropertyChangeListener(...args: Dynamic[]): void {
    if (args.at(-1)) this.#listeners.push([args.at(-2), args.at(-1)]);
  }

  removePropertyChangeListener(listener: PropertyChangeListener): void;
  removePropertyChangeListener(name: string, listener: PropertyChangeListener): void;
  removePropertyChangeListener(...args: Dynamic[]): void {
    const at = this.#listeners.findIndex(
      ([name, listener]) => name === args.at(-2) && same(listener, args.at(-1)),
    );
    if (at >= 0) this.#listeners.splice(at, 1);
  }

  #named(wanted: string | undefined): PropertyChangeListener[] {
    return this.#listeners.filter(([name]) => name === wanted).map(([, listener]) => listener);
  }

  getPropertyChangeListeners(name?: string): PropertyChangeListener[] {
    return name === undefined ? this.#listeners.map(([, listener]) => listener) : this.#named(name);
  }

  hasListeners(name: string): boolean {
    return this.#named(undefined).length + this.#named(name).length > 0;
  }

  firePropertyChange(event: PropertyChangeEvent): void;
  firePropertyChange(name: string, oldValue: unknown, newValue: unknown): void;
  firePropertyChange(first: Dynamic, oldValue?: unknown, newValue?: unknown): void {
    const event =
      first instanceof PropertyChangeEvent
        ? first
        : new PropertyChangeEvent(this.source, first, oldValue, newValue);
    if (event.oldValue != null && same(event.oldValue, event.newValue)) return;
    for (const listener of [...this.#named(undefined), ...this.#named(event.propertyName)])
      callFunction(listener, 'propertyChange', event);
  }
}
