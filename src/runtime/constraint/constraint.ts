import type { Component } from '../core/component.js';
import type { WrongValueException } from './wrong-value-exception.js';

/** Decides which values an input takes. */
export interface Constraint<Value = unknown> {
  /** Throws a `WrongValueException` to refuse the value. */
  validate(component: Component, value: Value): void;
}

/** A constraint that shows its errors itself, in place of the error box. */
export interface CustomConstraint {
  /** `error` is null when the value has become valid. */
  showCustomError(component: Component, error: WrongValueException | null): void;
}

/** A constraint with a part that is written as rules, such as `'no empty'`. That part is checked first. */
export interface ClientConstraint {
  readonly clientConstraint: string | null;
}

/** What the attribute `constraint` takes: rules as text, an object, or its `validate` method alone. */
export type ConstraintSource = string | Constraint<never> | Constraint<never>['validate'] | null;
