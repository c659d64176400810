import { belongsOnServer, isService } from '../services/detect.js';
import { callKey } from '../waiting/keys.js';
import { accepts, type ClassInfo, type Field, type Method } from './class-info.js';
import { JavaClass } from './java-class.js';
import { ancestorsOf, findMethods, findProperty, fullName, sameParameters, signatureName } from './lookup.js';
import { instanceType, isDynamic, isPrimitive, OBJECT, unboxed } from './types.js';

/*
 * Java keeps fields, methods and overloads apart, and TypeScript has one name for each member.
 * A member's name depends only on its own class and those above, so files are translated separately.
 */

/** A method with one of these annotations is called by name, so it stays a method. */
const CALLED_BY_NAME = ['Command', 'GlobalCommand', 'Listen', 'Init', 'AfterCompose', 'Destroy', 'Subscribe'];
const TAKEN_STATICS = new Set(['name', 'length', 'prototype', 'arguments', 'caller', 'className', 'doubles']);
/** Every enum has these, and may declare others of the same names. */
const ENUM_METHODS = new Set(['values', 'valueOf']);

/** Members of the runtime's components that ZK's lack. A Java member of such a name does not mean to override one. */
const INTERNAL =
  /^(tag|element|holder|assigned|redraw|restyle|undraw|(create|update|draw)Element|(place|draw|redraw)Children|dispatchEvent)$/;

/** Naming a member searches its whole family, and is asked for at each use. */
function remembering<Member extends object, Result>(
  find: (member: Member) => Result,
): (member: Member) => Result {
  const found = new WeakMap<Member, Result>();
  return (member) => {
    if (!found.has(member)) found.set(member, find(member));
    return found.get(member) as Result;
  };
}

function isInternal(name: string, owner: ClassInfo): boolean {
  return (
    INTERNAL.test(name) &&
    ancestorsOf(owner).some((above) => above.origin === 'runtime' && above.name === 'Component')
  );
}

export interface Accessor {
  readonly kind: 'get' | 'set';
  readonly name: string;
}

export function decapitalized(name: string): string {
  return /^[A-Z]{2}/.test(name) ? name : name[0].toLowerCase() + name.slice(1);
}

function isPrivate(method: Method): boolean {
  return method.node?.hasModifier('private') ?? false;
}

function inheritedMethods({ owner, name, isStatic }: Method): Method[] {
  return ancestorsOf(owner).flatMap((info) =>
    info.members.methods.filter((other) => other.name === name && other.isStatic === isStatic),
  );
}

/** The farthest Java method that a method overrides. */
function overridden(method: Method): Method | undefined {
  return inheritedMethods(method).findLast(
    (other) => other.node && !isPrivate(other) && sameParameters(other, method),
  );
}

function accessorShape(method: Method): Accessor | undefined {
  const { name, parameters, returns, owner } = method;
  if (method.isStatic || method.variadic || !method.node || method.node.annotation(...CALLED_BY_NAME))
    return undefined;
  // Nothing outside reads a private getter, and a subclass's accessor must not replace it.
  if (isPrivate(method) && !method.node.annotation('Wire', 'WireVariable')) return undefined;
  const components = owner instanceof JavaClass ? owner.node.find('parameters')?.children : undefined;
  if (parameters.length === 0 && components?.some((part) => part.find('name')?.text === name))
    return { kind: 'get', name };
  const [, verb, rest] = /^(get|is|set)([A-Z_].*)/.exec(name) ?? [];
  const reads =
    parameters.length === 0 &&
    (verb === 'get' ? returns.name !== 'void' : verb === 'is' && unboxed(returns).name === 'boolean');
  const writes = verb === 'set' && parameters.length === 1 && returns.name === 'void';
  if (!reads && !writes) return undefined;
  const property = findProperty(instanceType(owner), rest)?.member.name ?? decapitalized(rest);
  return property === 'constructor' || isInternal(property, owner)
    ? undefined
    : { kind: reads ? 'get' : 'set', name: property };
}

