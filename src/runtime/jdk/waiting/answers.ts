import { reads } from '../../core/bean-properties.js';
import { execution, post, reportError } from '../../core/execution.js';
import { identityHash } from '../language/equality.js';
import { gateOf } from './gate.js';
import { keepsAsking, MOST_TRIES, Sequence } from './sequence.js';

/*
 * An expression cannot wait. When it calls a method that does, it is abandoned by throwing a promise,
 * and evaluated again once the answer is here. A binding then keeps that answer until it is notified.
 */

type Outcome = PromiseSettledResult<unknown>;

/** The calls on each object that have answered with a promise. */
const waitingCalls = new WeakMap<object, Set<string>>();

/** An expression may make its arguments anew each time, so they are told apart by what they hold. */
function describe(value: unknown, depth: number): string {
  if (typeof value !== 'object' || !value || value instanceof Date)
    return `${typeof value} ${String(value instanceof Date ? +value : value)}`;
  if ('drawElement' in value) return `#${identityHash(value)}`;
  if (depth === 0) return '…';
  const parts = Symbol.iterator in value ? [...(value as Iterable<unknown>)] : Object.values(value);
  const text =
    parts.length > 0 || Symbol.iterator in value
      ? parts.map((part) => describe(part, depth - 1))
      : value.toString?.();
  return `${value.constructor?.name}${JSON.stringify(text)}`;
}

/** Calls a method for an expression, or gives what the same call has answered. */
export function ask(target: unknown, method: object, args: readonly unknown[], call: () => unknown): unknown {
  const gate = gateOf(execution.page);
  if (!gate || !(target instanceof Object)) return call();
  const keyOf = (): string => `${identityHash(method)} ${describe(args, 3)}`;
  let started: unknown;
  if (!waitingCalls.get(target)?.has(keyOf())) {
    started = Sequence.apart(call);
    if (!(started instanceof Promise)) return started;
    waitingCalls.set(target, (waitingCalls.get(target) ?? new Set<string>()).add(keyOf()));
  }
  const key = keyOf();
  const shared = (): Outcome => {
    const answers = gate.answers.get(target) ?? new Map<string, unknown>();
    if (!answers.has(key)) {
      const coming = Promise.allSettled([started ?? Sequence.apart(call)]).then(([outcome]) =>
        answers.set(key, outcome),
      );
      gate.answers.set(target, answers.set(key, coming));
      gate.hold(coming);
    }
    if (answers.get(key) instanceof Promise) throw answers.get(key);
    return answers.get(key) as Outcome;
  };
  const outcome = (reads.answers?.get(target, key, shared) ?? shared()) as Outcome;
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value ?? null;
}

const tries = new WeakMap<object, { answers: unknown; count: number }>();

/** Has a binding read again. Its page is waiting for the answer, so what is posted now runs after that has come. */
export function retry(binding: object, read: () => void): void {
  const answers = gateOf(execution.page)?.answers;
  const count = tries.get(binding)?.answers === answers ? tries.get(binding)!.count + 1 : 1;
  tries.set(binding, { answers, count });
  if (count <= MOST_TRIES) return post(read);
  reportError(keepsAsking());
  // Comparing it after this turn would ask once more.
  Object.assign(binding, { refresh() {} });
}
