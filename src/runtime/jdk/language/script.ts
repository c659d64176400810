import { noOverload } from './kinds.js';
import type { Dynamic } from './types.js';

/** The part of a script's scope that translated Java needs. */
interface Variables {
  readonly event: unknown;
  get(name: string): unknown;
  has(name: string): boolean;
  set(name: string, value: unknown): void;
  declare(name: string, value: unknown): void;
}

type Body = (...args: Dynamic[]) => unknown;

/** The handler whose call of a method is under way. Within that method, `self` and `event` are the handler's. */
let caller: Variables | undefined;

/** The variables that a script sees, as properties. Reading one that does not exist is an error. */
export function variables(script: Variables): Record<string, Dynamic> {
  const isBlock = !script.event;
  return new Proxy(
    {},
    {
      get(_, name: string) {
        const value = (caller && isBlock && (name === 'self' || name === 'event') ? caller : script).get(
          name,
        );
        if (value === undefined) throw new ReferenceError(`There is no variable "${name}"`);
        return value ?? null;
      },
      set(_, name: string, value) {
        script.set(name, value ?? null);
        return true;
      },
    },
  );
}

/** The variables of one call of a script's method: assigning an unknown name makes it local to the call. */
export function callVariables(script: Variables, outer: Record<string, Dynamic>): Record<string, Dynamic> {
  return new Proxy<Record<string, Dynamic>>(Object.create(null), {
    get: (own, name: string) => (name in own ? own : outer)[name],
    set: (own, name: string, value) =>
      Reflect.set(name in own || !script.has(name) ? own : outer, name, value),
  });
}

/**
 * Declares a method of a script. Methods and variables have separate names, as in Java.
 * Arguments that `suits` rejects go to an earlier method of the same name.
 */
export function declareMethod(
  script: Variables,
  name: string,
  suits: (args: unknown[]) => boolean,
  body: Body,
): void {
  const earlier = script.get(`${name}()`) as Body | undefined;
  const call: Body = (...args) =>
    suits(args) ? body(...args) : earlier ? earlier(...args) : noOverload(name);
  script.declare(`${name}()`, call);
}

/** Calls a method that some script declared, in Java or in TypeScript. */
export function callMethod(script: Variables, name: string, ...args: unknown[]): Dynamic {
  const body = script.get(`${name}()`) ?? script.get(name);
  if (typeof body !== 'function') throw new ReferenceError(`There is no method ${name}()`);
  const outer = caller;
  if (script.event) caller = script;
  const restore = (): unknown => (caller = outer);
  let result: unknown;
  try {
    result = body(...args);
  } finally {
    // A method that waits goes on for the same handler. No other runs on its page meanwhile.
    if (!(result instanceof Promise)) restore();
  }
  return result instanceof Promise ? result.finally(restore) : (result ?? null);
}