function chooseAccessor(method: Method): Accessor | undefined {
  const root = overridden(method);
  if (root) return accessorOf(root);
  const shape = accessorShape(method);
  if (!shape || isService(method.owner)) return undefined;
  const above = ancestorsOf(method.owner).flatMap((info) => info.members.methods);
  const owner = method.owner as JavaClass;
  const { calls, host } = owner.unit.project;
  // An accessor cannot be awaited.
  if (calls.waits(callKey(method)) || (host.isHandedOver && belongsOnServer(owner))) return undefined;
  // An instance's own field would hide the accessor.
  const hidden = ancestorsOf(method.owner).some(({ members }) =>
    members.fields.some(
      (field) =>
        field.node && !field.isStatic && field.name === shape.name && fieldName(field) === shape.name,
    ),
  );
  if (hidden) return undefined;
  const clashes = above.some((other) => {
    const taken = other.name !== method.name && accessorOf(other);
    if (taken && taken.kind === shape.kind && taken.name === shape.name) return true;
    if (other.name === shape.name && !other.isStatic)
      return other.owner.origin !== 'plain' && (!other.node || methodName(other) === shape.name);
    return (
      other.name === method.name &&
      accepts(other, method.parameters.length) &&
      (!other.node || !sameParameters(other, method))
    );
  });
  const rivals = method.owner.members.methods.filter((other) => {
    const { kind, name } = accessorShape(other) ?? {};
    return kind === shape.kind && name === shape.name;
  });
  return clashes || (shape.kind === 'set' ? rivals.length > 1 : rivals[0] !== method) ? undefined : shape;
}

/** The accessor that a Java getter or setter becomes. */
export const accessorOf = remembering(
  (method: Method): Accessor | undefined => method.node && chooseAccessor(method),
);

function hasAccessor(classes: readonly ClassInfo[], name: string): boolean {
  return classes.some(({ members, origin }) =>
    origin === 'java'
      ? members.methods.some((method) => accessorOf(method)?.name === name)
      : members.fields.some((field) => field.name === name && !field.isStatic),
  );
}

/** The browser's own members of collections, which the library relies on. An override takes another name. */
const NATIVE: Record<string, object> = { List: Array.prototype, Set: Set.prototype, Map: Map.prototype };

/** Whether a class's instances are arrays, sets or maps. */
export function extendsCollection(info: ClassInfo): boolean {
  const above = info instanceof JavaClass ? info.superclass : undefined;
  return (
    above !== undefined &&
    (Object.hasOwn(NATIVE, above.type.name) || (!!above.statics && extendsCollection(above.statics)))
  );
}

/** Whether a method has the name of one of `Object`'s, which its class does not override, as `equals(Tag)` has. */
function onlyResembles(method: Method): boolean {
  const [original] = findMethods(OBJECT, method.name);
  const family = [...method.owner.members.methods, ...inheritedMethods(method)];
  return (
    original !== undefined &&
    !family.some(
      (other) =>
        other.name === method.name &&
        other.parameters.length === original.member.parameters.length &&
        other.parameters.every(({ type }) => isDynamic(type)),
    )
  );
}

/** The interfaces that subclasses in the same file add to a class. */
function interfacesBelow(owner: ClassInfo): ClassInfo[] {
  if (!(owner instanceof JavaClass) || owner.isInterface) return [];
  const all = (one: JavaClass): JavaClass[] => [one, ...[...one.nested.values()].flatMap(all)];
  const families = [...owner.unit.classes.values()].flatMap(all).map(ancestorsOf);
  return families
    .filter((above) => above.includes(owner))
    .flat()
    .filter((info) => info.isInterface && info.origin === 'java');
}

/** The name that callers use for a method and its overloads. */
export const methodName = remembering((method: Method): string => {
  if (!method.node) return method.name;
  const root = method.isStatic ? undefined : overridden(method);
  if (root) return methodName(root);
  const { name, owner } = method;
  const isImplied = owner instanceof JavaClass && owner.isEnum && ENUM_METHODS.has(name);
  if (method.isStatic) return TAKEN_STATICS.has(name) || isImplied ? `${name}$` : name;
  const above = ancestorsOf(owner);
  const collection = above.find((info) => info.origin === 'plain' && Object.hasOwn(NATIVE, info.name));
  if (collection && extendsCollection(owner)) {
    const takesObject = method.parameters[0] && !isPrimitive(method.parameters[0].type);
    if (name === 'remove' && takesObject && collection.name !== 'Map') return 'removeElement';
    if (name in NATIVE[collection.name] && name !== 'toString') return `${name}$`;
  }
  if (onlyResembles(method)) return `${name}$`;
  // A private method is not overridden by one of the same name in a subclass.
  if (inheritedMethods(method).some((other) => isPrivate(other) || (isPrivate(method) && !other.node)))
    return `${name}$${owner.name}`;
  return name === 'constructor' ||
    isInternal(name, owner) ||
    hasAccessor([owner, ...above, ...interfacesBelow(owner)], name)
    ? `${name}$`
    : name;
});

