import { accepts, type Method } from '../model/class-info.js';
import { JavaClass } from '../model/java-class.js';
import { asAncestor, commonAncestor, findMethods, functionalMethod, functionType } from '../model/lookup.js';
import { accessorOf, implementationName } from '../model/naming.js';
import type { ClassName } from '../model/project.js';
import {
  boxed,
  DYNAMIC,
  erased,
  INT,
  isDeclaredObject,
  isWrapper,
  type JavaType,
  named,
  VOID,
  width,
} from '../model/types.js';
import type { Node } from '../syntax/node.js';
import { returnsBoxes, toObject, unboxVariable } from './boxing.js';
import { lambdaCaller, type Use } from './callbacks.js';
import { callOn, callStatic, type Site, superValue } from './calls.js';
import { convert, defaultValue } from './conversion.js';
import { construct, diamond } from './creation.js';
import { expression } from './expression.js';
import { qualifier } from './qualifier.js';
import { classCode, typeText } from './references.js';
import type { Scope } from './scope.js';
import { effect, statements } from './statements.js';
import { braces, Level, looseValue, operand, quote, value, type Value } from './value.js';
import { isAsync, waitingFunction } from './waiting.js';

export function lambdaParameters(node: Node): Node[] {
  const parameters = node.get('parameters');
  return parameters.type === 'identifier' ? [parameters] : parameters.children;
}

/** A type that only TypeScript can describe is not known to a lambda. */
function known(type: JavaType | undefined): JavaType {
  return !type || type.opaque || type.name === 'number' ? DYNAMIC : type;
}

/** What is expected of a lambda or a method reference. */
interface Target {
  readonly type: JavaType;
  readonly parameters: readonly JavaType[] | undefined;
  readonly result: JavaType;
  /** The method that it implements, if the interface is the project's own. */
  readonly method: Method | undefined;
}

function targetOf(type: JavaType): Target {
  const signature = functionType(erased(type))?.args.map(known);
  const method = erased(type).info instanceof JavaClass ? functionalMethod(type)?.member : undefined;
  return { type, parameters: signature?.slice(0, -1), result: signature?.at(-1) ?? DYNAMIC, method };
}

function resultFor(given: Value, { result, method }: Target, { out }: Scope): Value {
  if (result.name === 'Object' && !isDeclaredObject(result))
    return result.isUninferred && given.type.name === '[]'
      ? out.call('array', given.type, given)
      : toObject(given, out);
  const converted = convert(given, result, out);
  return (method ? returnsBoxes(method) : isWrapper(result)) ? toObject(converted, out) : converted;
}

/** An arrow function, made an instance of the interface that is expected if that is the project's own. */
function finish(
  parameters: readonly Value[],
  body: string,
  result: JavaType,
  target: Target,
  scope: Scope,
): Value {
  const { out, caller } = scope;
  const given = width(target.result) >= 0 ? target.result : result;
  const signature = named('()', ...parameters.map(({ type }) => type), given);
  const declared = parameters.map(({ code, type }) => `${code}: ${typeText(type, out)}`);
  const made = isAsync(scope)
    ? looseValue(waitingFunction(declared.join(', '), body, scope), signature)
    : value(`(${declared.join(', ')}) => ${body}`, signature, Level.assignment);
  const arrow = { ...made, callbacks: [caller.key] };
  const { method, type } = target;
  if (!method) return arrow;
  const kind = accessorOf(method) ? [quote(accessorOf(method)!.kind)] : [];
  const name = quote(implementationName(method));
  return {
    ...out.call('functional', type, classCode(erased(type).info, out)!, name, arrow, ...kind),
    signature,
  };
}

function expressionBody(
  translate: () => Value,
  target: Target,
  scope: Scope,
  before: string[] = [],
): [body: string, result: JavaType] {
  const [declarations, given] = scope.out.collecting(translate);
  const prelude = [...before, ...declarations];
  if (target.result.name === 'void' || given.type.name === 'void')
    return [braces([...prelude, effect(given)]), VOID];
  const result = resultFor(given, target, scope);
  return [
    prelude.length > 0 ? braces([...prelude, `return ${result.code};`]) : operand(result, Level.assignment),
    given.type,
  ];
}

/** Declares a parameter. Its argument may be boxed. */
function parameter(
  name: string,
  type: JavaType,
  body: Node | undefined,
  scope: Scope,
  before: string[] = [],
): Value {
  const code = scope.declare(name, type);
  before.push(...unboxVariable(name, body, scope));
  return value(code, type);
}

