import type { char, int } from '../language/types.js';

export { hashOf as hashCode, order as compare } from '../language/equality.js';

export const MIN_VALUE: char = '\0';
export const MAX_VALUE: char = '\uffff';

export function isDigit(value: char): boolean {
  return /\p{Nd}/u.test(value);
}

export function isLetter(value: char): boolean {
  return /\p{L}/u.test(value);
}

export function isAlphabetic(value: char): boolean {
  return /\p{Alphabetic}/u.test(value);
}

export function isLetterOrDigit(value: char): boolean {
  return /[\p{L}\p{Nd}]/u.test(value);
}

export function isUpperCase(value: char): boolean {
  return /\p{Lu}/u.test(value);
}

export function isLowerCase(value: char): boolean {
  return /\p{Ll}/u.test(value);
}

export function isWhitespace(value: char): boolean {
  return /[^\S\xa0]/u.test(value);
}

export function isSpaceChar(value: char): boolean {
  return /\p{Z}/u.test(value);
}

export function toUpperCase(value: char): char {
  return value.toUpperCase().length === 1 ? value.toUpperCase() : value;
}

export function toLowerCase(value: char): char {
  return value.toLowerCase()[0];
}

export function digit(value: char, radix: int): int {
  const parsed = Number.parseInt(value, radix);
  return Number.isNaN(parsed) ? -1 : parsed;
}

export function getNumericValue(value: char): int {
  return digit(value, 36);
}

export function valueOf(value: char): char {
  return value;
}

export function toString(value: char): string {
  return value;
}

export function forDigit(value: int, radix: int): char {
  return value >= 0 && value < radix ? value.toString(radix) : '\0';
}

export function isISOControl(value: char): boolean {
  return /\p{Cc}/u.test(value);
}

export function toTitleCase(value: char): char {
  return toUpperCase(value);
}

export function toChars(codePoint: int): char[] {
  return String.fromCodePoint(codePoint).split('');
}