/** The methods, its own and inherited, that share a method's name in generated code. */
export const overloadsOf = remembering((method: Method): Method[] => {
  const own = method.owner.members.methods.filter(
    (other) => other.name === method.name && other.isStatic === method.isStatic,
  );
  const inherited = inheritedMethods(method).filter((other) => {
    if (other.node) return !own.some((mine) => sameParameters(mine, other));
    return (
      other.owner.origin !== 'plain' &&
      !other.owner.isInterface &&
      !own.some((mine) => accepts(other, mine.parameters.length))
    );
  });
  const name = methodName(method);
  return [...own, ...inherited].filter((other) => !accessorOf(other) && methodName(other) === name);
});

export function isOverloaded(method: Method): boolean {
  return method.node !== undefined && !accessorOf(method) && overloadsOf(method).length > 1;
}

/** The name under which one overload is implemented. */
export function overloadName(method: Method): string {
  const root =
    inheritedMethods(method).findLast((other) => isOverloaded(other) && sameParameters(other, method)) ??
    method;
  const suffix = ({ parameters, variadic }: Method, nameOf = signatureName): string =>
    `${
      parameters
        .map(({ type }) =>
          nameOf(type)
            .replace(/^\/.*#/, '')
            .replaceAll('.', '_'),
        )
        .join('$') || 0
    }${variadic ? 's' : ''}`;
  const collides = overloadsOf(root).some(
    (other) => other.node && !sameParameters(other, root) && suffix(other) === suffix(root),
  );
  return `${methodName(method)}$${suffix(root, collides ? fullName : signatureName)}`;
}

/** The name under which a method's own body is found. */
export function implementationName(method: Method): string {
  return accessorOf(method)?.name ?? (isOverloaded(method) ? overloadName(method) : methodName(method));
}

/** The methods that a method overrides, in classes of any origin. */
export const overriddenMethods = remembering((method: Method): Method[] => {
  if (method.isStatic) return [];
  return inheritedMethods(method).filter(
    (other) =>
      !isPrivate(other) &&
      (other.node ? sameParameters(other, method) : accepts(other, method.parameters.length)),
  );
});

/** Whether ZK fills the field by its name. */
function isWired(field: Field): boolean {
  if (field.node?.parent?.annotation('Wire', 'WireVariable')) return true;
  return ancestorsOf(field.owner).some(
    ({ name, origin }) => origin === 'runtime' && /^Generic(Autowire|Forward)Composer$/.test(name),
  );
}

/** A field's name. One that pages cannot see starts with `_`, which leaves the bare name to its accessors. */
export const fieldName = remembering((field: Field): string => {
  const { name, owner, node } = field;
  if (!node) return name;
  const above = ancestorsOf(owner);
  const family = [owner, ...above];
  const methods = family.flatMap((info) =>
    info.members.methods.filter((method) => method.isStatic === field.isStatic),
  );
  const takenByMethod = methods.some((method) => method.name === name && method.owner.origin !== 'plain');
  const inherited = above.flatMap((info) =>
    info.members.fields.filter((other) => other.isStatic === field.isStatic),
  );
  if (field.isStatic) {
    return takenByMethod ||
      TAKEN_STATICS.has(name) ||
      inherited.some((other) => !other.node && other.name === name)
      ? `_${name}`
      : name;
  }
  const visible = node.parent!.hasModifier('public') || isWired(field);
  let chosen = visible && !takenByMethod && !hasAccessor(family, name) ? name : `_${name}`;
  const earlier = owner.members.fields.slice(0, owner.members.fields.indexOf(field));
  const taken = new Set(
    [...inherited, ...earlier]
      .filter((other) => other.name.replace(/^_+/, '') === name.replace(/^_+/, ''))
      .map(fieldName),
  );
  while (taken.has(chosen)) chosen = `_${chosen}`;
  return chosen;
});
