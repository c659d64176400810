/** A preview replaces `run`, so that it can go on after a failure. */
export const buildSteps = { run: <Result>(task: () => Result): Result => task() };

/** Runs a step of building that the user's code takes part in. */
export function step<Result>(task: () => Result): Result {
  return buildSteps.run(task);
}
