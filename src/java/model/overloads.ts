import { accepts, type Method, parameterAt } from './class-info.js';
import { ancestry, type Found, functionType, isOpen } from './lookup.js';
import {
  boxed,
  erased,
  isDeclaredObject,
  isDynamic,
  isFloating,
  isPrimitive,
  isWrapper,
  type JavaType,
  NUMBER,
  OBJECT,
  unboxed,
  width,
} from './types.js';

/** An argument as overload resolution sees it. A lambda has no type yet, and perhaps a number of parameters. */
export type Given =
  | { readonly type: JavaType }
  | { readonly arity: number | undefined; readonly givesValue: boolean | undefined };

const UNSUITED = Infinity;
/** The cost of an argument that may or may not suit when the program runs. */
const UNSURE = 1000;

const CONCRETE = /(Array|Linked|Hash|Tree|Enum|Priority)\w*$|Stack|Vector|Properties|^java\.sql\./;

function isNumeric(type: JavaType): boolean {
  return (
    (width(type) >= 0 && unboxed(type).name !== 'char') ||
    /^Big(Decimal|Integer)$|^Atomic(Integer|Long)$/.test(type.info?.name ?? '')
  );
}

/** The cost of a parameter that is `Object`, or one of the types that have no representation of their own. */
function costAsObject(type: JavaType, { javaName }: JavaType): number {
  if (javaName === NUMBER.javaName) return isNumeric(type) ? 30 : UNSUITED;
  if (javaName === 'java.lang.CharSequence')
    return type.name === 'String' || type.info?.name === 'StringBuilder' ? 30 : UNSUITED;
  return javaName === undefined || javaName === OBJECT.javaName ? 40 : 39;
}

function cost(given: Given, declared: JavaType): number {
  const wanted = erased(declared);
  if ('arity' in given) {
    const signature = functionType(wanted);
    if (!signature) return isPrimitive(wanted) || wanted.name === 'String' ? UNSUITED : 50;
    const isVoid = signature.args.at(-1)!.name === 'void';
    const shape = given.givesValue === undefined ? Number(isVoid) : given.givesValue === isVoid ? 45 : 0;
    return given.arity === undefined || signature.args.length - 1 === given.arity ? shape : 60;
  }
  const type = erased(given.type);
  if (isDeclaredObject(type) && isDynamic(wanted)) {
    if (wanted.javaName === type.javaName) return 0;
    return (wanted.javaName ?? OBJECT.javaName) === OBJECT.javaName ? 1 : UNSURE;
  }
  if (isDynamic(type)) return UNSURE;
  if (type.name === 'null') return isPrimitive(wanted) ? UNSUITED : isDynamic(wanted) ? 40 : 1;
  if (type.name === '[]' && wanted.name === '[]') {
    const elements = [type.args[0], wanted.args[0]];
    const differ = elements.some(isPrimitive) && elements[0].name !== elements[1].name && !elements[1].bound;
    return differ ? UNSUITED : cost({ type: elements[0] }, elements[1]) / 2;
  }
  if (type.name === wanted.name)
    return !wanted.javaName || wanted.javaName === type.javaName
      ? 0
      : CONCRETE.test(wanted.javaName)
        ? 42
        : 0.5;
  if (isDynamic(wanted)) return costAsObject(type, wanted);
  if (isPrimitive(wanted)) {
    const widening = width(wanted) - width(type);
    if (unboxed(type).name === wanted.name) return 45;
    return width(type) < 0 || widening < 0 || wanted.name === 'char'
      ? UNSUITED
      : widening + (isWrapper(type) ? 45 : 0);
  }
  // Where the library asks for a `Double`, it means a double that it can tell from a whole number.
  if (wanted.name === 'Double' && !wanted.javaName && width(type) >= 0) return isFloating(type) ? 20 : 50;
  if (isPrimitive(type)) return boxed(type).name === wanted.name ? 20 : UNSUITED;
  if (type.name === '[]' && wanted.javaName) return UNSUITED;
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
  if (last.type.name !== '[]') return false;
  const [element, wanted] = [last.type.args[0], method.parameters.at(-1)!.type];
  return isPrimitive(element) === isPrimitive(wanted) && cost({ type: element }, wanted) !== UNSUITED;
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
