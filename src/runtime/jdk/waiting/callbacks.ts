import { resumeInPage } from '../../core/resume.js';
import { asFunction } from '../language/invoke.js';
import type { Dynamic } from '../language/types.js';
import { isWaitingFunction } from './waits.js';

/*
 * The library's methods know nothing of waiting. One that is given a lambda which waits is stopped at each
 * call of it that has no answer yet, and run again with the answers so far. Each call is really made once, in order.
 */

class Unanswered {
  constructor(readonly answer: Promise<unknown>) {}
}

/** Tells one run of a method from the next. */
let run = 0;

const FUNCTIONAL = ['apply', 'accept', 'test', 'get', 'call', 'run'];

/** A callback as a function, if it is a lambda, or an object whose functional method waits. */
export function callbackOf(given: Dynamic): ((...args: unknown[]) => unknown) | undefined {
  if (typeof given === 'function') return given;
  const name = FUNCTIONAL.find((one) => isWaitingFunction(given?.[one]));
  return name ? asFunction(given, name) : undefined;
}

/** A callback that remembers its answers, for a method that is run again. */
export function answered(given: Dynamic): Dynamic {
  const callback = callbackOf(given);
  if (!callback) return given;
  const answers: unknown[] = [];
  let [lastRun, calls] = [0, 0];
  return (...args: unknown[]) => {
    if (lastRun !== run) [lastRun, calls] = [run, 0];
    if (calls === answers.length) {
      const outer = run;
      const answer = callback(...args);
      run = outer;
      if (answer instanceof Promise) throw new Unanswered(answer.then((value) => answers.push(value)));
      // A container that a supplier gives is filled anew in each run.
      if (args.length === 0 && answer instanceof Object && !isWaitingFunction(given)) return answer;
      answers.push(answer);
    }
    return answers[calls++];
  };
}

let runs = 0;

/** Runs a method of the library until all its callbacks have answered. */
export async function untilAnswered(method: () => unknown): Promise<Dynamic> {
  for (;;) {
    try {
      run = ++runs;
      return method();
    } catch (error) {
      if (!(error instanceof Unanswered)) throw error;
      await resumeInPage(error.answer);
    }
  }
}
