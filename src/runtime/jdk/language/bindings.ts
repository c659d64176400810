import { getAttribute } from '../methods/attributes.js';
import type { Dynamic } from './types.js';

/** The arguments with which the binder calls a method: positional ones, the named ones, and a context. */
export class BinderCall {
  readonly positional: Dynamic[];
  readonly named: Record<string, Dynamic>;
  readonly context: Dynamic;

  constructor(args: readonly unknown[]) {
    this.positional = args.slice(0, -2);
    this.named = args.at(-2) ?? {};
    this.context = args.at(-1);
  }

  /** A parameter without an annotation: the argument of its name, else the one in its place. */
  plain(name: string, index: number): Dynamic {
    return name in this.named ? this.named[name] : (this.positional[index] ?? null);
  }

  /** An attribute in the first of the numbered scopes that has it. Without any, in the nearest of all. */
  attribute(name: string, ...scopes: number[]): Dynamic {
    const { component } = this.context;
    const searched = scopes.length > 0 ? scopes : [true, 3, 4, 5];
    return (
      searched.map((scope) => getAttribute(component, name, scope)).find((found) => found != null) ?? null
    );
  }
}
