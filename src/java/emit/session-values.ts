import { withoutMarks } from '../../diagnostics/source-map.js';
import { JavaClass } from '../model/java-class.js';
import { ancestry } from '../model/lookup.js';
import { erased, type JavaType } from '../model/types.js';
import type { Output } from './output.js';
import { classCode } from './references.js';
import type { Value } from './value.js';

const READS_ATTRIBUTE = /\bgetAttribute\b|\bsessionScope\b/;

/** The project's classes whose instances a value of this type may hold. */
function classesWithin(type: JavaType, found = new Set<JavaClass>()): Set<JavaClass> {
  const { info, args } = erased(type);
  for (const arg of type.bound ? [] : args) classesWithin(arg, found);
  if (info instanceof JavaClass && !info.isInterface && !info.isLocal && !found.has(info)) {
    found.add(info);
    const fields = ancestry(type).flatMap((above) =>
      above.info instanceof JavaClass ? above.info.members.fields : [],
    );
    for (const field of fields) if (!field.isStatic) classesWithin(field.type, found);
  }
  return found;
}

/**
 * An object from the session gets its methods back only if its class is loaded.
 * Naming a type loads nothing, so where an attribute is given a type, its classes are named as values.
 */
export function withItsClasses(given: Value, type: JavaType, out: Output): Value {
  if (!READS_ATTRIBUTE.test(withoutMarks(given.code))) return given;
  const classes = [...classesWithin(type)].map((info) => classCode(info, out)!);
  return classes.length > 0 ? { ...out.call('revived', given.type, given, ...classes), loose: true } : given;
}
