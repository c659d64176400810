import { execution } from './execution.js';

/** How many continuations have been entered, and have yet to be followed by their microtask. */
let resuming = 0;

/** Whether the running code was started by a page: it is in a turn, or has come back from an `await` in one. */
export const isServingPage = (): boolean => execution.isRunning || resuming > 0;

/**
 * `await resumeInPage(x)` is `await x`, but what follows runs on behalf of the same page as what went before, whichever page
 * was served meanwhile. The page is restored by a reaction to the promise that comes directly before the one of the `await`.
 */
export function resumeInPage<Value>(awaited: Value): Promise<Awaited<Value>> {
  const { page, arg } = execution;
  const promise = Promise.resolve(awaited);
  const enter = (): void => {
    execution.page = page;
    execution.arg = arg;
    resuming++;
    queueMicrotask(() => {
      resuming--;
      execution.arg = null;
    });
  };
  if (page && isServingPage()) void promise.then(enter, enter);
  return promise;
}
