import type { Node } from '../syntax/node.js';
import type { ClassInfo, Method } from '../model/class-info.js';
import { overriddenMethods } from '../model/naming.js';
import {
  DYNAMIC,
  erased,
  isDynamic,
  isFloating,
  isPrimitive,
  isWrapper,
  type JavaType,
} from '../model/types.js';
import { assignedNames } from '../syntax/node.js';
import { Output } from './output.js';
import { Scope } from './scope.js';
import type { Value } from './value.js';

/*
 * The one rule for doubles. A value whose static type is `double` or `Double` is a bare number, which is
 * what TypeScript sees. In a place that is declared as an `Object` or as a type variable, and in an array
 * of `Double`, it is boxed, so that `2.0` is still told from `2`.
 */

/** A value for a place that has no static type. */
export function toObject(given: Value, out: Output): Value {
  if (given.boxed) return given.boxed;
  const hasFraction = typeof given.constant === 'number' && !Number.isInteger(given.constant);
  return isFloating(erased(given.type)) && !hasFraction ? out.call('box', DYNAMIC, given) : given;
}

/** A value that was read from a place where doubles are boxed. */
export function fromObject(given: Value, out: Output): Value {
  if (!isFloating(given.type) || given.boxed) return given;
  const bare = out.call(isPrimitive(given.type) ? 'unbox' : 'unboxOrNull', given.type, given);
  return { ...bare, loose: given.loose, boxed: { ...given, type: DYNAMIC } };
}

/** Whether doubles are boxed in a parameter, result or field of this declared type. */
export function holdsBoxes(declared: JavaType, owner: ClassInfo): boolean {
  if (declared.bound || isDynamic(declared)) return declared.name !== 'number';
  return isWrapper(declared) && (owner.origin === 'library' || owner.origin === 'plain');
}

/** Whether a method's result is boxed. That of an override is, if a caller of the overridden method expects it. */
export function returnsBoxes(method: Method): boolean {
  if (holdsBoxes(method.returns, method.owner) || method.owner.origin === 'plain') return true;
  if (!method.node || !isFloating(method.returns)) return false;
  return overriddenMethods(method).some(
    ({ node, returns, owner }) => (node || /^(List|Map)$/.test(owner.name)) && holdsBoxes(returns, owner),
  );
}

/** Makes a variable, whose double may have come boxed, a bare one. Gives the statements that this needs. */
export function unboxVariable(name: string, body: Node | undefined, scope: Scope): string[] {
  const variable = scope.variables.get(name)!;
  const bare = fromObject(variable, scope.out);
  if (bare === variable) return [];
  if (body && assignedNames(body).has(name)) return [`${variable.code} = ${bare.code};`];
  scope.variables.set(name, bare);
  return [];
}
