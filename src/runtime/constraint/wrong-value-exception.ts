import type { Component } from '../core/component.js';
import { execution } from '../core/execution.js';
import { showWrongValue } from './wrong-value.js';

/** Refuses a value. Thrown from a listener, it stops the listener and shows its message beside the component. */
export class WrongValueException extends Error {
  override name = 'WrongValueException';
  readonly component: Component | null;

  constructor(message: string | Error, cause?: Error);
  constructor(component: Component | null, message: string | Error, cause?: Error);
  constructor(...args: unknown[]) {
    const component = typeof args[0] === 'string' || args[0] instanceof Error ? null : args.shift();
    super(String(args[0] ?? ''), { cause: args.find((each) => each instanceof Error) });
    this.component = component as Component | null;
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
