import { reads } from '../core/bean-properties.js';
import { lastRead } from './refresh.js';

let epoch = 0;

/** Has every binding ask its costly getters again. */
export function forgetAnswers(): void {
  epoch++;
}

/**
 * What the costly getters on one binding's path last gave. A class names those in `static costly`. As in ZK, they are
 * asked when the binding first loads and when something on its path is notified, and not at each comparison.
 */
export class Answers {
  #known: WeakMap<object, Map<string, unknown>> | undefined;
  #epoch = epoch;

  /** Runs `read` with these answers standing in for the getters. */
  during(read: () => unknown, isForced: boolean): unknown {
    if (isForced || this.#epoch !== epoch) this.#known = undefined;
    this.#epoch = epoch;
    const outer = reads.answers;
    reads.answers = this;
    try {
      return read();
    } finally {
      reads.answers = outer;
    }
  }

  get(bean: object, key: string, ask: () => unknown): unknown {
    const byKey = (this.#known ??= new WeakMap()).get(bean) ?? new Map<string, unknown>();
    if (!byKey.has(key) || lastRead.wasNotified) this.#known.set(bean, byKey.set(key, ask()));
    return byKey.get(key);
  }
}
