// Drives components as a user would, without a browser.
import type { Component } from './core/component.js';
import { Event } from './core/event.js';
import { execute, execution } from './core/execution.js';
import { drain } from './core/loading.js';
import { MouseEvent } from './core/mouse.js';
import { Components } from './zk/components.js';
import { SelectEvent } from './widgets/base/select-event.js';
import type { Checkbox } from './widgets/input/checkbox/checkbox.js';
import { CheckEvent, InputEvent } from './widgets/input/events.js';

/** Does what a user could, and waits for the listeners. It rejects with their first error. */
async function act(component: Component | null, action: (component: Component) => void): Promise<void> {
  if (!component?.page) throw new Error('The component is on no page');
  if (Reflect.get(component, 'disabled') === true || !Components.isRealVisible(component)) {
    throw new Error(`A user cannot reach this <${component.tag}>: it is disabled or hidden`);
  }
  const errors: unknown[] = [];
  const { onError } = execution;
  execution.onError = (error) => errors.push(error);
  try {
    execute(() => action(component), component.page);
    await drain(execution.pending);
  } finally {
    execution.onError = onError;
  }
  if (errors.length) throw errors[0];
}

export function click(component: Component | null): Promise<void> {
  return act(component, (target) => target.dispatchEvent(new MouseEvent('onClick', target)));
}

/** Replaces an input's text and leaves it. If the text breaks a constraint, the input has an `errorMessage`. */
export function type(input: Component | null, text: string): Promise<void> {
  return act(input, (target) => {
    const previousValue: unknown = Reflect.get(target, 'rawValue');
    Reflect.set(target, 'text', text);
    target.dispatchEvent(new InputEvent('onChange', target, text, previousValue));
  });
}

export function check(checkbox: Component | null, checked = true): Promise<void> {
  return act(checkbox, (target) => {
    (target as Checkbox).checked = checked;
    target.dispatchEvent(new CheckEvent('onCheck', target, checked));
  });
}

/** Chooses the item at `index` of a listbox, a combobox or the like. */
export function select(list: Component | null, index: number): Promise<void> {
  return act(list, (target) => {
    Reflect.set(target, 'selectedIndex', index);
    const item = Reflect.get(target, 'selectedItem') as Component | null;
    target.dispatchEvent(new SelectEvent('onSelect', target, new Set(item ? [item] : [])));
  });
}

/** Sends any other event, such as `onOK`. */
export function send(component: Component | null, name: string, data?: unknown): Promise<void> {
  return act(component, (target) => target.dispatchEvent(new Event(name, target, data ?? null)));
}
