import {
  BOOLEAN,
  DOUBLE,
  erased,
  INT,
  isDynamic,
  isPrimitive,
  type JavaType,
  LONG,
  DYNAMIC,
  promoted,
  unboxed,
  width,
} from '../model/types.js';
import { VOID } from '../syntax/beanshell.js';
import { type Node, withoutParentheses } from '../syntax/node.js';
import { toObject } from './boxing.js';
import { concatenate, primitiveOf, toPrimitive } from './conversion.js';
import { condition, expression } from './expression.js';
import { numberValue } from './literals.js';
import type { Output } from './output.js';
import type { Scope } from './scope.js';
import { Level, operand, quote, type Value, value } from './value.js';

const LEVELS = new Map<string, number>(
  Object.entries({
    '||': Level.or,
    '&&': Level.and,
    '|': Level.bitOr,
    '^': Level.bitXor,
    '&': Level.bitAnd,
    '=== !== == !=': Level.equality,
    '< > <= >=': Level.relation,
    '<< >> >>>': Level.shift,
    '+ -': Level.sum,
    '* / %': Level.product,
  }).flatMap(([operators, level]) => operators.split(' ').map((operator) => [operator, level] as const)),
);

function infix(left: Value, operator: string, right: Value, type: JavaType): Value {
  const level = LEVELS.get(operator)!;
  // After `as T`, TypeScript would read `<`, `|` or `&` as part of the type.
  const side = (given: Value, least: number): string =>
    given.level === Level.relation && given.loose !== false && / as [^()]*$/.test(given.code)
      ? `(${given.code})`
      : operand(given, least);
  return value(`${side(left, level)} ${operator} ${side(right, level + 1)}`, type, level);
}

function wrapped(sum: Value): Value {
  return value(`(${sum.code}) | 0`, INT, Level.bitOr);
}

function intOperation(left: Value, operator: string, right: Value, out: Output): Value {
  const plain = infix(left, operator, right, INT);
  if (operator === '*') {
    const product = Number(left.constant) * Number(right.constant);
    return Object.is(product | 0, product) ? plain : value(`Math.imul(${left.code}, ${right.code})`, INT);
  }
  if (operator === '/') return right.constant ? wrapped(plain) : out.call('intDivide', INT, left, right);
  if (operator === '%') return right.constant ? wrapped(plain) : out.call('intRemainder', INT, left, right);
  return ['+', '-', '>>>'].includes(operator) ? wrapped(plain) : plain;
}

function arithmetic(left: Value, operator: string, right: Value, out: Output): Value {
  const isShift = LEVELS.get(operator) === Level.shift;
  const type = isShift ? promoted(erased(left.type)) : promoted(erased(left.type), erased(right.type));
  const first = toPrimitive(left, type, out);
  const second = toPrimitive(right, isShift ? INT : type, out);
  if (type.name === 'int') return intOperation(first, operator, second, out);
  if (type.name === 'long') return out.call('longMath', LONG, first, quote(operator), second);
  const result = infix(toPrimitive(first, DOUBLE, out), operator, toPrimitive(second, DOUBLE, out), DOUBLE);
  return toPrimitive(result, type, out);
}

function comparison(left: Value, operator: string, right: Value, out: Output): Value {
  const types = [erased(left.type), erased(right.type)];
  if (types.every((type) => unboxed(type).name === 'char')) return infix(left, operator, right, BOOLEAN);
  const common = types.every((type) => width(type) >= 0) ? promoted(...types) : DOUBLE;
  return infix(toPrimitive(left, common, out), operator, toPrimitive(right, common, out), BOOLEAN);
}

function equality(left: Value, operator: string, right: Value, out: Output): Value {
  const types = [erased(left.type), erased(right.type)];
  const nullSide = types.findIndex((type) => type.name === 'null');
  if (nullSide >= 0) return infix(nullSide === 0 ? right : left, operator, value('null', DYNAMIC), BOOLEAN);
  if (types.some(isPrimitive) && types.every((type) => width(type) >= 0))
    return comparison(left, `${operator}=`, right, out);
  if (types.some(isDynamic) && types.every((type) => isDynamic(type) || width(type) >= 0)) {
    const test = out.call('identical', BOOLEAN, left, right);
    return operator === '==' ? test : value(`!${test.code}`, BOOLEAN, Level.unary);
  }
  const differs = types[0].info !== types[1].info && !right.loose;
  return infix(differs ? out.loosen(left) : left, `${operator}=`, right, BOOLEAN);
}

