/* Spring's `StringUtils`. */
import type { Dynamic } from '../language/types.js';
import { print } from '../language/print.js';

export {
  capitalize,
  hasLength,
  hasText,
  isEmpty,
  trim as trimWhitespace,
  uncapitalize,
} from './strings/basics.js';
export { deleteWhitespace as trimAllWhitespace, remove as delete, replace } from './strings/changes.js';
export { containsWhitespace, countMatches as countOccurrencesOf } from './strings/tests.js';

export function startsWithIgnoreCase(text: string | null, start: string | null): boolean {
  return text != null && start != null && text.toLowerCase().startsWith(start.toLowerCase());
}

export function endsWithIgnoreCase(text: string | null, end: string | null): boolean {
  return text != null && end != null && text.toLowerCase().endsWith(end.toLowerCase());
}

/** In two, at the first separator. */
export function split(text: string | null, separator: string): string[] | null {
  const at = text && separator ? text.indexOf(separator) : -1;
  return at < 0 ? null : [text!.slice(0, at), text!.slice(at + separator.length)];
}

export function delimitedListToStringArray(text: string | null, separator: string): string[] {
  return text ? text.split(separator) : [];
}

export function commaDelimitedListToStringArray(text: string | null): string[] {
  return delimitedListToStringArray(text, ',');
}

export function collectionToDelimitedString(items: Dynamic, separator: string): string {
  return Array.from(items ?? [], (item) => print(item)).join(separator);
}

export function collectionToCommaDelimitedString(items: Dynamic): string {
  return collectionToDelimitedString(items, ',');
}

export {
  collectionToDelimitedString as arrayToDelimitedString,
  collectionToCommaDelimitedString as arrayToCommaDelimitedString,
};

export function getFilename(path: string): string {
  return path && path.slice(path.lastIndexOf('/') + 1);
}

export function getFilenameExtension(path: string | null): string | null {
  return /\.([^./]*)$/.exec(path ?? '')?.[1] ?? null;
}
