import { JS_JODA } from './modules.js';
import { plainClass } from '../library/plain-types.js';
import type { ClassInfo, Field, Method } from './class-info.js';
import { type Bindings, erased, instanceType, type JavaType, named, OBJECT, substitute } from './types.js';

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
  return type.info ?? plainClass(type.name === '[]' ? 'List' : type.name);
}

/** A type's class, its superclasses, and then its interfaces. */
export function ancestry(start: JavaType): Ancestor[] {
  const found: Ancestor[] = [];
  const visit = (type: JavaType): void => {
    const info = infoOf(type);
    if (!info || found.some((ancestor) => ancestor.info === info)) return;
    const bindings: Bindings = new Map(
      info.typeParameters.map(({ name }, at) => [name, type.args[at] ?? OBJECT]),
    );
    found.push({ info, bindings });
    for (const parent of info.members.supertypes) visit(substitute(parent, bindings, true));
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
  return asAncestor(type, 'Collection')?.[0] ?? OBJECT;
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
  return ancestry(type).some(({ info }) => info.members.supertypes.some((parent) => parent.missing));
}

export function findField(type: JavaType, name: string): Found<Field> | undefined {
  for (const { info, bindings } of ancestry(type)) {
    const member = info.members.fields.find((field) => field.name === name);
    if (member) return { member, bindings };
  }
  return undefined;
}

/** Whether two methods take the same parameters. A type variable matches any class. */
export function sameParameters(left: Method, right: Method): boolean {
  return (
    left.parameters.length === right.parameters.length &&
    left.parameters.every(({ type }, at) => {
      const other = right.parameters[at].type;
      if (left.owner !== right.owner && (type.bound || other.bound)) return true;
      return signatureName(type) === signatureName(other);
    })
  );
}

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

/** The `()` type that a lambda has where `type` is expected. */
export function functionType(type: JavaType): JavaType | undefined {
  if (type.name === '()') return type;
  const found = functionalMethod(type);
  if (!found) return undefined;
  const parts = [...found.member.parameters.map((parameter) => parameter.type), found.member.returns];
  return substitute(named('()', ...parts), found.bindings, true);
}
