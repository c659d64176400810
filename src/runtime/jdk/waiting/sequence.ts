import { execution, reportError } from '../../core/execution.js';
import { resumeInPage } from '../../core/resume.js';
import { gateOf } from './gate.js';

/** An expression that asks this often in a row makes a new object to ask each time, and would never finish. */
export const MOST_TRIES = 20;

export function keepsAsking(): Error {
  return new Error(
    'An expression waits for a new object each time that it is evaluated. Keep the answer in a field.',
  );
}

/**
 * Steps that ZK runs one after another: the listeners of an event, the phases of a command, the building of markup.
 * They run at once until one of them starts Java that waits. The rest follow when that has finished, unless it failed.
 */
export class Sequence {
  /** The one whose step is running. */
  static #active: Sequence | undefined;
  static #count = 0;
  /** Those that are still waiting, with what settles at their end. */
  static readonly #unfinished = new Map<Sequence, Promise<void>>();

  readonly #number = ++Sequence.#count;
  #awaited: Promise<unknown>[] = [];
  #steps: (() => unknown)[] = [];

  static #within<Result>(sequence: Sequence | undefined, task: () => Result): Result {
    const outer = Sequence.#active;
    Sequence.#active = sequence;
    try {
      return task();
    } finally {
      Sequence.#active = outer;
    }
  }

  /** Runs code that itself waits for what it starts. */
  static apart<Result>(task: () => Result): Result {
    return Sequence.#within(undefined, task);
  }

  static run<Result>(steps: () => Result, isMarkup = false): Result {
    const sequence = new Sequence();
    let result: Result;
    try {
      result = Sequence.#within(sequence, steps);
    } catch (error) {
      // Running the step around it again would build the same components twice.
      throw isMarkup && error instanceof Promise
        ? new Error('This expression cannot wait for its value here')
        : error;
    }
    if (sequence.#awaited.length > 0) sequence.#continueLater();
    return result;
  }

  static step(task: () => unknown): void {
    const sequence = Sequence.#active;
    if (!sequence) task();
    else if (sequence.#awaited.length > 0) sequence.#steps.push(task);
    else sequence.#try(task, 1);
  }

  /** Puts off the later steps of the running sequence, and the later events of its page. */
  static waitFor(work: Promise<unknown>): void {
    if (Sequence.#active) Sequence.#active.#awaited.push(work);
    gateOf(execution.page)?.hold(work);
  }

  /** Gives a function that waits for all sequences which are begun from now on. */
  static fromNow(): () => Promise<unknown> {
    const last = Sequence.#count;
    return () =>
      Promise.all([...Sequence.#unfinished].flatMap(([one, end]) => (one.#number > last ? end : [])));
  }

  #try(task: () => unknown, tries: number): void {
    try {
      task();
    } catch (error) {
      if (!(error instanceof Promise)) throw error;
      if (tries > MOST_TRIES) throw keepsAsking();
      this.#awaited.push(error);
      this.#steps.push(() => this.#try(task, tries + 1));
    }
  }

  #continueLater(): void {
    const end = this.#finish();
    const over = end.catch(() => {}).then(() => void Sequence.#unfinished.delete(this));
    Sequence.#unfinished.set(this, end);
    Sequence.waitFor(over);
  }

  async #finish(): Promise<void> {
    const { page } = execution;
    while (this.#awaited.length > 0) {
      const outcomes = await resumeInPage(Promise.allSettled(this.#awaited.splice(0)));
      // Whoever started the work shows its failure.
      for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
      if (page && !page.page) return;
      while (this.#steps.length > 0 && this.#awaited.length === 0) this.#runNext();
    }
  }

  /** The steps that a step puts off come before those that were already waiting. */
  #runNext(): void {
    const [next, ...rest] = this.#steps.splice(0);
    try {
      Sequence.#within(this, () => this.#try(next, 1));
    } catch (error) {
      reportError(error);
      throw error;
    }
    this.#steps = this.#steps.concat(rest);
  }
}
