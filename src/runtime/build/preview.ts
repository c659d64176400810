import { execution } from '../core/execution.js';

let isIncomplete = false;

function warn(error: unknown): void {
  console.warn('The preview goes on after a failure that may come from what is missing:', error);
}

/**
 * Called by a module that was compiled under `--preview` with something missing. Code that counts on the
 * missing part will fail, so failures while the page loads are warnings. Those after the user acts are shown.
 */
export function previewIsIncomplete(): void {
  if (isIncomplete) return;
  isIncomplete = true;
  const { onError } = execution;
  let isLoading = true;
  execution.onError = (error) => (isLoading ? warn(error) : onError(error));
  const restore = (): unknown => (isLoading = false);
  for (const type of ['pointerdown', 'keydown'])
    globalThis.addEventListener?.(type, restore, { capture: true, once: true });
}

/** Runs a step of building that the user's code takes part in. In an incomplete preview, its failure gives null. */
export function step<Result>(task: () => Result): Result {
  if (!isIncomplete) return task();
  try {
    return task();
  } catch (error) {
    execution.onError(error);
    return null as Result;
  }
}
