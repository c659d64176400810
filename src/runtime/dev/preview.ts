import type { Component } from '../core/component.js';
import { execution } from '../core/execution.js';
import { buildSteps, step } from '../page/build-step.js';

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
  buildSteps.run = runLeniently;
  const { onError } = execution;
  let isLoading = true;
  execution.onError = (error) => (isLoading ? warn(error) : onError(error));
  const restore = (): unknown => (isLoading = false);
  for (const type of ['pointerdown', 'keydown'])
    globalThis.addEventListener?.(type, restore, { capture: true, once: true });
}

/** Runs a step of building. Its failure is reported, and gives null. */
function runLeniently<Result>(task: () => Result): Result {
  try {
    return task();
  } catch (error) {
    // An expression that waits for its value has not failed.
    if (error instanceof Promise) throw error;
    execution.onError(error);
    return null as Result;
  }
}

/** Under `--preview`, a class that cannot make a component, as when its superclass is missing, gives way to the tag's own. */
export function orStandIn<Made>(make: () => Made, standIn: () => Component): Made {
  const made = step(make);
  if (made && 'drawElement' in Object(made)) return made;
  if (made) execution.onError(new TypeError(`${Object(made).constructor.name} is not a component`));
  return standIn() as Made;
}
