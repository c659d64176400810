import { JavaClass } from '../model/java-class.js';
import { commonAncestor, elementType } from '../model/lookup.js';
import { libraryName } from '../model/project.js';
import {
  BOOLEAN,
  boxed,
  DYNAMIC,
  erased,
  INT,
  isDynamic,
  isPrimitive,
  isWrapper,
  type JavaType,
  promoted,
  unboxed,
  width,
} from '../model/types.js';
import type { Node } from '../syntax/node.js';
import { assignment, update } from './assignment.js';
import { toObject } from './boxing.js';
import { settled } from './callbacks.js';
import { invocation } from './calls.js';
import { convert, toPrimitive } from './conversion.js';
import { arrayCreation, arrayLiteral, creation } from './creation.js';
import { lambda, methodReference } from './lambdas.js';
import { literal } from './literals.js';
import { binaryExpression, unary } from './operators.js';
import { placeOf } from './places.js';
import { classCode, isLooseType, typeText } from './references.js';
import type { Scope } from './scope.js';
import { switchExpression } from './switch.js';
import { checkedCast, instanceTest } from './type-tests.js';
import { braces, Level, operand, quote, type Value, value } from './value.js';

function cast(node: Node, scope: Scope): Value {
  const { out } = scope;
  const target = scope.types.typeOf(node.get('type'));
  const source = expression(node.get('value'), scope, target);
  if (isPrimitive(target)) return toPrimitive(source, target, out);
  if (source.type.name === 'refused') return source;
  const checked = checkedCast(source, target, node, out);
  const converted =
    isWrapper(target) || isDynamic(target) || isDynamic(source.type)
      ? convert(checked, target, out)
      : checked;
  if (converted.boxed) return converted;
  if (isLooseType(target, out)) return { ...out.loosen(converted), type: target };
  const code = `${operand(isDynamic(source.type) ? converted : out.loosen(converted), Level.relation)} as ${typeText(target, out)}`;
  return value(code, target, Level.relation);
}

/** The type of a choice between values. */
export function commonType(types: readonly JavaType[], expected: JavaType | undefined): JavaType {
  const present = types.filter((type) => type.name !== 'null');
  if (present.length === 0) return DYNAMIC;
  const hasNull = present.length < types.length;
  if (present.every((type) => type.name === present[0].name))
    return (hasNull ? present.map(boxed) : present).reduce(commonAncestor);
  if (!hasNull && present.every((type) => width(type) >= 0)) return promoted(...present);
  if (present.every((type) => unboxed(type).name === 'boolean')) return boxed(BOOLEAN);
  if (expected && !isPrimitive(expected) && !isDynamic(expected) && !expected.bound) return expected;
  return present.map(boxed).reduce(commonAncestor);
}

function conditional(node: Node, scope: Scope, expected: JavaType | undefined): Value {
  const test = condition(node.get('condition'), scope);
  const branches = ['consequence', 'alternative'].map((field) =>
    expression(node.get(field), scope, expected),
  );
  // Beside a narrower number, a constant that fits it does not widen the choice.
  const narrow = branches.find(({ type }) => width(type) >= 0 && width(type) < width(INT));
  const yields = ({ type, constant }: Value): boolean =>
    type.name === 'int' && typeof constant === 'number' && constant >= 0 && constant < 128;
  const type =
    narrow && branches.some(yields)
      ? unboxed(narrow.type)
      : commonType(
          branches.map((branch) => branch.type),
          expected,
        );
  const converted = branches.map((branch) =>
    isDynamic(type) ? toObject(branch, scope.out) : convert(branch, type, scope.out),
  );
  const [yes, no] = converted.map((branch) => operand(branch, Level.conditional));
  const result = value(`${operand(test, Level.or)} ? ${yes} : ${no}`, type, Level.conditional);
  return isDynamic(type) && !converted.some((branch) => branch.loose) ? scope.out.loosen(result) : result;
}

function classLiteral(node: Node, scope: Scope): Value {
  const [written] = node.children;
  const name = written.type.endsWith('identifier') ? scope.types.classOf(written) : undefined;
  const isClass = name?.type.info && name.type.info === name.statics;
  const code = (isClass && classCode(name.statics, scope.out)) || quote(name?.qualified ?? written.text);
  const type = { ...libraryName('java.lang.Class')!.type, args: [boxed(scope.types.typeOf(written))] };
  return scope.out.call('classFor', type, code);
}

function thisValue(node: Node, scope: Scope): Value {
  const { owner } = scope;
  return owner instanceof JavaClass
    ? scope.instanceOf(owner)
    : scope.out.unsupported(node, '"this" outside a class');
}

/** Translates an expression. `expected` is the type that its place wants, which lambdas and generic calls need. */
export function expression(node: Node, scope: Scope, expected?: JavaType): Value {
  switch (node.type) {
    case 'parenthesized_expression':
      return expression(node.children[0], scope, expected);
    case 'identifier':
    case 'field_access':
    case 'array_access':
      return placeOf(node, scope).read();
    case 'this':
      return thisValue(node, scope);
    case 'method_invocation':
      return settled(invocation(node, scope, expected), node);
    case 'object_creation_expression':
      return creation(node, scope, expected);
    case 'array_creation_expression':
      return arrayCreation(node, scope);
    case 'array_initializer':
      return arrayLiteral(node, expected ? elementType(erased(expected)) : DYNAMIC, scope);
    case 'assignment_expression':
      return assignment(node, scope);
    case 'update_expression':
      return update(node, scope, true);
    case 'binary_expression':
      return binaryExpression(node, scope);
    case 'unary_expression':
      return unary(node, scope);
    case 'instanceof_expression':
      return instanceTest(node, scope);
    case 'ternary_expression':
      return conditional(node, scope, expected);
    case 'cast_expression':
      return cast(node, scope);
    case 'lambda_expression':
      return lambda(node, scope, expected ?? DYNAMIC);
    case 'method_reference':
      return methodReference(node, scope, expected ?? DYNAMIC);
    case 'switch_expression':
      return switchExpression(node, scope, expected);
    case 'class_literal':
      return classLiteral(node, scope);
    default:
      return literal(node, scope) ?? scope.out.unsupported(node, `This ${node.type.replaceAll('_', ' ')}`);
  }
}

/** An expression converted to the type of its place. */
export function expressionAs(node: Node, scope: Scope, type: JavaType): Value {
  return convert(expression(node, scope, type), type, scope.out);
}

export function condition(node: Node, scope: Scope): Value {
  return expressionAs(node, scope, BOOLEAN);
}

export function objectValue(node: Node, scope: Scope): Value {
  return toObject(expression(node, scope), scope.out);
}

/** An expression for a place where no statement can come before it, such as a field's initialiser. */
export function selfContained(node: Node, scope: Scope, type: JavaType): string {
  const [prelude, { code }] = scope.out.collecting(() => expressionAs(node, scope, type));
  return prelude.length > 0 ? `(() => ${braces([...prelude, `return ${code};`])})()` : code;
}
