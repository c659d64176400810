import { variadic } from '../../lang/format.js';
import type { int } from '../../language/types.js';
import { isNotBlank, isNotEmpty } from './basics.js';

export function left(text: string, length: int): string {
  return text && text.slice(0, Math.max(length, 0));
}

export function right(text: string, length: int): string {
  return text && (length > 0 ? text.slice(-length) : '');
}

export function mid(text: string, start: int, length: int): string {
  return text && left(text.slice(Math.max(start, 0)), length);
}

export { left as truncate };

export function substringBeforeLast(text: string, separator: string): string {
  return separator && text?.includes(separator) ? text.slice(0, text.lastIndexOf(separator)) : text;
}

export function substringAfterLast(text: string, separator: string): string {
  const isThere = separator && text?.includes(separator);
  return text && (isThere ? text.slice(text.lastIndexOf(separator) + separator.length) : '');
}

export function substringBetween(text: string | null, open: string, close: string = open): string | null {
  const start = text?.indexOf(open) ?? -1;
  const end = start < 0 ? -1 : text!.indexOf(close, start + open.length);
  return end < 0 ? null : text!.slice(start + open.length, end);
}

function cut(text: string, separators: string | null): string[] {
  const parts = [''];
  for (const char of text) {
    if (separators == null ? /\s/.test(char) : separators.includes(char)) parts.push('');
    else parts[parts.length - 1] += char;
  }
  return text ? parts : [];
}

/** At any of some characters, or at white space. Empty parts are left out. */
export function split(text: string, separators: string | null = null): string[] {
  return text == null ? text : cut(text, separators).filter(Boolean);
}

export function splitPreserveAllTokens(text: string, separators: string | null = null): string[] {
  return text == null ? text : cut(text, separators);
}

export function firstNonBlank(...texts: (string | string[])[]): string | null {
  return variadic(texts).find(isNotBlank) ?? null;
}

export function firstNonEmpty(...texts: (string | string[])[]): string | null {
  return variadic(texts).find(isNotEmpty) ?? null;
}

export function getDigits(text: string): string {
  return text && text.replace(/\P{Nd}/gu, '');
}
