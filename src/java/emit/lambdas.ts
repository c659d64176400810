import { accepts } from '../model/class-info.js';
import { JavaClass } from '../model/java-class.js';
import { findMethods, functionalMethod, functionType } from '../model/lookup.js';
import { accessorOf, methodName } from '../model/naming.js';
import type { ClassName } from '../model/project.js';
import { erased, isDynamic, isPrimitive, type JavaType, named, OBJECT, VOID } from '../model/types.js';
import type { Node } from '../syntax/node.js';
import { callOn, callStatic, superValue } from './calls.js';
import { convert, toObject } from './conversion.js';
import { construct } from './creation.js';
import { expression } from './expression.js';
import { qualifier } from './qualifier.js';
import { classCode, typeText } from './references.js';
import type { Scope } from './scope.js';
import { effect, statements } from './statements.js';
import { braces, Level, operand, quote, type Value, value } from './value.js';

export function lambdaParameters(node: Node): Node[] {
  const parameters = node.get('parameters');
  return parameters.type === 'identifier' ? [parameters] : parameters.children;
}

/** A type that is still a variable, or that only TypeScript can describe, is not known to a lambda. */
function known(type: JavaType | undefined): JavaType {
  return !type || type.bound || type.opaque || isDynamic(type) ? OBJECT : type;
}

function resultFor(given: Value, wanted: JavaType, { out }: Scope): Value {
  return wanted === OBJECT ? toObject(given, out) : convert(given, wanted, out);
}

/** An arrow function, made an instance of the interface that is expected if that is the project's own. */
function finish(
  parameters: readonly string[],
  body: string,
  result: JavaType,
  expected: JavaType,
  scope: Scope,
): Value {
  const type = named('()', ...parameters.map(() => OBJECT), result);
  const arrow = value(`(${parameters.join(', ')}) => ${body}`, type, Level.assignment);
  const { info } = erased(expected);
  const method = info instanceof JavaClass ? functionalMethod(expected)?.member : undefined;
  if (!method) return arrow;
  const accessor = accessorOf(method);
  const kind = accessor ? [quote(accessor.kind)] : [];
  return scope.out.call(
    'functional',
    expected,
    classCode(info, scope.out)!,
    quote(accessor?.name ?? methodName(method)),
    arrow,
    ...kind,
  );
}

function expressionBody(
  translate: () => Value,
  wanted: JavaType,
  scope: Scope,
): [body: string, result: JavaType] {
  const [prelude, given] = scope.out.collecting(translate);
  const isEffect = wanted.name === 'void' || given.type.name === 'void';
  if (isEffect) return [braces([...prelude, effect(given)]), VOID];
  const result = resultFor(given, wanted, scope);
  return [
    prelude.length > 0 ? braces([...prelude, `return ${result.code};`]) : operand(result, Level.assignment),
    given.type,
  ];
}

export function lambda(node: Node, around: Scope, expected: JavaType): Value {
  const signature = functionType(erased(expected))?.args ?? [];
  const wanted = known(signature.at(-1));
  const results: JavaType[] = [];
  const leave = (result: Value | undefined): string => {
    if (result) results.push(result.type);
    return result ? `return ${resultFor(result, wanted, scope).code};` : 'return;';
  };
  const scope: Scope = around.inner({ returns: { type: wanted, leave } });
  const parameters = lambdaParameters(node).map((parameter, at) => {
    const written = parameter.find('type');
    const offered = known(at < signature.length - 1 ? signature[at] : undefined);
    const declared = written && written.text !== 'var' ? scope.types.typeOf(written, parameter) : offered;
    const type = isPrimitive(declared) && !isPrimitive(offered) ? offered : declared;
    return `${scope.declare((parameter.find('name') ?? parameter).text, type)}: ${typeText(type, scope.out)}`;
  });
  const body = node.get('body');
  if (body.type !== 'block') {
    return finish(
      parameters,
      ...expressionBody(() => expression(body, scope, wanted), wanted, scope),
      expected,
      around,
    );
  }
  const code = braces(statements(body, scope));
  const result = results.every(({ name }) => name === results[0].name) ? (results[0] ?? VOID) : OBJECT;
  return finish(parameters, code, result, expected, around);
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

export function methodReference(node: Node, around: Scope, expected: JavaType): Value {
  const { out } = around;
  const scope = around.inner();
  const [target] = node.children;
  const name = node.tokens.includes('new') ? undefined : node.children.at(-1)!;
  const signature = functionType(erased(expected))?.args;
  const wanted = known(signature?.at(-1));
  const build = (count: number, call: (args: Value[]) => Value): Value => {
    const args = Array.from({ length: count }, (_, at) => {
      const variable = count === 1 ? 'it$' : `it$${at + 1}`;
      scope.declare(variable, known(signature && at < signature.length - 1 ? signature[at] : undefined));
      return scope.variables.get(variable)!;
    });
    const parameters = args.map((arg) => `${arg.code}: ${typeText(arg.type, out)}`);
    return finish(parameters, ...expressionBody(() => call(args), wanted, scope), expected, around);
  };
  if (target.type === 'array_type') return build(1, (args) => out.call('newArray', OBJECT, 'null', args[0]));
  const before = classBefore(target, around);
  const offered = signature && signature.length - 1;
  if ('code' in before) {
    const count = offered ?? findMethods(before.type, name!.text)[0]?.member.parameters.length ?? 1;
    return build(count, (args) => callOn(before, { name: name!, args, scope }));
  }
  if (!name) return build(offered ?? 0, (args) => construct(before, target, args, scope, wanted));
  const statics = before.statics
    ? findMethods({ ...before.type, info: before.statics }, name.text).filter(({ member }) => member.isStatic)
    : [];
  const onInstance = findMethods(before.type, name.text).find(({ member }) => !member.isStatic)?.member;
  const count = offered ?? statics[0]?.member.required ?? (onInstance?.required ?? 0) + 1;
  if (statics.some(({ member }) => accepts(member, count)))
    return build(count, (args) => callStatic(before, target, { name, args, scope }));
  return build(count, ([first, ...args]) => {
    const receiver =
      first.type.name === before.type.name ? first : { ...out.loosen(first), type: before.type };
    return callOn(receiver, { name, args, scope });
  });
}
