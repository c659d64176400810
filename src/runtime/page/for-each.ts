import { toNumber } from '../core/convert.js';
import { ForEachStatus } from '../core/template.js';
import type { Scope } from './scope.js';

export interface Bounds {
  begin?: unknown;
  end?: unknown;
  step?: unknown;
}

/** What ZUML iterates for a value: a collection's elements, a map's entries, or else the value itself. */
export function itemsOf(value: unknown): readonly unknown[] {
  if (value == null) return [];
  if (Array.isArray(value)) return value;
  if (value instanceof Map)
    return [...value].map(([key, item]) => ({ key, value: item, toString: () => `${key}=${item}` }));
  return typeof value === 'object' && Symbol.iterator in value ? [...(value as Iterable<unknown>)] : [value];
}

/** The status of each round of a loop. Both bounds are inclusive. */
export function roundsOf(scope: Scope, items: readonly unknown[], bounds: Bounds): ForEachStatus[] {
  const [begin, end] = [bounds.begin, bounds.end].map((bound) => (bound == null ? null : toNumber(bound)));
  const step = Math.max(1, toNumber(bounds.step));
  const previous = (scope.variables.forEachStatus ?? null) as ForEachStatus | null;
  const rounds: ForEachStatus[] = [];
  for (
    let index = Math.max(0, begin ?? 0);
    index <= Math.min(end ?? Infinity, items.length - 1);
    index += step
  ) {
    const round = new ForEachStatus(items[index], index, items.length);
    round.begin = begin;
    round.end = end;
    round.step = step;
    round.previous = previous;
    rounds.push(round);
  }
  return rounds;
}

/** The scope for one round of a loop, in which its item and status have these names too. */
export function inRound(
  scope: Scope,
  status: ForEachStatus,
  itemName = 'each',
  statusName = 'forEachStatus',
): Scope {
  const variables: Record<string, unknown> = {
    __proto__: scope.variables,
    each: status.current,
    forEachStatus: status,
    [itemName]: status.current,
    [statusName]: status,
  };
  return scope.derive({ variables });
}

/** The `forEach` attribute. As in ZK, composers find `each` among the parent's attributes meanwhile. */
export function forEach(
  scope: Scope,
  parent: { attributes: Map<string, unknown> },
  value: unknown,
  bounds: Bounds,
  body: (scope: Scope, each: unknown, forEachStatus: ForEachStatus) => void,
): void {
  const { attributes } = parent;
  const outer = ['each', 'forEachStatus'].map((name) => [name, attributes.get(name)] as const);
  for (const forEachStatus of roundsOf(scope, itemsOf(value), bounds)) {
    const each = forEachStatus.current;
    attributes.set('each', each).set('forEachStatus', forEachStatus);
    body(inRound(scope, forEachStatus), each, forEachStatus);
  }
  for (const [name, old] of outer) {
    if (old === undefined) attributes.delete(name);
    else attributes.set(name, old);
  }
}
