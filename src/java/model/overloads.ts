import { accepts, type Method, parameterAt } from './class-info.js';
import { ancestry, asAncestor, type Found, functionType, isOpen } from './lookup.js';
import {
  type Bindings,
  boxed,
  DECLARED_OBJECT,
  erased,
  isDynamic,
  isPrimitive,
  isWrapper,
  type JavaType,
  OBJECT,
  unboxed,
  width,
} from './types.js';

/** An argument as overload resolution sees it. A lambda has no type yet, and perhaps a number of parameters. */
export type Given = { readonly type: JavaType } | { readonly arity: number | undefined };

const UNSUITED = Infinity;
/** The cost of an argument that may or may not suit when the program runs. */
const UNSURE = 1000;

function cost(given: Given, declared: JavaType): number {
  const wanted = erased(declared);
  if ('arity' in given) {
    const signature = functionType(wanted);
    if (!signature) return isPrimitive(wanted) || wanted.name === 'String' ? UNSUITED : 50;
    return given.arity === undefined || signature.args.length - 1 === given.arity ? 0 : 60;
  }
  const type = erased(given.type);
  if (type === DECLARED_OBJECT) return isDynamic(wanted) ? 0 : UNSURE;
  if (isDynamic(type)) return UNSURE;
  if (type.name === 'null') return isPrimitive(wanted) ? UNSUITED : isDynamic(wanted) ? 40 : 1;
  if (type.name === wanted.name) return type.name === '[]' ? cost({ type: type.args[0] }, wanted.args[0]) : 0;
  if (isDynamic(wanted)) return 40;
  if (isPrimitive(wanted)) {
    const widening = width(wanted) - width(type);
    if (unboxed(type).name === wanted.name) return 45;
    return width(type) < 0 || widening < 0 || wanted.name === 'char'
      ? UNSUITED
      : widening + (isWrapper(type) ? 45 : 0);
  }
  if (isPrimitive(type)) return boxed(type).name === wanted.name ? 20 : UNSUITED;
  const distance = ancestry(type).findIndex(({ info }) => info.qualified === wanted.name);
  if (distance >= 0) return distance + 1;
  if (wanted.name === 'Comparable') return 30;
  const isValue = (one: JavaType): boolean => isWrapper(one) || ['String', '[]', 'Date'].includes(one.name);
  return isValue(type) || isValue(wanted) || !(isOpen(type) || wanted.info?.origin !== 'java')
    ? UNSUITED
    : 100;
}

/** Whether the last argument of a call is the array that a variadic method takes. */
export function passesArray(method: Method, given: readonly Given[]): boolean {
  const last = given.at(-1);
  if (!method.variadic || given.length !== method.parameters.length || !last || !('type' in last))
    return false;
  return (
    last.type.name === '[]' && cost({ type: last.type.args[0] }, method.parameters.at(-1)!.type) !== UNSUITED
  );
}

/**
 * The overloads that a call may mean, best first. There is more than one only if
 * the types of its arguments are not known before it runs.
 */
export function chooseOverloads(
  candidates: readonly Found<Method>[],
  given: readonly Given[],
): Found<Method>[] {
  const scored = candidates
    .filter(({ member }) => accepts(member, given.length))
    .map((found) => {
      const { member } = found;
      const counted = passesArray(member, given) ? given.slice(0, -1) : given;
      const total = counted.reduce(
        (sum, one, at) => sum + cost(one, parameterAt(member, at)),
        member.variadic ? 200 : 0,
      );
      return { found, total };
    })
    .sort((left, right) => left.total - right.total || 0);
  const unsure = scored.filter(({ total }) => total >= UNSURE && total !== UNSUITED);
  const chosen = scored[0]?.total < UNSURE || unsure.length === 0 ? scored.slice(0, 1) : unsure;
  return chosen.map(({ found }) => found);
}

/** Learns the type variables in `pattern` from a type that stands in its place. */
export function infer(
  pattern: JavaType,
  actual: JavaType,
  bindings: Bindings,
  fixed: ReadonlySet<string>,
): void {
  if (actual.name === 'null' || actual.name === 'void') return;
  if (pattern.bound) {
    const known = bindings.get(pattern.name);
    if (!fixed.has(pattern.name))
      bindings.set(pattern.name, !known || known.name === boxed(actual).name ? boxed(actual) : OBJECT);
    return;
  }
  const args =
    pattern.name === actual.name
      ? actual.args
      : pattern.name === '()'
        ? functionType(actual)?.args
        : asAncestor(actual, pattern.name);
  pattern.args.forEach((arg, at) => args?.[at] && infer(arg, args[at], bindings, fixed));
}
