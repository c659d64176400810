import { accepts, type Method, parameterAt } from '../model/class-info.js';
import { Inference } from '../model/inference.js';
import { asAncestor, type Found, functionType } from '../model/lookup.js';
import { chooseOverloads, type Given, passesArray } from '../model/overloads.js';
import {
  type Bindings,
  DOUBLE,
  DYNAMIC,
  erased,
  isDeclaredObject,
  isFloating,
  isPrimitive,
  isWrapper,
  type JavaType,
  UNINFERRED,
} from '../model/types.js';
import { Node, withoutParentheses } from '../syntax/node.js';
import { holdsBoxes, toObject } from './boxing.js';
import { useOf } from './callbacks.js';
import { convert, toPrimitive } from './conversion.js';
import { expression } from './expression.js';
import { lambda, lambdaParameters, methodReference } from './lambdas.js';
import type { Scope } from './scope.js';
import { asText } from './text-arguments.js';
import { Level, operand, type Value, value } from './value.js';

/** An argument's syntax, or a value that is already translated. */
export type Argument = Node | Value;

export interface Call {
  readonly method: Method;
  readonly written: readonly Argument[];
  readonly args: Value[];
  readonly returns: JavaType;
  /** What the type variables of the method and of its class stand for. */
  readonly bindings: Bindings;
  /** Whether the overload must be chosen when the program runs. */
  readonly unsure: boolean;
  /** The overloads that it may then turn out to be. */
  readonly rivals?: readonly Method[];
}

function isFunction(argument: Argument): argument is Node {
  return (
    argument instanceof Node &&
    /^(lambda_expression|method_reference)$/.test(withoutParentheses(argument).type)
  );
}

function valueOf(argument: Argument, scope: Scope, expected?: JavaType): Value {
  return argument instanceof Node ? expression(argument, scope, expected) : argument;
}

/** Arguments for a method whose parameters are not known. */
export function looseArguments(args: readonly Argument[], scope: Scope): Value[] {
  return args.map((argument) => toObject(valueOf(argument, scope), scope.out));
}

/** Whether a lambda's block gives a value. An expression may or may not. */
function givesValue(body: Node): boolean | undefined {
  if (body.type !== 'block') return undefined;
  const returnsValue = (node: Node): boolean =>
    node.type === 'return_statement'
      ? node.children.length > 0
      : !/^(lambda_expression|class_body)$/.test(node.type) && node.children.some(returnsValue);
  return returnsValue(body);
}

function describe(argument: Argument, { out }: Scope): Given {
  // BeanShell chooses an overload by the values of its arguments.
  if (!(argument instanceof Node))
    return out.script && isDeclaredObject(argument.type) ? { type: DYNAMIC } : argument;
  const node = withoutParentheses(argument);
  return node.type === 'lambda_expression'
    ? { arity: lambdaParameters(node).length, givesValue: givesValue(node.get('body')) }
    : { arity: undefined, givesValue: undefined };
}

/** Makes the variadic arguments of a call what the method expects. */
function variadic(method: Method, args: Value[], given: JavaType | undefined, isArray: boolean): Value[] {
  const last = args.at(-1);
  if (!last || !given || !method.variadic || args.length !== method.parameters.length) return args;
  const head = args.slice(0, -1);
  const isLibrary =
    method.owner.origin === 'library' && method.name !== 'join' && method.owner.name !== 'EnumSets';
  // The library takes one array for the whole list, so what may be an array and is one element goes inside another.
  if (isArray)
    return isLibrary && /^(asList|of)$/.test(method.name)
      ? args
      : [...head, value(`...${operand(last, Level.assignment)}`, last.type)];
  const mayBeArray = given.name === '[]' || isDeclaredObject(given) || asAncestor(given, 'Collection');
  const takesArray = isLibrary || method.name === 'formatted';
  return takesArray && mayBeArray ? [...head, value(`[${last.code}]`, last.type)] : args;
}

/** An argument that is no lambda, as its parameter takes it. */
function passed(argument: Value, method: Method, at: number, inference: Inference, { out }: Scope): Value {
  const declared = parameterAt(method, at);
  const wanted = inference.resolve(declared);
  const { origin } = method.owner;
  if (
    origin === 'library' &&
    /^(append|insert|print|println)$/.test(method.name) &&
    !method.owner.name.endsWith('sBuilder')
  )
    argument = asText(argument, out);
  // Java never narrows an argument. If the runtime declares a narrower number, ZK has an overload for this one.
  if (origin === 'runtime' && isPrimitive(wanted) && isFloating(argument.type) && !isFloating(wanted))
    return toPrimitive(argument, DOUBLE, out);
  const isElement = declared.bound && method.parameters[0].type.name === '[]' && origin === 'library';
  if (isElement && isPrimitive(wanted)) return toPrimitive(argument, wanted, out);
  const number = declared.bound && isPrimitive(wanted) ? toPrimitive(argument, wanted, out) : argument;
  const converted = convert(number, declared, out);
  const isRest = method.variadic && at >= method.required && isWrapper(declared);
  const result = isRest || holdsBoxes(declared, method.owner) ? toObject(converted, out) : converted;
  // Java's type arguments are not those that TypeScript infers.
  const isMixed = isDeclaredObject(wanted) && method.variadic && at === 0;
  const differs = declared.bound && (isMixed || (argument.type.info && argument.type.info !== wanted.info));
  // Nor is an object with the method of a functional interface a function.
  const isCallback =
    argument.type.name !== '()' && argument.type.info?.origin !== 'plain' && functionType(declared);
  return (differs || isCallback) && origin !== 'java' && out.lasting
    ? { ...out.loosen(result), callbacks: result.callbacks }
    : result;
}