export function lambda(node: Node, around: Scope, expected: JavaType, use: Use = {}): Value {
  const target = targetOf(expected);
  const results: JavaType[] = [];
  const leave = (result: Value | undefined): string => {
    if (result) results.push(result.type);
    return result ? `return ${resultFor(result, target, scope).code};` : 'return;';
  };
  const scope: Scope = around.inner({
    returns: { type: target.result, leave },
    caller: lambdaCaller(node, expected, use, around),
  });
  const body = node.get('body');
  const before: string[] = [];
  const parameters = lambdaParameters(node).map((one, at) => {
    const written = one.find('type');
    const type =
      written && written.text !== 'var'
        ? scope.types.typeOf(written, one)
        : (target.parameters?.[at] ?? DYNAMIC);
    return parameter((one.find('name') ?? one).text, type, body, scope, before);
  });
  if (body.type !== 'block') {
    const translate = (): Value => expression(body, scope, target.result);
    return finish(parameters, ...expressionBody(translate, target, scope, before), target, scope);
  }
  const code = braces([...before, ...statements(body, scope)]);
  const result = results.length > 0 ? results.map(boxed).reduce(commonAncestor) : VOID;
  return finish(parameters, code, result, target, scope);
}

function classBefore(node: Node, scope: Scope): ClassName | Value {
  if (node.type === 'super' && scope.owner) return superValue(scope.owner);
  if (
    /^(generic_type|type_identifier|scoped_type_identifier)$/.test(node.type) &&
    /(^|\.)[A-Z][^.]*$/.test(node.text)
  ) {
    return scope.types.classOf(node);
  }
  const before = qualifier(node, scope);
  return 'value' in before
    ? before.value
    : 'className' in before
      ? before.className
      : scope.out.unknownName(node);
}

/** Whether a receiver is the same at every call, and is not null. */
function isSteady(node: Node): boolean {
  return /^(this|super|string_literal)$/.test(node.type) || /^System\.(out|err)$/.test(node.text);
}

export function methodReference(node: Node, around: Scope, expected: JavaType, use: Use = {}): Value {
  const { out } = around;
  const scope = around.inner({ caller: lambdaCaller(node, expected, use, around) });
  const [holder] = node.children;
  const name = node.tokens.includes('new') ? undefined : node.children.at(-1)!;
  const target = targetOf(expected);
  const site = (args: Value[]): Site => ({ name: name!, args, scope, expected: target.result });
  const build = (types: readonly JavaType[], call: (args: Value[]) => Value): Value => {
    const names = types.map((_, at) => (types.length === 1 ? 'it$' : `it$${at + 1}`));
    const parameters = names.map((one, at) => parameter(one, types[at], undefined, scope));
    const args = names.map((one) => scope.variables.get(one)!);
    return finish(parameters, ...expressionBody(() => call(args), target, scope), target, scope);
  };
  /** The parameters that the interface offers. Where those are not known, a method without overloads says them. */
  const typesFor = (methods: readonly Method[], ...first: JavaType[]): JavaType[] => {
    const own = [
      ...first,
      ...(methods[0]?.parameters.slice(0, methods[0].required).map(({ type }) => type) ?? []),
    ];
    return (target.parameters ?? own.map(() => DYNAMIC)).map((type, at) => {
      const exact = (at < first.length || (methods.length === 1 && methods[0].node)) && own[at];
      return type.isUninferred ? (exact && !exact.bound ? boxed(exact) : DYNAMIC) : type;
    });
  };
  if (holder.type === 'array_type') {
    const type = scope.types.typeOf(holder);
    return build([INT], (args) => out.call('newArray', type, defaultValue(type.args[0]), args[0]));
  }

  const before = classBefore(holder, around);
  const methodsOf = (type: JavaType, isStatic?: boolean): Method[] =>
    findMethods(type, name!.text).flatMap(({ member }) =>
      member.isStatic === (isStatic ?? member.isStatic) ? member : [],
    );
  if ('code' in before) {
    const methods = methodsOf(before.type);
    const types = methods.length > 0 || target.parameters ? typesFor(methods) : [DYNAMIC];
    if (isSteady(holder) || before.type.name === 'refused')
      return build(types, (args) => callOn(before, site(args)));
    const receiver = { ...value(out.freshName('receiver'), before.type), loose: before.loose };
    const made = build(types, (args) => callOn(receiver, site(args)));
    return {
      ...out.call('bound', made.type, before, `(${receiver.code}) => ${made.code}`),
      signature: made.signature,
      callbacks: made.callbacks,
    };
  }
  if (!name) {
    const type =
      holder.type === 'generic_type' ? scope.types.typeOf(holder) : diamond(before.type, target.result);
    return build(typesFor([]), (args) => construct(before, holder, args, scope, type));
  }
  const statics = before.statics ? methodsOf({ ...before.type, info: before.statics }, true) : [];
  const onInstance = methodsOf(before.type, false);
  const count = target.parameters?.length ?? statics[0]?.required;
  if (statics.some((method) => accepts(method, count)))
    return build(typesFor(statics), (args) => callStatic(before, holder, site(args)));
  return build(typesFor(onInstance, before.type), ([first, ...args]) => {
    const fits = asAncestor(first.type, before.type.name) ?? first.type.name === before.type.name;
    return callOn(fits ? first : { ...out.loosen(first), type: before.type }, site(args));
  });
}
