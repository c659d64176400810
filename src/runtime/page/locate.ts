import { step } from './build-step.js';

const located = new WeakSet<object>();

/** Adds the place in the page to an error's message, unless a place further in already did. */
export function locateError(error: unknown, place: string): unknown {
  if (error instanceof Error && !('show' in error) && !located.has(error)) {
    located.add(error);
    Reflect.set(error, 'message', `${error.message}\n  at ${place}`);
  }
  return error;
}

/** Evaluates an expression, so that its failure names the page, the line and the expression. */
export function at<Result>(place: string, evaluate: () => Result): Result {
  return step(() => {
    try {
      return evaluate();
    } catch (error) {
      throw locateError(error, place);
    }
  });
}
