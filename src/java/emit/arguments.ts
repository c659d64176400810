import { accepts, type Method, parameterAt } from '../model/class-info.js';
import { type Found, functionType } from '../model/lookup.js';
import { chooseOverloads, type Given, infer, passesArray } from '../model/overloads.js';
import { withLibraryClasses } from '../model/project.js';
import { erased, type JavaType, OBJECT, substitute } from '../model/types.js';
import { Node, withoutParentheses } from '../syntax/node.js';
import { convert, toObject } from './conversion.js';
import { expression } from './expression.js';
import { lambdaParameters } from './lambdas.js';
import type { Scope } from './scope.js';
import { Level, operand, type Value, value } from './value.js';

/** An argument's syntax, or a value that is already translated. */
export type Argument = Node | Value;

export interface Call {
  readonly method: Method;
  readonly args: Value[];
  readonly returns: JavaType;
  /** Whether the overload must be chosen when the program runs. */
  readonly unsure: boolean;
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

function describe(argument: Argument): Given {
  if (!(argument instanceof Node)) return argument;
  const node = withoutParentheses(argument);
  return { arity: node.type === 'lambda_expression' ? lambdaParameters(node).length : undefined };
}

/** Makes the variadic arguments of a call what the method expects. */
function variadic(method: Method, args: Value[], isArray: boolean): Value[] {
  const last = args.at(-1);
  if (!last || !method.variadic || args.length !== method.parameters.length) return args;
  const head = args.slice(0, -1);
  if (isArray) return [...head, value(`...${operand(last, Level.assignment)}`, last.type)];
  // The library takes one array for the whole list, and a Java list is an array too.
  const isList = method.owner.origin === 'library' && last.type.name === 'List' && method.name !== 'join';
  return isList ? [...head, value(`[${last.code}]`, last.type)] : args;
}

/** Chooses among overloads and converts the arguments. Undefined if none takes this many. */
export function resolveCall(
  candidates: readonly Found<Method>[],
  written: readonly Argument[],
  scope: Scope,
  expected?: JavaType,
): Call | undefined {
  const { out } = scope;
  const possible = candidates.filter(({ member }) => accepts(member, written.length));
  if (possible.length === 0) return undefined;
  const hints = ({ member, bindings }: Found<Method>): Map<string, JavaType> => {
    const hinted = new Map(bindings);
    if (expected) infer(member.returns, expected, hinted, new Set(bindings.keys()));
    return hinted;
  };
  const [only] = possible.length === 1 ? possible : [];
  const early = written.map((argument, at) => {
    const wanted = only && substitute(parameterAt(only.member, at), hints(only), true);
    return isFunction(argument) ? argument : valueOf(argument, scope, wanted);
  });
  const given = early.map(describe);
  const chosen = chooseOverloads(possible, given);
  const { member: method, bindings: fixed } = chosen[0];
  const result = (found: Found<Method>): JavaType =>
    withLibraryClasses(substitute(found.member.returns, found.bindings));
  if (chosen.length > 1) {
    const agreed = chosen.every((found) => result(found).name === result(chosen[0]).name);
    const args = looseArguments(early, scope).map((arg) => out.loosen(arg));
    return { method, args, returns: agreed ? result(chosen[0]) : OBJECT, unsure: true };
  }

  const isArray = passesArray(method, given);
  const bindings = new Map(fixed);
  const settled = new Set(fixed.keys());
  early.forEach((argument, at) => {
    if (argument instanceof Node) return;
    infer(
      parameterAt(method, at),
      isArray && at === early.length - 1 ? argument.type.args[0] : argument.type,
      bindings,
      settled,
    );
  });
  for (const [name, type] of hints(chosen[0]))
    if (!bindings.has(name) && !type.bound) bindings.set(name, type);
  const args = early.map((argument, at) => {
    const declared = parameterAt(method, at);
    if (!(argument instanceof Node)) {
      if (isArray && at === early.length - 1) return argument;
      const converted = convert(argument, declared, out);
      // Java's type arguments are not those that TypeScript infers.
      return declared.bound &&
        method.owner.origin !== 'java' &&
        argument.type.info &&
        out.lasting &&
        argument.type.info !== bindings.get(declared.name)?.info
        ? out.loosen(converted)
        : converted;
    }
    const callback = expression(argument, scope, withLibraryClasses(substitute(declared, bindings, true)));
    const signature = functionType(declared);
    if (signature && callback.type.name === '()')
      infer(signature.args.at(-1)!, callback.type.args.at(-1)!, bindings, settled);
    return erased(declared).opaque && declared.name !== '()' ? out.loosen(callback) : callback;
  });
  return {
    method,
    args: variadic(method, args, isArray),
    returns: result({ member: method, bindings }),
    unsure: false,
  };
}
