import { checkRule, type Checked } from '../../../constraint/check-rule.js';
import type { Constraint } from '../../../constraint/constraint.js';
import { SimpleConstraint } from '../../../constraint/simple-constraint.js';
import { fromWallClock } from '../../../format/time-zone.js';

/** Tells which days a constraint's rules allow. A constraint of the application's own is asked only on a choice. */
export function dayFilter(
  constraint: Constraint | null,
  owner: Checked,
  zone: string,
): (wall: Date) => boolean {
  const rules = constraint instanceof SimpleConstraint ? constraint.rules : [];
  return (wall) =>
    rules.every((rule) => rule.kind === 'time' || !checkRule(rule, fromWallClock(wall, zone), owner));
}
