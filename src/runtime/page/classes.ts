import type { Component } from '../core/component.js';
import { uiError } from '../core/errors.js';
import type { Untyped } from '../core/untyped.js';

/** An instance of a class that is known only at run time. An instance stands for itself. */
export function instantiate<Instance = Untyped>(type: unknown, ...args: unknown[]): Instance {
  if (typeof type === 'function') return Reflect.construct(type, args) as Instance;
  if (typeof type === 'object' && type) return type as Instance;
  throw uiError(
    `"${String(type)}" is not a class. A class name must be a literal, so that the compiler can import it.`,
  );
}

/** Calls a function that a `<?function-mapper?>` supplies. */
export function callMapped(page: Component, prefix: string, name: string, ...args: unknown[]): unknown {
  type Mapped = ((...args: unknown[]) => unknown) | { invoke(target: null, args: unknown[]): unknown } | null;
  const mappers = page.getAttribute('#mappers') as {
    resolveFunction(prefix: string, name: string): Mapped;
  }[];
  const found = mappers.map((mapper) => mapper.resolveFunction(prefix, name)).findLast(Boolean);
  if (!found) throw uiError(`No function mapper knows ${prefix}:${name}`);
  return typeof found === 'function' ? found(...args) : found.invoke(null, args);
}

export function addFunctionMapper(page: Component, mapper: object): void {
  page.setAttribute('#mappers', [...((page.getAttribute('#mappers') ?? []) as object[]), mapper]);
}
