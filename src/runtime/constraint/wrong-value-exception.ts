import type { Component } from '../core/component.js';
import { execution } from '../core/execution.js';
import { showWrongValue } from './wrong-value.js';

/** Refuses a value. Thrown from a listener, it stops the listener and shows its message beside the component. */
export class WrongValueException extends Error {
  override name = 'WrongValueException';
  readonly component: Component | null;

  constructor(message: string);
  constructor(component: Component | null, message: string);
  constructor(source: Component | string | null, message?: string) {
    super(typeof source === 'string' ? source : message);
    this.component = typeof source === 'string' ? null : source;
  }

  /** @internal */
  show(): void {
    const { component } = this;
    if (!component) execution.onError(this);
    else if (keepsErrors(component)) component.onWrongValue(this);
    else showWrongValue(component, this.message);
  }
}

/** Several wrong values, all shown at once. */
export class WrongValuesException extends WrongValueException {
  override name = 'WrongValuesException';

  constructor(readonly wrongValueExceptions: readonly WrongValueException[]) {
    super(wrongValueExceptions.map((error) => error.message).join('; '));
  }

  /** @internal */
  override show(): void {
    for (const error of this.wrongValueExceptions) error.show();
  }
}

function keepsErrors(component: object): component is { onWrongValue(error: WrongValueException): void } {
  return 'onWrongValue' in component;
}
