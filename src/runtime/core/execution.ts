import { showError } from './error-notice.js';
import type { Event } from './event.js';
import type { Page } from './page.js';

export type ErrorHandler = (error: unknown) => void;

/** One turn of work, like a request in ZK: a task, then the events that it posted. */
export const execution = {
  /** The page that is being served. Between turns it is the one that waits for a promise, else the last served. */
  page: null as Page | null,
  isRunning: false,
  /** The arguments of the page that is being built. */
  arg: null as Record<string, unknown> | null,
  /** The application's handler for pages that have none of their own. */
  errorHandler: null as ErrorHandler | null,
  /** Every error passes through here, so a preview or a test can step in before the handlers. */
  onError(error: unknown): void {
    const { page } = execution;
    const handler = page?.errorHandler ?? execution.errorHandler;
    if (handler) handler(error);
    else showError(error, page);
  },
  /** Called whenever a turn's events are through. Binders compare their bindings here. */
  afterTurn: new Set<(round: number) => void>(),
  /** What the async listeners that are still running will give, each with its page. */
  pending: new Map<Promise<unknown>, Page | null>(),
};

/**
 * The order of work on a page. Where Java waits for a back end, `jdk/waiting` replaces these,
 * so that what ZK would do after that Java is put off until then. Here, everything happens at once.
 */
export const order: {
  /** Runs a task of a turn. `event` is given where the task is only to dispatch that. */
  serve(task: () => unknown, page?: Page | null, event?: Event): void;
  /** Runs steps that belong together. */
  sequence<Result>(steps: () => Result, isMarkup?: boolean): Result;
  /** Runs a step after those before it. One that throws a promise is run again when that has settled. */
  step(task: () => unknown): void;
  /** Whether Java is waiting on the page that is being served. */
  isHeld?(): boolean;
  /** Data may have changed, so the answers that bindings share are out of date. */
  changed?(): void;
  /** Has a binding read again when what it asked for has come. */
  retry?(binding: object, read: () => void): void;
  /** A call that gives null has a result once its steps are over. This is how a caller that waits for them gets it. */
  resultLater?(read: () => unknown): void;
} = { serve: attempt, sequence: (steps) => steps(), step: (task) => task() };

const MOST_TASKS = 1e6;
const queue: { priority: number; task: () => unknown }[] = [];

/** Runs `task` now, on behalf of `page`. Without a page, the one that is being served stays. */
export function inPage<Result>(page: Page | null | undefined, task: () => Result): Result {
  const outer = execution.page;
  if (!page || page === outer) return task();
  execution.page = page;
  try {
    return task();
  } finally {
    execution.page = outer?.page ?? null;
  }
}

/** Shows an error. One that has a `show` method, such as a wrong value, shows itself. */
export function reportError(error: unknown): void {
  const showing = error as { show?: () => unknown } | null;
  if (showing?.show) showing.show();
  else execution.onError(error);
}

/** Watches what user code returned: a promise's failure is reported, and its end starts a new turn. */
export function track(result: unknown): void {
  if (!(result instanceof Promise)) return;
  const { page, pending } = execution;
  const settled: Promise<unknown> = result
    .catch((error) => inPage(page, () => reportError(error)))
    .then(() => {
      pending.delete(settled);
      execute(() => {}, page?.page);
    });
  pending.set(settled, page);
}

/** Runs `task`, and reports its failure in place of throwing it. */
export function attempt(task: () => unknown, page?: Page | null): void {
  inPage(page, () => {
    try {
      track(task());
    } catch (error) {
      reportError(error);
    }
  });
}

/** Runs `task` later in this turn, or in a turn of its own. Higher priorities go first. */
export function post(task: () => unknown, priority = 0, page = execution.page): void {
  let index = queue.length;
  while (index && queue[index - 1].priority < priority) index--;
  queue.splice(index, 0, { priority, task: () => order.serve(task, page) });
  if (!execution.isRunning && queue.length === 1) queueMicrotask(() => execute(() => {}));
}

/** Runs `task` as a turn. Inside a turn, it waits for what is already posted. */
export function execute(task: () => unknown, page?: Page | null, event?: Event): void {
  page ??= execution.page;
  if (execution.isRunning) return post(task, 0, page);
  execution.isRunning = true;
  execution.page = page;
  order.serve(task, page, event);
  let count = 0;
  let round = 0;
  do {
    while (queue.length && count++ < MOST_TASKS) queue.shift()!.task();
    if (queue.splice(0).length) reportError(new Error('Events keep posting each other without end'));
    else for (const hook of execution.afterTurn) attempt(() => hook(round++));
  } while (queue.length);
  execution.isRunning = false;
  // Code that goes on after an `await` that no compiler marked is most likely that of a listener which is pending.
  for (const waiting of execution.pending.values()) execution.page = waiting?.page ?? execution.page;
}

/** How a widget reports what the user did. */
export function fire(event: Event): void {
  execute(() => event.target?.dispatchEvent(event), event.target?.page, event);
}
