import type { Method } from './class-info.js';
import { asAncestor, commonAncestor, type Found, functionType } from './lookup.js';
import { withLibraryClasses } from './project.js';
import {
  type Bindings,
  boxed,
  isDynamic,
  isPrimitive,
  type JavaType,
  substitute,
  UNINFERRED,
} from './types.js';

/** What one call has learnt about its method's type variables. */
export class Inference {
  readonly bindings: Bindings;
  /** The variables that the receiver's type, or the call itself, spells out. */
  readonly #settled = new Set<string>();

  constructor(
    private readonly found: Found<Pick<Method, 'typeParameters' | 'returns'>>,
    explicit: readonly JavaType[] = [],
  ) {
    const own = found.member.typeParameters ?? [];
    this.bindings = new Map(found.bindings);
    own.forEach(({ name }, at) =>
      this.bindings.set(name, (explicit.length === own.length && explicit[at]) || UNINFERRED),
    );
    for (const [name, type] of this.bindings) if (!type.isUninferred) this.#settled.add(name);
  }

  /** A type of the method's signature, with what is known so far. */
  resolve(type: JavaType): JavaType {
    return withLibraryClasses(substitute(type, this.bindings));
  }

  /** Learns the variables in `pattern` from a type that stands in its place. */
  learn(pattern: JavaType, actual: JavaType, isHint = false): void {
    if (actual.name === 'null' || actual.name === 'void' || actual.isUninferred) return;
    if (pattern.bound) return this.#bind(pattern.name, boxed(actual), isHint);
    const [element] = actual.args;
    if (pattern.name === '[]' && actual.name === '[]' && pattern.args[0].bound && isPrimitive(element)) {
      // The library's methods for arrays of primitives are generic ones here.
      this.#bind(pattern.args[0].name, element, isHint);
      this.#settled.add(pattern.args[0].name);
      return;
    }
    const [patterns = [], actuals = []] = matchingArguments(withLibraryClasses(pattern), actual);
    patterns.forEach((part, at) => actuals[at] && this.learn(part, actuals[at], isHint));
  }

  /** Takes what the call's place expects, for the variables that nothing else has decided. */
  expect(expected: JavaType | undefined): this {
    if (expected && !(isDynamic(expected) && !expected.bound))
      this.learn(this.found.member.returns, expected, true);
    return this;
  }

  #bind(name: string, type: JavaType, isHint: boolean): void {
    const known = this.bindings.get(name);
    if (!known || this.#settled.has(name)) return;
    if (!isHint || known.isUninferred || known.name === type.name)
      this.bindings.set(name, commonAncestor(known, type));
  }
}

/** The type arguments of two types, as those of the class that both are. */
function matchingArguments(pattern: JavaType, actual: JavaType): (readonly JavaType[] | undefined)[] {
  if (pattern.name === actual.name) return [pattern.args, actual.args];
  if (pattern.name === '()' || actual.name === '()') {
    const [left, right] = [pattern, actual].map((type) => functionType(type)?.args);
    return left?.length === right?.length ? [left, right] : [];
  }
  const above = asAncestor(actual, pattern.name);
  return above ? [pattern.args, above] : [asAncestor(pattern, actual.name), actual.args];
}
