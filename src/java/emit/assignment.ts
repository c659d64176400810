import { erased, isDynamic, isPrimitive, isWrapper, unboxed } from '../model/types.js';
import type { Node } from '../syntax/node.js';
import { concatenate, convert, toPrimitive } from './conversion.js';
import { expression } from './expression.js';
import { numberValue } from './literals.js';
import { binary, isUndecided } from './operators.js';
import { type Place, placeOf } from './places.js';
import type { Scope } from './scope.js';
import { Level, operand, type Value, value } from './value.js';

/** Runs `change` on a place whose parts are evaluated only once. */
function changing(node: Node, scope: Scope, change: (place: Place) => Value): Value {
  const setup: string[] = [];
  const place = placeOf(node, scope, (part) => {
    if (/^[\w$.!]+$/.test(part.code)) return part;
    const held = scope.out.temporary();
    setup.push(`${held} = ${part.code}`);
    return { ...value(held, part.type), loose: true };
  });
  const result = change(place);
  return setup.length > 0 ? value(`(${[...setup, result.code].join(', ')})`, result.type) : result;
}

/** Stores the result of an operator, which Java casts back to the place's type. */
function store(place: Place, result: Value, scope: Scope): Value {
  const type = erased(place.type);
  const isNumber = isPrimitive(type) || isWrapper(type);
  return place.write(
    isNumber ? toPrimitive(result, unboxed(type), scope.out) : convert(result, type, scope.out),
  );
}

export function assignment(node: Node, scope: Scope): Value {
  const { out } = scope;
  const operator = node.get('operator').type.slice(0, -1);
  if (!operator) {
    const place = placeOf(node.get('left'), scope);
    const result = place.write(convert(expression(node.get('right'), scope, place.type), place.type, out));
    return isDynamic(result.type) ? { ...result, loose: false } : result;
  }
  return changing(node.get('left'), scope, (place) => {
    const right = expression(node.get('right'), scope);
    const { target, type } = place;
    if (target && type.name === 'String')
      return value(`${target} += ${concatenate([right], out).code}`, type, Level.assignment);
    if (target && type.name === 'double' && '+-*/%'.includes(operator)) {
      return value(`${target} ${operator}= ${toPrimitive(right, type, out).code}`, type, Level.assignment);
    }
    if (isUndecided(node, operator, [type, right.type], out)) return out.nothing;
    return store(place, binary(place.read(), operator, right, out), scope);
  });
}

/** `++` and `--`. `used` says whether the result matters. */
export function update(node: Node, scope: Scope, used: boolean): Value {
  const { out } = scope;
  const [operator] = node.tokens;
  const isPrefix = node.start < node.children[0].start;
  return changing(node.children[0], scope, (place) => {
    const { target, type } = place;
    if (target && ['int', 'long', 'double'].includes(type.name)) {
      return value(isPrefix ? operator + target : target + operator, type, Level.unary);
    }
    const step = (from: Value): Value => store(place, binary(from, operator[0], numberValue(1), out), scope);
    if (isPrefix || !used) return step(place.read());
    const old = place.read();
    const held = { ...value(out.temporary(), old.type), loose: true };
    return {
      ...held,
      code: `(${held.code} = ${operand(old, Level.assignment)}, ${step(held).code}, ${held.code})`,
    };
  });
}
