import { NumberFormatException } from '../language/exceptions.js';
import { wide } from '../language/numbers.js';
import type { long } from '../language/types.js';

function malformed(text: string, radix: number): Error {
  if (text == null) return new NumberFormatException('Cannot parse null string');
  return new NumberFormatException(
    `For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`,
  );
}

export function parseInteger(text: string, radix: number): bigint {
  const [, sign, digits] = /^([-+]?)([\da-z]+)$/i.exec(text ?? '') ?? [];
  const values = [...(digits ?? '?')].map((digit) => Number.parseInt(digit, radix));
  if (values.some(Number.isNaN)) throw malformed(text, radix);
  const size = values.reduce((total, digit) => total * BigInt(radix) + BigInt(digit), 0n);
  return sign === '-' ? -size : size;
}

/** Parses a whole number that must fit in `bits`. */
export function parseWhole(text: string, radix: number, bits: number): long {
  const value = parseInteger(text, radix);
  if (BigInt.asIntN(bits, value) !== value) throw malformed(text, radix);
  return wide(value);
}

/** Parses a whole number that may be written in hexadecimal or octal. */
export function decodeWhole(text: string, bits: number): long {
  const [, sign, prefix = '', digits] = /^([-+]?)(0x|#|0(?=.))?(.*)/i.exec(text)!;
  return parseWhole(sign + digits, prefix === '0' ? 8 : prefix ? 16 : 10, bits);
}
