import { membersWith } from '../page/decorated-members.js';
import { execute, execution, order, post } from '../core/execution.js';
import { reads } from '../core/bean-properties.js';
import { DependsOn, NotifyChange } from './annotations.js';

/** Something that keeps a part of the page in step with data. */
export interface Binding {
  refresh(): void;
}

/** What the binders that are on a page do after each turn. */
const refreshers = new Set<() => void>();

const MOST_ROUNDS = 100;

/** The explicit notifications for the next round, and those of the round that is running. */
let waiting = new Map<unknown, Set<string>>();
let notified = new Map<unknown, Set<string>>();
let isFrameWanted = false;

function add(into: Map<unknown, Set<string>>, bean: unknown, property: string): void {
  const names = into.get(bean) ?? new Set();
  if (names.has(property)) return;
  into.set(bean, names.add(property));
  for (const { name, options } of bean instanceof Object ? membersWith(DependsOn, bean) : []) {
    if (options.flat().some((path) => path.split(/[.[]/)[0] === property)) add(into, bean, propertyOf(name));
  }
}

function propertyOf(member: string): string {
  return member.replace(/^(?:get|is|set)([A-Z])/, (_, first: string) => first.toLowerCase());
}

/** Makes the bindings that read these properties load again, whether or not the values changed. */
export function notify(bean: unknown, ...properties: string[]): void {
  for (const property of properties) add(waiting, bean, property === '.' ? '*' : property);
  post(() => {});
}

/** The same, for the bindings that the running round has yet to reach. */
export function notifyNow(bean: unknown): void {
  add(notified, bean, '*');
}

/** Acts on the `@NotifyChange` of a command or a setter. */
export function notifyAfter(bean: unknown, member: string): void {
  for (const { name, options } of bean instanceof Object ? membersWith(NotifyChange, bean) : []) {
    if (name === member || propertyOf(name) === member) notify(bean, ...options.flat());
  }
}

/** Whether the last `readWatched` touched a property that was notified. */
export const lastRead = { wasNotified: false };

function noteRead(target: unknown, key: unknown): void {
  const names = notified.get(target);
  if (names && (names.has('*') || names.has(String(key)))) lastRead.wasNotified = true;
}

/** Evaluates a binding's expression. Nothing is tracked unless something was notified. */
export function readWatched(read: () => unknown): unknown {
  lastRead.wasNotified = false;
  if (!notified.size) return read();
  reads.watcher = noteRead;
  try {
    const value = read();
    if (notified.get(value)?.has('*')) lastRead.wasNotified = true;
    return value;
  } finally {
    reads.watcher = undefined;
  }
}

function refreshEachFrame(): void {
  if (isFrameWanted || !execution.pending.size || typeof requestAnimationFrame === 'undefined') return;
  isFrameWanted = true;
  requestAnimationFrame(() => {
    isFrameWanted = false;
    execute(() => {});
  });
}

/** Compares every binding with its last value. It runs after each turn, and each frame while a listener is pending. */
function refreshAll(round: number): void {
  // While Java waits, its work is half done.
  if (order.isHeld?.()) return;
  if (waiting.size) order.changed?.();
  [notified, waiting] = [waiting, new Map()];
  if (round > MOST_ROUNDS) {
    if (round > MOST_ROUNDS + 1) return;
    throw new Error('The bindings form a cycle: loading them keeps changing what they read');
  }
  for (const refresh of refreshers) refresh();
  notified = new Map();
  refreshEachFrame();
}

export function startRefreshing(refresh: () => void): () => void {
  refreshers.add(refresh);
  execution.afterTurn.add(refreshAll);
  return () => refreshers.delete(refresh);
}
