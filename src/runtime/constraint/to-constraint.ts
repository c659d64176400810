import type { Component } from '../core/component.js';
import type { ClientConstraint, Constraint, ConstraintSource } from './constraint.js';
import { SimpleConstraint } from './simple-constraint.js';
import { WrongValueException } from './wrong-value-exception.js';

export function toConstraint(source: ConstraintSource | undefined): Constraint | null {
  if (!source) return null;
  if (typeof source === 'string') return new SimpleConstraint(source);
  const constraint = typeof source === 'function' ? { validate: source } : source;
  if (!constraint.validate)
    throw new TypeError('A constraint is text, a function or an object with validate()');
  return constraint as Constraint;
}

/** Why the constraint refuses the value, or null if it does not. */
export function refusalOf(
  constraint: Constraint | null,
  input: Component,
  value: unknown,
): WrongValueException | null {
  // ZK takes script here, so rules come as a quoted string. Other script repeats what validate() checks.
  const script = (constraint as Partial<ClientConstraint> | null)?.clientConstraint;
  const rules = /^(?:(['"])(.*)\1|(no .*))$/s.exec(script ?? '');
  try {
    if (rules) new SimpleConstraint(rules[2] ?? rules[3]).validate(input, value);
    constraint?.validate(input, value);
    return null;
  } catch (error) {
    if (!(error instanceof WrongValueException)) throw error;
    return error.component ? error : new WrongValueException(input, error.message);
  }
}
