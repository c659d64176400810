import type { Dynamic, int } from '../../language/types.js';
import { print } from '../../language/print.js';

/* The tests and defaults for text that ZK's `Strings`, and the `StringUtils` of Commons Lang and Spring, share. */

export const EMPTY: string = '';

export function isEmpty(text: unknown): boolean {
  return text == null || text === '';
}

export function isNotEmpty(text: unknown): boolean {
  return !isEmpty(text);
}

export function isBlank(text: unknown): boolean {
  return text == null || print(text).trim() === '';
}

export function isNotBlank(text: unknown): boolean {
  return !isBlank(text);
}

export { isNotBlank as hasText, isNotEmpty as hasLength, isEmpty as isNullOrEmpty };

export function isNumeric(text: string | null): boolean {
  return /^\p{Nd}+$/u.test(text ?? '');
}

export function defaultString(text: string | null, other: string = ''): string {
  return text ?? other;
}

export function defaultIfEmpty(text: string, other: string): string {
  return isEmpty(text) ? other : text;
}

export function defaultIfBlank(text: string, other: string): string {
  return isBlank(text) ? other : text;
}

export function trimToEmpty(text: string | null): string {
  return text?.trim() ?? '';
}

export function trimToNull(text: string | null): string | null {
  return text?.trim() || null;
}

export function capitalize(text: string): string {
  return text && text[0].toUpperCase() + text.slice(1);
}

export function uncapitalize(text: string): string {
  return text && text[0].toLowerCase() + text.slice(1);
}

export function equals(left: string | null, right: string | null): boolean {
  return left === right;
}

export function equalsIgnoreCase(left: string | null, right: string | null): boolean {
  return left?.toLowerCase() === right?.toLowerCase();
}

export function containsIgnoreCase(text: string | null, part: string | null): boolean {
  return text != null && part != null && text.toLowerCase().includes(part.toLowerCase());
}

export function join(items: Dynamic, separator: string = ''): string {
  return items && Array.from(items, (item) => (item == null ? '' : print(item))).join(separator);
}

export function length(text: string | null): int {
  return text?.length ?? 0;
}

export function trim(text: string): string {
  return text && text.trim();
}

export function upperCase(text: string): string {
  return text && text.toUpperCase();
}

export function lowerCase(text: string): string {
  return text && text.toLowerCase();
}

export function contains(text: string | null, part: string | null): boolean {
  return text != null && part != null && text.includes(part);
}

export function substring(text: string, start: int, end?: int): string {
  return text && text.slice(start, end);
}

export function substringBefore(text: string, separator: string): string {
  return text?.includes(separator) ? text.slice(0, text.indexOf(separator)) : text;
}

export function substringAfter(text: string, separator: string): string {
  return text && (text.includes(separator) ? text.slice(text.indexOf(separator) + separator.length) : '');
}

export function leftPad(text: string, size: int, filler: string = ' '): string {
  return text?.padStart(size, filler) ?? text;
}

export function rightPad(text: string, size: int, filler: string = ' '): string {
  return text?.padEnd(size, filler) ?? text;
}

export function abbreviate(text: string, width: int): string {
  return length(text) > width ? `${text.slice(0, width - 3)}...` : text;
}
