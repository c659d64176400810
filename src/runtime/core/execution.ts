import { showError } from './error-notice.js';
import type { Event } from './event.js';
import type { Page } from './page.js';

/** One turn of work, like a request in ZK: a task, then the events that it posted. */
export const execution = {
  /** The page that is being served, or was last. */
  page: null as Page | null,
  /** The arguments of the page that is being built. */
  arg: null as Record<string, unknown> | null,
  onError: showError as (error: unknown) => void,
  /** Called whenever a turn's events are through. Binders compare their bindings here. */
  afterTurn: new Set<(round: number) => void>(),
  /** What the async listeners that are still running will give. */
  pending: new Set<Promise<unknown>>(),
};

const MOST_TASKS = 1e6;
const queue: { priority: number; task: () => unknown }[] = [];
let running = false;

/** Shows an error. One that has a `show` method, such as a wrong value, shows itself. */
export function reportError(error: unknown): void {
  const showing = error as { show?: () => unknown } | null;
  if (showing?.show) showing.show();
  else execution.onError(error);
}

/** Watches what user code returned: a promise's failure is reported, and its end starts a new turn. */
export function track(result: unknown): void {
  if (!(result instanceof Promise)) return;
  const settled: Promise<unknown> = result.catch(reportError).then(() => {
    execution.pending.delete(settled);
    execute(() => {});
  });
  execution.pending.add(settled);
}

/** Runs `task`, and reports its failure in place of throwing it. */
export function attempt(task: () => unknown): void {
  try {
    track(task());
  } catch (error) {
    reportError(error);
  }
}

/** Runs `task` later in this turn, or in a turn of its own. Higher priorities go first. */
export function post(task: () => unknown, priority = 0): void {
  let index = queue.length;
  while (index && queue[index - 1].priority < priority) index--;
  queue.splice(index, 0, { priority, task });
  if (!running && queue.length === 1) queueMicrotask(() => execute(() => {}));
}

/** Runs `task` as a turn. Inside a turn, it waits for what is already posted. */
export function execute(task: () => unknown, page?: Page | null): void {
  if (running) return post(task);
  running = true;
  execution.page = page ?? execution.page;
  attempt(task);
  let count = 0;
  let round = 0;
  do {
    while (queue.length && count++ < MOST_TASKS) attempt(queue.shift()!.task);
    if (queue.splice(0).length) reportError(new Error('Events keep posting each other without end'));
    else for (const hook of execution.afterTurn) attempt(() => hook(round++));
  } while (queue.length);
  running = false;
}

/** How a widget reports what the user did. */
export function fire(event: Event): void {
  execute(() => event.target?.dispatchEvent(event), event.target?.page);
}
