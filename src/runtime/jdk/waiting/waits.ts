import { reads } from '../../core/bean-properties.js';
import { attempt, execution, inPage, order, reportError } from '../../core/execution.js';
import type { Page } from '../../core/page.js';
import { resumeInPage } from '../../core/resume.js';
import type { Dynamic } from '../language/types.js';
import { ask, retry } from './answers.js';
import { gateOf } from './gate.js';
import { Sequence } from './sequence.js';

/** The page of each promise that waiting Java gave, for a failure that nobody awaits. */
const pagesOf = new WeakMap<object, Page | null>();
const waitingFunctions = new WeakSet<object>();
let lateResult: (() => unknown) | undefined;

/** Makes pages keep ZK's order around Java that waits. Until this is called, they carry none of that. */
export function enableWaiting(): void {
  if (reads.ask) return;
  reads.ask = ask;
  Object.assign(order, {
    serve(task, page = execution.page, event) {
      if (!gateOf(page)?.takes(task, event)) attempt(() => Sequence.run(task), page);
    },
    sequence: Sequence.run,
    step: Sequence.step,
    isHeld: () => gateOf(execution.page)?.isClosed === true,
    changed: () => gateOf(execution.page)?.forgetAnswers(),
    retry,
    resultLater: (read) => (lateResult = read),
  } satisfies Required<typeof order>);
  globalThis.addEventListener?.('unhandledrejection', (event) => {
    if (!pagesOf.has(event.promise)) return;
    event.preventDefault();
    inPage(pagesOf.get(event.promise), () => reportError(event.reason));
  });
}

/** Marks an async method or function as Java that waits: until it has finished, its page's later events wait in order. */
export function waits<F extends (...args: Dynamic[]) => Promise<unknown>>(body: F, _context?: unknown): F {
  enableWaiting();
  // A method has no prototype, by which `invoke` tells a lambda from a class.
  const { marked } = {
    marked(this: unknown, ...args: unknown[]): Promise<unknown> {
      const work = Sequence.apart(() => body.apply(this, args));
      Sequence.waitFor(work);
      // Watching `work` counts as handling its failure, so the caller gets a promise of its own.
      const result = work.then();
      pagesOf.set(result, execution.page);
      return result;
    },
  };
  waitingFunctions.add(marked);
  return Object.defineProperty(marked, 'length', { value: body.length }) as F;
}

export function isWaitingFunction(value: unknown): boolean {
  return waitingFunctions.has(value as object);
}

const starting = new WeakMap<object, Promise<unknown>>();

/** Runs the part of a constructor that may wait, after those parts that its class and the classes above have begun. */
export function start(instance: object, rest: () => Promise<void>): void {
  const before = starting.get(instance);
  const after = async (): Promise<void> => {
    await resumeInPage(before);
    await rest();
  };
  starting.set(instance, waits(before ? after : rest)());
}

/** An object whose constructor waits, once that has finished. */
export async function started<T extends object>(instance: T): Promise<T> {
  await starting.get(instance);
  return instance;
}

/** A composer's or listener's failure is shown where it happens. The code that set it off fails too, but in silence. */
async function passOnShown(error: unknown): Promise<never> {
  await new Promise((resolve) => setTimeout(resolve));
  throw Object.defineProperty(Object(error), 'show', { value() {}, configurable: true });
}

/** `await finishing()(call)` also waits for the composers, view models and listeners that the call sets off. */
export function finishing(): <T>(result: T) => Promise<Awaited<T>> {
  const whenFinished = Sequence.fromNow();
  lateResult = undefined;
  return async (result): Promise<Dynamic> => {
    const late = result === null ? lateResult : undefined;
    const [value] = await Promise.all([result, whenFinished().catch(passOnShown)]);
    return late ? late() : value;
  };
}

/** Runs code that starts Java which waits, and resolves at the end of that. A failure is shown where it happens. */
export async function untilFinished(task: () => unknown): Promise<void> {
  enableWaiting();
  await finishing()(Sequence.run(task)).catch(() => {});
}

/** The result of a TypeScript method that does not say what it returns. */
export function notPromised<T>(result: T, method: string): T {
  if (!(result instanceof Promise)) return result;
  throw new TypeError(`${method} answers with a promise. Declare it async, so that Java waits for it.`);
}
