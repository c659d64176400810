import { locateError } from '../page/locate.js';
import { reads } from '../core/bean-properties.js';
import { order, reportError } from '../core/execution.js';
import { WholeDouble } from '../core/java-text.js';
import { Answers } from './answers.js';
import { lastRead, notifyNow, readWatched, type Binding } from './refresh.js';

const UNREAD = Symbol();
const DEEP = 3;

/**
 * What a value is compared by. A collection or a date may change in place, so its content counts.
 * With `depth`, so does that of other objects, for getters that make new ones at each call.
 */
function snapshot(value: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || !value || 'drawElement' in value) return value;
  if (value instanceof Date || value instanceof WholeDouble) return [value.valueOf()];
  const isCollection = Array.isArray(value) || value instanceof Set || value instanceof Map;
  if (!isCollection && !depth) return value;
  const parts =
    value instanceof Map
      ? [...value].flat()
      : Symbol.iterator in value
        ? [...(value as Iterable<unknown>)]
        : Object.values(value);
  return depth ? parts.map((part) => snapshot(part, depth - 1)) : parts;
}

function isSame(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  return (
    depth >= 0 &&
    Array.isArray(a) &&
    Array.isArray(b) &&
    a.length === b.length &&
    a.every((part, index) => isSame(part, b[index], depth - 1))
  );
}

/** ZK draws the rows of a notified list anew, and so asks those of their getters again that wait. */
function notifyItems(list: unknown): void {
  const items: unknown = Object(list).innerList ?? list;
  if (Array.isArray(items)) for (const item of items) notifyNow(item);
}

/** Calls `write` whenever `read` gives something new, or reads a property that was notified. */
export class Watcher implements Binding {
  #last: unknown = UNREAD;
  /** How deep values are compared; negative if no two reads agree, and undefined until an object was read. */
  #depth: number | undefined;
  #hasFailed = false;
  readonly #answers = new Answers();

  constructor(
    private readonly place: string,
    private readonly read: () => unknown,
    private readonly write: (value: unknown, isForced: boolean) => void,
  ) {}

  refresh(isForced = false): void {
    try {
      const value = this.#answers.during(() => readWatched(this.read), isForced);
      const mustWrite = isForced || lastRead.wasNotified;
      if (reads.ask && lastRead.wasNotified) notifyItems(value);
      if (this.#isNew(value) || mustWrite) this.write(value, mustWrite);
      this.#hasFailed = false;
    } catch (error) {
      const mustWrite = isForced || lastRead.wasNotified;
      if (error instanceof Promise) return order.retry?.(this, () => this.refresh(mustWrite));
      // It is tried again after every turn, but shown once.
      if (!this.#hasFailed) reportError(locateError(error, this.place));
      this.#hasFailed = true;
    }
  }

  #isNew(value: unknown): boolean {
    const last = this.#last;
    if (typeof value !== 'object' || !value) return !Object.is(last, (this.#last = value));
    const depth = (this.#depth ??= this.#depthFor(value));
    if (depth < 0) return typeof last !== 'object' || !last ? !!(this.#last = value) : false;
    this.#last = snapshot(value, depth);
    return !isSame(last, this.#last, depth && depth + 1);
  }

  #depthFor(value: object): number {
    lastRead.wasNotified = false;
    const again = this.#answers.during(this.read, false);
    return (
      [0, DEEP].find((depth) => isSame(snapshot(value, depth), snapshot(again, depth), depth && depth + 1)) ??
      -1
    );
  }
}
