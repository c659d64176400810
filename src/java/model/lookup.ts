import { isService } from '../services/detect.js';
import { JS_JODA } from './modules.js';
import { plainClass } from '../library/plain-types.js';
import type { ClassInfo, Field, Method } from './class-info.js';
import {
  type Bindings,
  DYNAMIC,
  erased,
  instanceType,
  isDeclaredObject,
  isDynamic,
  type JavaType,
  named,
  NUMBER,
  OBJECT,
  substitute,
  width,
} from './types.js';

/** A class in the ancestry of a type, with the arguments that its type parameters have there. */
export interface Ancestor {
  readonly info: ClassInfo;
  readonly bindings: Bindings;
}

export interface Found<Member> {
  readonly member: Member;
  readonly bindings: Bindings;
}

function infoOf(type: JavaType): ClassInfo | undefined {
  const declared = /^java\.lang\.(Number|CharSequence)$/.exec(type.javaName ?? '')?.[1];
  return type.info ?? plainClass(declared ?? (type.name === '[]' ? 'List' : type.name));
}

/** A type's class, its superclasses, and then its interfaces. */
export function ancestry(start: JavaType): Ancestor[] {
  const found: Ancestor[] = [];
  const visit = (type: JavaType): void => {
    const info = infoOf(type);
    if (!info || found.some((ancestor) => ancestor.info === info)) return;
    const bindings: Bindings = new Map(
      info.typeParameters.map(({ name }, at) => [name, type.args[at] ?? DYNAMIC]),
    );
    found.push({ info, bindings });
    for (const parent of info.members.supertypes) visit(substitute(parent, bindings));
  };
  visit(erased(start));
  return found;
}

/** The classes and interfaces above a class. */
export function ancestorsOf(info: ClassInfo): ClassInfo[] {
  return ancestry(instanceType(info))
    .slice(1)
    .map((ancestor) => ancestor.info);
}

/** The type arguments that a type has as the class or interface `qualified`, if it is one. */
export function asAncestor(type: JavaType, qualified: string): JavaType[] | undefined {
  const found = ancestry(type).find(({ info }) => info.qualified === qualified);
  return found && [...found.bindings.values()];
}

export function elementType(type: JavaType): JavaType {
  return asAncestor(type, 'Collection')?.[0] ?? DYNAMIC;
}

/** Whether a type may have members that the translator cannot see. */
export function isOpen(type: JavaType): boolean {
  const all = ancestry(type);
  return (
    all.length === 0 ||
    all.some(({ info }) => info.members.open && (!info.isInterface || all[0].info.isInterface))
  );
}

/** Whether a type extends a class that was refused, so that a missing member is no new mistake. */
export function extendsRefused(type: JavaType): boolean {
  return ancestry(type).some(
    ({ info }) => !isService(info) && info.members.supertypes.some((parent) => parent.missing),
  );
}

export function findField(type: JavaType, name: string): Found<Field> | undefined {
  for (const { info, bindings } of ancestry(type)) {
    const member = info.members.fields.find((field) => field.name === name);
    if (member) return { member, bindings };
  }
  return undefined;
}

/** The types of a method's parameters as a class below its own sees them, if `below` is one. */
function parametersSeenFrom(below: ClassInfo, method: Method): JavaType[] | undefined {
  const found = ancestry(instanceType(below, below.typeParameters)).find(({ info }) => info === method.owner);
  return found && method.parameters.map(({ type }) => substitute(type, found.bindings));
}

/** Whether two methods take the same parameters, so that one would override the other. */
export function sameParameters(left: Method, right: Method): boolean {
  const nameOf = left.node && right.node ? fullName : signatureName;
  return (
    left.parameters.length === right.parameters.length &&
    left.parameters.every(({ type }, at) => {
      const other = right.parameters[at].type;
      if (nameOf(type) === nameOf(other)) return true;
      if (left.owner === right.owner || ![type, other].some(isGeneric)) return false;
      if (nameOf !== fullName) return true;
      const [above, below] = [parametersSeenFrom(left.owner, right), parametersSeenFrom(right.owner, left)];
      // A class may implement an interface with a method that it inherits, and those two are unrelated.
      return !(above || below) || fullName(below?.[at] ?? type) === fullName(above?.[at] ?? other);
    })
  );
}

