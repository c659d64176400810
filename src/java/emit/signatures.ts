import type { Method } from '../model/class-info.js';
import { ancestry } from '../model/lookup.js';
import {
  arrayOf,
  erased,
  isDeclaredObject,
  isDynamic,
  isFloating,
  isPrimitive,
  type JavaType,
  OBJECT,
  width,
} from '../model/types.js';
import type { Output } from './output.js';
import { typeText } from './references.js';
import type { Scope } from './scope.js';
import { parameterKind } from './type-tests.js';

/** Declares a method's parameters in `scope`, and gives them in TypeScript's syntax. */
export function parameterList({ parameters, variadic }: Method, scope: Scope): string {
  return parameters
    .map(({ name, type }, at) => {
      const isRest = variadic && at === parameters.length - 1;
      const code = scope.declare(name, isRest ? arrayOf(type) : type);
      return isRest ? `...${code}: ${typeText(type, scope.out)}[]` : `${code}: ${typeText(type, scope.out)}`;
    })
    .join(', ');
}

function specificity(given: JavaType): number {
  const type = erased(given);
  if (isDynamic(type)) return Number(isDeclaredObject(type) && type.javaName !== OBJECT.javaName) / 2;
  return width(type) >= 0 ? 100 - width(type) : 1 + ancestry(type).length;
}

/** Overloads in the order in which to try them: the one that takes fewer values before the one that takes more. */
export function mostSpecificFirst<M extends Pick<Method, 'parameters' | 'variadic'>>(
  methods: readonly M[],
): M[] {
  const rank = ({ parameters, variadic }: M): number =>
    parameters.reduce((sum, { type }) => sum + specificity(type), variadic ? -1e6 : 0);
  return methods.toSorted((left, right) => rank(right) - rank(left));
}

/** The test of whether the array `args` suits a method, given the others of its name. */
export function suits(
  method: Pick<Method, 'parameters' | 'variadic' | 'required'>,
  all: readonly Pick<Method, 'parameters' | 'variadic'>[],
  args: string,
  out: Output,
): string {
  const count = `${args}.length ${method.variadic ? '>=' : '==='} ${method.required}`;
  const rivals = all.filter(
    (other) => other.variadic || method.variadic || other.parameters.length === method.required,
  );
  if (rivals.length < 2 || method.required === 0) return count;
  const kinds = method.parameters.slice(0, method.required).map(({ type }) => parameterKind(type, out));
  return `${count} && ${out.library('fits')}(${[args, ...kinds].join(', ')})`;
}

/** The elements of the array `args` as a method's arguments. A double may come boxed. */
export function argumentsFrom(args: string, { parameters, variadic }: Method, out: Output): string {
  return parameters
    .map(({ type }, at) => {
      if (variadic && at === parameters.length - 1) return `...${args}.slice(${at})`;
      if (!isFloating(type)) return `${args}[${at}]`;
      return `${out.library(isPrimitive(type) ? 'asDouble' : 'unboxOrNull')}(${args}[${at}])`;
    })
    .join(', ');
}
