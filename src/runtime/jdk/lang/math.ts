import { ArithmeticException } from '../language/exceptions.js';
import { isWhole } from '../language/loose.js';
import { box, longMath, wide } from '../language/numbers.js';
import type { Double, double, Dynamic, int, long } from '../language/types.js';

export const PI: double = Math.PI;
export const E: double = Math.E;

/** A result that is whole only if all operands are. */
function like(result: Dynamic, ...operands: unknown[]): Dynamic {
  return operands.every(isWhole) ? result : box(Number(result));
}

export function max(left: Dynamic, right: Dynamic): Dynamic {
  return like(left > right ? left : right, left, right);
}

export function min(left: Dynamic, right: Dynamic): Dynamic {
  return like(left < right ? left : right, left, right);
}

export function abs(value: Dynamic): Dynamic {
  return like(value < 0 ? -value : value, value);
}

export function round(value: double): long {
  return wide(Math.round(value));
}

export function rint(value: double): Double {
  return box(Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value));
}

export function floorMod(left: long, right: long): long {
  return longMath(longMath(longMath(left, '%', right), '+', right), '%', right);
}

export function floorDiv(left: long, right: long): long {
  return longMath(longMath(left, '-', floorMod(left, right)), '/', right);
}

export function toIntExact(value: long): int {
  if ((Number(value) | 0) !== value) throw new ArithmeticException('integer overflow');
  return value;
}

/** The result of a 64-bit operation, which must fit in `bits`. */
function exact(result: bigint, bits: int): long {
  if (BigInt.asIntN(bits, result) !== result)
    throw new ArithmeticException(`${bits > 32 ? 'long' : 'integer'} overflow`);
  return wide(result);
}

export function addExact(left: long, right: long, bits: int = 64): long {
  return exact(BigInt(left) + BigInt(right), bits);
}

export function subtractExact(left: long, right: long, bits: int = 64): long {
  return exact(BigInt(left) - BigInt(right), bits);
}

export function multiplyExact(left: long, right: long, bits: int = 64): long {
  return exact(BigInt(left) * BigInt(right), bits);
}

export function log1p(value: double): Double {
  return box(Math.log1p(value));
}

export function copySign(size: double, sign: double): Double {
  return box(sign < 0 || Object.is(sign, -0) ? -Math.abs(size) : Math.abs(size));
}

export function random(): double {
  return Math.random();
}

export function floor(value: double): Double {
  return box(Math.floor(value));
}

export function ceil(value: double): Double {
  return box(Math.ceil(value));
}

export function sqrt(value: double): Double {
  return box(Math.sqrt(value));
}

export function cbrt(value: double): Double {
  return box(Math.cbrt(value));
}

export function exp(value: double): Double {
  return box(Math.exp(value));
}

export function log(value: double): Double {
  return box(Math.log(value));
}

export function log10(value: double): Double {
  return box(Math.log10(value));
}

export function sin(value: double): Double {
  return box(Math.sin(value));
}

export function cos(value: double): Double {
  return box(Math.cos(value));
}

export function tan(value: double): Double {
  return box(Math.tan(value));
}

export function asin(value: double): Double {
  return box(Math.asin(value));
}

export function acos(value: double): Double {
  return box(Math.acos(value));
}

export function atan(value: double): Double {
  return box(Math.atan(value));
}

export function sinh(value: double): Double {
  return box(Math.sinh(value));
}

export function cosh(value: double): Double {
  return box(Math.cosh(value));
}

export function tanh(value: double): Double {
  return box(Math.tanh(value));
}

export function signum(value: double): Double {
  return box(Math.sign(value));
}

export function toRadians(value: double): Double {
  return box((value / 180) * Math.PI);
}

export function toDegrees(value: double): Double {
  return box((value * 180) / Math.PI);
}

export function pow(first: double, second: double): Double {
  return box(Math.pow(first, second));
}

export function atan2(first: double, second: double): Double {
  return box(Math.atan2(first, second));
}

export function hypot(first: double, second: double): Double {
  return box(Math.hypot(first, second));
}