/** Where a call stands, as far as that decides its types. */
export interface Context {
  readonly expected?: JavaType | undefined;
  /** As in `Collections.<String>emptyList()`. */
  readonly typeArguments?: readonly JavaType[] | undefined;
}

/** Translates the arguments that are not lambdas, each with what those before it say of its type. */
function earlyArguments(
  possible: readonly Found<Method>[],
  written: readonly Argument[],
  scope: Scope,
  context: Context,
): Argument[] {
  const early: Argument[] = [];
  for (const [at, argument] of written.entries()) {
    const guide =
      possible.length === 1
        ? possible[0]
        : possible.findLast(({ member }) => parameterAt(member, at).args.length > 0);
    const inference =
      guide && argument instanceof Node ? new Inference(guide, context.typeArguments) : undefined;
    early.forEach(
      (before, place) =>
        before instanceof Node || inference?.learn(parameterAt(guide!.member, place), before.type),
    );
    const wanted = inference?.expect(context.expected).resolve(parameterAt(guide!.member, at));
    early.push(isFunction(argument) ? argument : valueOf(argument, scope, wanted));
  }
  return early;
}

/** Whether a variadic method assigns to the elements of its last parameter. */
function writesItsArguments({ node, parameters }: Method): boolean {
  return [...(node?.descendants() ?? [])].some(
    (part) =>
      /^(assignment|update)_expression$/.test(part.type) &&
      part.children[0].find('array')?.text === parameters.at(-1)!.name,
  );
}

/** A call whose overload only the values of its arguments can decide. */
function unsureCall(
  chosen: readonly Found<Method>[],
  early: readonly Argument[],
  written: readonly Argument[],
  scope: Scope,
): Call {
  const { member: method, bindings } = chosen[0];
  const vague = early.findIndex((argument) => !(argument instanceof Node) && argument.type.isUninferred);
  const place = written[vague];
  if (place instanceof Node && (method.node || method.name === 'remove'))
    scope.out.refusesUninferred(place, `The choice among the overloads of ${method.name}`, UNINFERRED);
  const results = chosen.map((found) => new Inference(found).resolve(found.member.returns));
  const args = looseArguments(early, scope).map((arg) => scope.out.loosen(arg));
  const returns = results.every(({ name }) => name === results[0].name) ? results[0] : DYNAMIC;
  return {
    method,
    written,
    args,
    returns,
    bindings,
    unsure: true,
    rivals: chosen.map(({ member }) => member),
  };
}

/** Chooses among overloads and converts the arguments. Undefined if none takes this many. */
export function resolveCall(
  candidates: readonly Found<Method>[],
  written: readonly Argument[],
  scope: Scope,
  context: Context = {},
): Call | undefined {
  const { out } = scope;
  const possible = candidates.filter(({ member }) => accepts(member, written.length));
  if (possible.length === 0) return undefined;
  const early = earlyArguments(possible, written, scope, context);
  const given = early.map((argument) => describe(argument, scope));
  const chosen = chooseOverloads(possible, given);
  if (chosen.length > 1) return unsureCall(chosen, early, written, scope);

  const method = chosen[0].member;
  const isArray = passesArray(method, given);
  const last = early.length - 1;
  const inference = new Inference(chosen[0], context.typeArguments);
  early.forEach((argument, at) => {
    if (argument instanceof Node) return;
    const { type } = argument;
    inference.learn(parameterAt(method, at), isArray && at === last ? type.args[0] : type);
  });
  inference.expect(context.expected);
  if (isArray && written[last] instanceof Node && writesItsArguments(method))
    out.unsupported(written[last], 'Passing an array to a variadic method that changes it');
  const args = early.map((argument, at) => {
    if (!(argument instanceof Node))
      return isArray && at === last ? argument : passed(argument, method, at, inference, scope);
    const declared = parameterAt(method, at);
    const written = withoutParentheses(argument);
    const translate = written.type === 'lambda_expression' ? lambda : methodReference;
    const callback = translate(written, scope, inference.resolve(declared), useOf(method, declared));
    inference.learn(declared, callback.signature ?? callback.type);
    return (erased(declared).opaque && declared.name !== '()') || declared.bound
      ? { ...out.loosen(callback), callbacks: callback.callbacks }
      : callback;
  });
  return {
    method,
    written,
    args: variadic(method, args, early[last] instanceof Node ? undefined : early[last]?.type, isArray),
    returns: inference.resolve(method.returns),
    bindings: inference.bindings,
    unsure: false,
  };
}