/** A binary operator other than `&&` and `||`. */
export function binary(left: Value, operator: string, right: Value, out: Output): Value {
  const types = [erased(left.type), erased(right.type)];
  const level = LEVELS.get(operator);
  if (operator === '+' && types.some((type) => type.name === 'String'))
    return concatenate([left, right], out);
  if (types.some((type) => type.name === 'refused')) return out.nothing;
  if (level === Level.equality) return equality(left, operator, right, out);
  if (level === Level.relation) return comparison(left, operator, right, out);
  if (types.every((type) => width(type) >= 0)) return arithmetic(left, operator, right, out);
  const known = types.find((type) => unboxed(type).name === 'double');
  if (known && operator !== '+')
    return arithmetic(toPrimitive(left, DOUBLE, out), operator, toPrimitive(right, DOUBLE, out), out);
  const type = types.some((one) => unboxed(one).name === 'boolean') ? BOOLEAN : DYNAMIC;
  const characterAt = types.findIndex((one) => unboxed(one).name === 'char');
  if (operator === '+' && characterAt >= 0)
    return {
      ...out.call('addCharacter', DYNAMIC, toObject(left, out), toObject(right, out), String(characterAt)),
      loose: true,
    };
  // Beside a number, a character counts by its code.
  const [first, second] = [left, right].map((side) =>
    side.type.name === 'char' ? toPrimitive(side, INT, out) : toObject(side, out),
  );
  return { ...out.call('operate', type, first, quote(operator), second), loose: true };
}

/** Refuses arithmetic on an operand whose type could not be inferred. Beside text or a double, that does not matter. */
export function isUndecided(node: Node, operator: string, types: readonly JavaType[], out: Output): boolean {
  const level = LEVELS.get(operator);
  if (level === Level.equality || level === Level.relation) return false;
  const decides = (type: JavaType): boolean =>
    operator === '+' ? type.name === 'String' : unboxed(type).name === 'double';
  return !types.some(decides) && out.refusesUninferred(node, `The operator ${operator}`, ...types);
}

export function binaryExpression(node: Node, scope: Scope): Value {
  const operator = node.get('operator').type;
  const sides = [node.get('left'), node.get('right')];
  if (operator === '&&' || operator === '||')
    return infix(condition(sides[0], scope), operator, condition(sides[1], scope), BOOLEAN);
  if (scope.out.script && sides.some((side) => side.text === VOID)) {
    const name = withoutParentheses(sides.find((side) => side.text !== VOID) ?? sides[0]);
    if (name.type !== 'identifier')
      return scope.out.unsupported(node, 'Comparing anything but a name with void');
    const isLocal = [...scope.outwards()].some(({ variables }) => variables.has(name.text));
    return value(
      `${operator === '==' ? '!' : ''}${isLocal ? 'true' : `script.has(${quote(name.text)})`}`,
      BOOLEAN,
      Level.unary,
    );
  }
  const [left, right] = sides.map((side) => expression(side, scope));
  const refused = isUndecided(node, operator, [left.type, right.type], scope.out);
  return refused ? scope.out.nothing : binary(left, operator, right, scope.out);
}

export function unary(node: Node, scope: Scope): Value {
  const { out } = scope;
  const operator = node.get('operator').type;
  if (operator === '!')
    return value(`!${operand(condition(node.get('operand'), scope), Level.unary)}`, BOOLEAN, Level.unary);
  const given = primitiveOf(expression(node.get('operand'), scope), out);
  const number = width(given.type) < 0 ? given : toPrimitive(given, promoted(given.type), out);
  if (operator === '+') return number;
  if (operator === '~') return binary(number, '^', numberValue(-1), out);
  const isWhole = width(number.type) <= width(LONG);
  if (typeof number.constant === 'number')
    return numberValue(isWhole ? 0 - number.constant : -number.constant, number.type);
  return isWhole
    ? binary(numberValue(0), '-', number, out)
    : value(`-${operand(number)}`, number.type, Level.unary);
}
