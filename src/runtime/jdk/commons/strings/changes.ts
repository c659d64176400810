import { variadic } from '../../lang/format.js';
import type { int } from '../../language/types.js';
import { join, leftPad, rightPad } from './basics.js';
import { endsWithIgnoreCase, startsWithIgnoreCase } from './tests.js';

/** The first `most` times, or all where that is negative. */
export function replace(text: string, part: string, other: string, most: int = -1): string {
  if (!text || !part || other == null) return text;
  let count = 0;
  return text.replaceAll(part, () => (most < 0 || count++ < most ? other : part));
}

export function replaceOnce(text: string, part: string, other: string): string {
  return replace(text, part, other, 1);
}

/** Each of some characters by the one at its place in `others`, or by nothing. */
export function replaceChars(text: string, characters: string, others: string | null): string {
  if (!text || !characters) return text;
  const changed = (char: string): string => others?.[characters.indexOf(char)] ?? '';
  return Array.from(text, (char) => (characters.includes(char) ? changed(char) : char)).join('');
}

export function remove(text: string, part: string): string {
  return replace(text, part, '');
}

export function removeStart(text: string, start: string): string {
  return start && text?.startsWith(start) ? text.slice(start.length) : text;
}

export function removeEnd(text: string, end: string): string {
  return end && text?.endsWith(end) ? text.slice(0, -end.length) : text;
}

export function removeStartIgnoreCase(text: string, start: string): string {
  return start && startsWithIgnoreCase(text, start) ? text.slice(start.length) : text;
}

export function removeEndIgnoreCase(text: string, end: string): string {
  return end && endsWithIgnoreCase(text, end) ? text.slice(0, -end.length) : text;
}

export function appendIfMissing(text: string, end: string): string {
  return text == null || !end || text.endsWith(end) ? text : text + end;
}

export function prependIfMissing(text: string, start: string): string {
  return text == null || !start || text.startsWith(start) ? text : start + text;
}

export function wrap(text: string, around: string): string {
  return text && around ? around + text + around : text;
}

function isStripped(char: string | undefined, characters: string | null): boolean {
  return char !== undefined && (characters == null ? /\s/.test(char) : characters.includes(char));
}

export function stripStart(text: string, characters: string | null): string {
  let start = 0;
  while (isStripped(text?.[start], characters)) start++;
  return text && text.slice(start);
}

export function stripEnd(text: string, characters: string | null): string {
  let end = text?.length ?? 0;
  while (isStripped(text?.[end - 1], characters)) end--;
  return text && text.slice(0, end);
}

export function strip(text: string, characters: string | null = null): string {
  return stripEnd(stripStart(text, characters), characters);
}

export function stripToNull(text: string): string | null {
  return strip(text) || null;
}

export function stripToEmpty(text: string): string {
  return strip(text) ?? '';
}

export function stripAccents(text: string): string {
  return text && replaceChars(text.normalize('NFD').replace(/[\u0300-\u036f]/g, ''), 'Łł', 'Ll');
}

export function deleteWhitespace(text: string): string {
  return text && text.replace(/\s/g, '');
}

export function normalizeSpace(text: string): string {
  return text && text.trim().replace(/\s+/g, ' ');
}

export function chomp(text: string): string {
  return text && text.replace(/(?:\r\n|\r|\n)$/, '');
}

export function chop(text: string): string {
  return text && text.slice(0, text.endsWith('\r\n') ? -2 : -1);
}

export function repeat(text: string, count: int): string;
export function repeat(text: string, separator: string, count: int): string;
export function repeat(text: string, second: string | int, count: int = second as int): string {
  const times = Array.from({ length: count }, () => text);
  return text == null ? text : times.join(typeof second === 'string' ? second : '');
}

export function center(text: string, size: int, filler: string = ' '): string {
  const before = Math.max(0, (size - (text?.length ?? 0)) >> 1);
  return text == null ? text : rightPad(leftPad(text, text.length + before, filler), size, filler);
}

export function reverse(text: string): string {
  return text && [...text].toReversed().join('');
}

export function swapCase(text: string): string {
  const swapped = (char: string): string =>
    char === char.toUpperCase() ? char.toLowerCase() : char.toUpperCase();
  return text && Array.from(text, swapped).join('');
}

export function joinWith(separator: string | null, ...items: unknown[]): string {
  return join(variadic(items), separator ?? '');
}
