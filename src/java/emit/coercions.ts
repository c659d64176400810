import { JavaClass } from '../model/java-class.js';
import { erased, isWrapper, type JavaType, unboxed } from '../model/types.js';
import { isBigDecimal } from './conversion.js';
import type { Output } from './output.js';
import { classCode } from './references.js';

const COERCIONS = new Map([
  ['byte', 'toInt'],
  ['short', 'toInt'],
  ['int', 'toInt'],
  ['long', 'toLong'],
  ['float', 'toDouble'],
  ['double', 'toDouble'],
  ['boolean', 'toBoolean'],
  ['String', 'toText'],
]);

/** The function that converts a value from a page or a binding to a Java type, if the type has one. */
export function coercionFor(declared: JavaType, out: Output): string | undefined {
  const type = erased(declared);
  if (type.info instanceof JavaClass && type.info.isEnum)
    return `${out.library('toEnum')}(() => ${classCode(type.info, out)})`;
  if (isBigDecimal(type)) return out.library('toBigDecimal');
  const name = COERCIONS.get(unboxed(type).name);
  return name && (isWrapper(type) ? `${out.library('nullable')}(${out.library(name)})` : out.library(name));
}