function isGeneric(type: JavaType): boolean {
  return type.name === '[]' ? isGeneric(type.args[0]) : type.bound !== undefined;
}

/** The name that tells a type from every other in a Java signature. */
export function fullName(type: JavaType): string {
  const { name, args, javaName, missing } = erased(type);
  return name === '[]' ? `${fullName(args[0])}Array` : (javaName ?? missing ?? name);
}

/** The short name of a type in the name of an overload. */
export function signatureName(type: JavaType): string {
  const { name, args, info, missing } = erased(type);
  return name === '[]'
    ? `${signatureName(args[0])}Array`
    : (missing ?? info?.name ?? name).replace(/.*\./, '');
}

/** The methods of a name, nearest first, without those that are overridden. */
export function findMethods(type: JavaType, name: string): Found<Method>[] {
  const found: Found<Method>[] = [];
  for (const { info, bindings } of ancestry(type)) {
    for (const member of info.members.methods) {
      // In js-joda, `getYear()` is `year()`.
      const isGetter =
        info.qualified.startsWith(JS_JODA) &&
        name === `get${member.name[0].toUpperCase()}${member.name.slice(1)}`;
      if (member.name !== name && !isGetter) continue;
      const overridden = found.some(
        (other) => other.member.owner !== info && sameParameters(other.member, member),
      );
      if (!overridden) found.push({ member, bindings });
    }
  }
  return found;
}

const RENAMED = new Map([
  ['class', 'sclass'],
  ['focus', 'focused'],
  ['open', 'opened'],
  ['sort', 'sortBy'],
]);

/** The property of a TypeScript class that stands for Java's bean property. */
export function findProperty(type: JavaType, property: string, isStatic = false): Found<Field> | undefined {
  const lower = property.toLowerCase();
  // Older versions of ZK call a button's image its `src`.
  for (const wanted of [RENAMED.get(lower)?.toLowerCase(), lower, lower === 'src' && 'image']) {
    for (const { info, bindings } of ancestry(type)) {
      if (info.origin === 'java') continue;
      const member = info.members.fields.find(
        (field) => field.name.toLowerCase() === wanted && field.isStatic === isStatic,
      );
      if (member) return { member, bindings };
    }
  }
  return undefined;
}

/** The one abstract method of an interface. */
export function functionalMethod(type: JavaType): Found<Method> | undefined {
  if (!erased(type).info?.isInterface) return undefined;
  const names = ancestry(type).flatMap(({ info }) => info.members.methods.map((method) => method.name));
  const abstract = [...new Set(names)]
    .flatMap((name) => findMethods(type, name))
    .filter(({ member }) => member.isAbstract);
  return abstract.length === 1 ? abstract[0] : undefined;
}

/** The nearest type that both are. */
export function commonAncestor(left: JavaType, right: JavaType): JavaType {
  if (left.isUninferred || left.name === 'null') return right;
  if (right.isUninferred || right.name === 'null') return left;
  if (left.name === right.name && left.name !== 'Object') {
    const args = left.args.map((arg, at) => commonAncestor(arg, right.args[at] ?? arg));
    return { ...left, args, javaName: left.javaName === right.javaName ? left.javaName : undefined };
  }
  if ([left, right].some((type) => isDynamic(type) && !isDeclaredObject(type))) return DYNAMIC;
  if ([left, right].every((type) => width(type) >= 0 || type.javaName === NUMBER.javaName)) return NUMBER;
  const others = ancestry(right).map(({ info }) => info);
  const found = ancestry(left).find(({ info }) => others.includes(info) && info.name !== 'Object');
  return found ? instanceType(found.info, [...found.bindings.values()]) : OBJECT;
}

/** The `()` type that a lambda has where `type` is expected. */
export function functionType(type: JavaType): JavaType | undefined {
  if (type.name === '()') return type;
  const found = functionalMethod(type);
  if (!found) return undefined;
  const parts = [...found.member.parameters.map((parameter) => parameter.type), found.member.returns];
  return substitute(named('()', ...parts), found.bindings);
}
