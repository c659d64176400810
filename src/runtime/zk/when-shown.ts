import { afterDraw } from '../core/batch.js';

let earlier: Promise<unknown> | undefined;

/** Runs when what has changed so far is on the screen; never, where there is no screen. */
export function whenShown(task: () => void): void {
  if (typeof document === 'undefined') return;
  if (earlier) void earlier.then(() => afterDraw(task));
  else afterDraw(task);
}

/** Makes the tasks that are given from now on wait for `work`, so that the browser does things in the order asked. */
export function showAfter(work: Promise<unknown>): void {
  const settled: Promise<unknown> = Promise.allSettled([earlier, work]).then(() => {
    if (earlier === settled) earlier = undefined;
  });
  earlier = settled;
}
