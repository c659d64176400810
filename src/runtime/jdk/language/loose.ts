import { plain } from '../../core/java-text.js';
import { print } from './print.js';
import { ClassCastException } from './exceptions.js';
import { box, longMath, lowBits, type Operator, truncate, unbox, wide } from './numbers.js';
import type { char, double, Dynamic, int, long } from './types.js';

/** Whether a value without a static type is an `int` or a `long`. */
export function isWhole(value: unknown): value is number {
  return typeof value === 'bigint' || Number.isInteger(value);
}

/** A value without a static type as a number; a character gives its code. */
export function asDouble(value: unknown): double {
  const primitive = unbox(value);
  if (typeof primitive === 'string' && primitive.length === 1) return primitive.charCodeAt(0);
  if (typeof primitive === 'number' || typeof primitive === 'bigint') return Number(primitive);
  throw new ClassCastException(`"${print(value)}" is not a number`);
}

export function asInt(value: unknown): int {
  return isWhole(value) ? lowBits(value) : truncate(asDouble(value));
}

export function asLong(value: unknown): long {
  return wide(typeof value === 'bigint' ? value : asDouble(value));
}

/** A binary operator whose operands' types are known only at run time. */
export function operate(left: unknown, operator: Operator, right: unknown): Dynamic {
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string'))
    return print(left) + print(right);
  if (typeof left === 'boolean') {
    return operator === '&' ? left && right : operator === '|' ? left || right : left !== right;
  }
  const [first, second] = [left, right].map((value) => (typeof value === 'string' ? asDouble(value) : value));
  if (isWhole(first) && isWhole(second)) {
    if (operator === '>>>' && asInt(first) === first) return (first >>> Number(second)) | 0;
    return longMath(first, operator, second);
  }
  const [a, b] = [asDouble(first), asDouble(second)];
  const results: Partial<Record<Operator, number>> = {
    '+': a + b,
    '-': a - b,
    '*': a * b,
    '/': a / b,
    '%': a % b,
  };
  const result = results[operator];
  if (result === undefined) throw new ClassCastException(`The operator ${operator} needs whole numbers`);
  return box(result);
}

/** `==` on values without static types. */
export function identical(left: unknown, right: unknown): boolean {
  const [first, second] = [left, right].map((value) =>
    typeof value === 'bigint' ? wide(value) : plain(value),
  );
  return (first ?? null) === (second ?? null);
}

export function asChar(value: unknown): char {
  return typeof value === 'string' ? value : String.fromCharCode(asInt(value));
}

/** What a `for` loop goes over, when its static type does not say. BeanShell also takes iterators and text. */
export function each(source: Dynamic): Iterable<Dynamic> {
  if (unbox(source)[Symbol.iterator]) return source;
  if (typeof source.hasNext !== 'function') throw new ClassCastException(`Cannot loop over ${print(source)}`);
  return iterate(source);
}

/** Lets `for…of` go over a Java `Iterator`. */
export function* iterate<E>(iterator: { hasNext(): boolean; next(): E }): Generator<E> {
  while (iterator.hasNext()) yield iterator.next();
}

/** A number where wrappers of another kind are sought, none of which it equals. */
export function otherKind(number: unknown): Dynamic {
  return { number };
}

/** `+` where one side is known to be a character: it joins text, and adds its code to a number. */
export function addCharacter(left: unknown, right: unknown, characterAt: int): Dynamic {
  const other = characterAt === 0 ? right : left;
  if (typeof other === 'string') return operate(left, '+', right);
  return characterAt === 0 ? operate(asInt(left), '+', right) : operate(left, '+', asInt(right));
}
