import { print } from '../core/java-text.js';
import { languageTag } from './locale.js';

/** A value that is the whole of a text property. As in ZK, a date alone is written for the reader's locale. */
export function propertyText(value: unknown): string {
  if (value instanceof Date)
    return value.toLocaleString(languageTag(), { dateStyle: 'medium', timeStyle: 'medium' });
  return value == null ? '' : print(value);
}
