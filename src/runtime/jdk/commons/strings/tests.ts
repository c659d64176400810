import { variadic } from '../../lang/format.js';
import type { int } from '../../language/types.js';
import { containsIgnoreCase, equalsIgnoreCase, isBlank, isEmpty } from './basics.js';

type Text = string | null;
type Texts = (Text | Text[])[];

export const SPACE: string = ' ';
export const LF: string = '\n';
export const CR: string = '\r';
export const INDEX_NOT_FOUND: int = -1;

export function isAnyBlank(...texts: Texts): boolean {
  return variadic(texts).some(isBlank);
}

export function isAnyEmpty(...texts: Texts): boolean {
  return variadic(texts).some(isEmpty);
}

export function isAllBlank(...texts: Texts): boolean {
  return variadic(texts).every(isBlank);
}

export function isAllEmpty(...texts: Texts): boolean {
  return variadic(texts).every(isEmpty);
}

export function isNoneBlank(...texts: Texts): boolean {
  return !isAnyBlank(...texts);
}

export function isNoneEmpty(...texts: Texts): boolean {
  return !isAnyEmpty(...texts);
}

export function isAlpha(text: Text): boolean {
  return /^\p{L}+$/u.test(text ?? '');
}

export function isAlphanumeric(text: Text): boolean {
  return /^[\p{L}\p{Nd}]+$/u.test(text ?? '');
}

export function isAlphaSpace(text: Text): boolean {
  return text != null && /^[\p{L} ]*$/u.test(text);
}

export function isAlphanumericSpace(text: Text): boolean {
  return text != null && /^[\p{L}\p{Nd} ]*$/u.test(text);
}

export function isNumericSpace(text: Text): boolean {
  return text != null && /^[\p{Nd} ]*$/u.test(text);
}

export function isWhitespace(text: Text): boolean {
  return text != null && isBlank(text);
}

export function isAllLowerCase(text: Text): boolean {
  return /^\p{Ll}+$/u.test(text ?? '');
}

export function isAllUpperCase(text: Text): boolean {
  return /^\p{Lu}+$/u.test(text ?? '');
}

export function equalsAny(text: Text, ...others: Texts): boolean {
  return variadic(others).includes(text);
}

export function equalsAnyIgnoreCase(text: Text, ...others: Texts): boolean {
  return variadic(others).some((other) => equalsIgnoreCase(text, other));
}

export function startsWith(text: Text, start: Text): boolean {
  return text == null || start == null ? text === start : text.startsWith(start);
}

export function endsWith(text: Text, end: Text): boolean {
  return text == null || end == null ? text === end : text.endsWith(end);
}

export function startsWithIgnoreCase(text: Text, start: Text): boolean {
  return startsWith(text?.toLowerCase() ?? null, start?.toLowerCase() ?? null);
}

export function endsWithIgnoreCase(text: Text, end: Text): boolean {
  return endsWith(text?.toLowerCase() ?? null, end?.toLowerCase() ?? null);
}

export function startsWithAny(text: Text, ...starts: Texts): boolean {
  return !!text && variadic(starts).some((start) => startsWith(text, start));
}

export function endsWithAny(text: Text, ...ends: Texts): boolean {
  return !!text && variadic(ends).some((end) => endsWith(text, end));
}

/** One text stands for its characters, and several for themselves. */
export function containsAny(text: Text, ...parts: Texts): boolean {
  const wanted = parts.length === 1 && typeof parts[0] === 'string' ? [...parts[0]] : variadic(parts);
  return !!text && wanted.some((part) => part != null && text.includes(part));
}

export function containsAnyIgnoreCase(text: Text, ...parts: Texts): boolean {
  return !!text && variadic(parts).some((part) => containsIgnoreCase(text, part));
}

export function containsNone(text: Text, characters: Text): boolean {
  return !containsAny(text, characters);
}

export function containsOnly(text: Text, characters: Text): boolean {
  return text != null && characters != null && [...text].every((char) => characters.includes(char));
}

export function containsWhitespace(text: Text): boolean {
  return /\s/.test(text ?? '');
}

export function indexOf(text: Text, part: Text, start: int = 0): int {
  return text == null || part == null ? -1 : text.indexOf(part, start);
}

export function indexOfIgnoreCase(text: Text, part: Text, start: int = 0): int {
  return indexOf(text?.toLowerCase() ?? null, part?.toLowerCase() ?? null, start);
}

export function lastIndexOf(text: Text, part: Text): int {
  return text == null || part == null ? -1 : text.lastIndexOf(part);
}

export function countMatches(text: Text, part: Text): int {
  return text && part ? text.split(part).length - 1 : 0;
}
