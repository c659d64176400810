import { inPage, reportError, track } from './execution.js';
import type { Page } from './page.js';

/** What must be loaded before a page can be built, such as its labels. */
export const preparations = new Set<Promise<unknown>>();

/** What each mounted page's `ready` still waits for. */
export const loading = new WeakMap<Page, Set<Promise<unknown>>>();

/** Makes pages wait for `work`. */
export function prepare(work: Promise<unknown>): void {
  const done: Promise<unknown> = work.catch(reportError).then(() => preparations.delete(done));
  preparations.add(done);
}

/** Resolves when `promises` is empty, although settling one may add others. */
export async function drain(promises: { size: number; keys(): Iterable<Promise<unknown>> }): Promise<void> {
  while (promises.size) await Promise.all(promises.keys());
}

/** Makes `page.ready` wait for `result`, if it is a promise. A rejection is shown. */
export function waitFor(page: Page | null, result: unknown): void {
  if (!(result instanceof Promise)) return;
  inPage(page, () => track(result));
  const waiting = page && loading.get(page);
  const forget = (): unknown => waiting?.delete(settled);
  const settled: Promise<unknown> = result.then(forget, forget);
  waiting?.add(settled);
}

/** Replaced where some preparations are essential. It rejects if those failed, and tries them again when it is next called. */
export const readiness = {
  whenPrepared: (): Promise<void> | undefined => (preparations.size ? drain(preparations) : undefined),
};

/** For `catch`: passes the failure on with a way to try again, which the notice offers. */
export function offerRetry(retry: () => unknown): (error: unknown) => never {
  return (error) => {
    throw Object.assign(Object(error), { retry });
  };
}
