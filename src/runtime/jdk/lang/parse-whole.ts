import { NumberFormatException } from '../language/exceptions.js';
import { wide } from '../language/numbers.js';
import type { long } from '../language/types.js';

/** Parses a whole number that must fit in `bits`. */
export function parseWhole(text: string, radix: number, bits: number): long {
  const [, sign, digits] = /^([-+]?)([\da-z]+)$/i.exec(text ?? '') ?? [];
  const values = [...(digits ?? '?')].map((digit) => Number.parseInt(digit, radix));
  if (!values.some(Number.isNaN)) {
    const size = values.reduce((total, digit) => total * BigInt(radix) + BigInt(digit), 0n);
    const value = sign === '-' ? -size : size;
    if (BigInt.asIntN(bits, value) === value) return wide(value);
  }
  throw new NumberFormatException(`For input string: "${text}"`);
}
