import { SCOPES } from '../library/zk.js';
import { sourceKey } from '../waiting/keys.js';
import { fromObject, holdsBoxes, toObject } from './boxing.js';
import { numberValue } from './literals.js';
import type { Field } from '../model/class-info.js';
import type { JavaClass } from '../model/java-class.js';
import {
  ancestry,
  elementType,
  extendsRefused,
  findField,
  findProperty,
  type Found,
  isOpen,
} from '../model/lookup.js';
import { fieldName } from '../model/naming.js';
import { type ClassName, classNameOf } from '../model/project.js';
import {
  DYNAMIC,
  erased,
  INT,
  isDynamic,
  isFloating,
  isWrapper,
  type JavaType,
  substitute,
  UNINFERRED,
} from '../model/types.js';
import type { Node } from '../syntax/node.js';
import { convert, fromTypeScript } from './conversion.js';
import { expression, expressionAs } from './expression.js';
import { Output } from './output.js';
import { isScriptItself, qualifier } from './qualifier.js';
import { classCode, isLooseType, requireClass, scriptVariables } from './references.js';
import type { Scope } from './scope.js';
import { Level, looseValue, operand, quote, type Value, value } from './value.js';
import { calleesByName, waited } from './waiting.js';

/** Something that can be read and assigned. */
export interface Place {
  readonly type: JavaType;
  /** Its code, where that is an ordinary target of assignment that holds the plain value. */
  readonly target?: string | undefined;
  read(): Value;
  /** Takes a value that already has the place's type. */
  write(given: Value): Value;
}

/** Lets a caller that both reads and writes a place evaluate its parts once. */
export type Hold = (part: Value) => Value;

function assignTo(target: string, given: Value, type: JavaType): Value {
  return value(`${target} = ${operand(given, Level.assignment)}`, type, Level.assignment);
}

function plainPlace(stored: Value): Place {
  return {
    type: stored.type,
    target: stored.code,
    read: () => stored,
    write: (given) => assignTo(stored.code, given, stored.type),
  };
}

/** A place in which doubles are boxed. */
function objectPlace(stored: Value, out: Output): Place {
  if (!isFloating(stored.type)) return plainPlace(stored);
  return {
    type: stored.type,
    read: () => fromObject(stored, out),
    write: (given) => fromObject(assignTo(stored.code, toObject(given, out), stored.type), out),
  };
}

function fixedPlace(fixed: Value): Place {
  return { type: fixed.type, read: () => fixed, write: (given) => given };
}

function scriptPlace(name: string, scope: Scope): Place {
  const { out } = scope;
  const { page, declared, selfType } = out.script!;
  const holder = scope.undeclared?.has(name) ? 'locals' : scriptVariables(out);
  // A method may be called from any component's handler.
  const component = declared.has(name)
    ? undefined
    : name === 'self' && !scope.returns
      ? selfType
      : page.componentType(name);
  const type = declared.get(name) ?? component ?? page.variableType(name);
  const stored = { ...looseValue(`${holder}.${name}`, type), exact: component !== undefined };
  return objectPlace(stored, out);
}

/** A field of an object, or of a class if `holder` is its code. */
export function fieldPlace(
  { member, bindings }: Found<Field>,
  holder: Value,
  scope: Scope,
  node?: Node,
): Place {
  const { out } = scope;
  const type = substitute(member.type, bindings);
  const isJava = member.owner.origin === 'java';
  const base = member.isStatic && isJava ? classCode(member.owner, out)! : operand(holder);
  const code = `${base}.${fieldName(member)}`;
  if (isJava) {
    const stored = { ...value(code, type), loose: holder.loose || isLooseType(member.type, out) };
    return member.type.bound ? objectPlace(stored, out) : plainPlace(stored);
  }
  const stored = { ...value(code, type), loose: holder.loose };
  const isBoxed = holdsBoxes(member.type, member.owner);
  const read = (): Value =>
    fromTypeScript(
      member.type.isPromised && node
        ? waited(stored, [sourceKey(member.owner, member.name)], node, scope)
        : stored,
      out,
    );
  return {
    type,
    read: () => (isBoxed ? fromObject(read(), out) : read()),
    write: (given) => assignTo(code, isBoxed ? toObject(given, out) : given, given.type),
  };
}

function staticPlace(name: ClassName, field: Node, scope: Scope): Place | undefined {
  // js-joda has another name for this one constant.
  const wanted = name.qualified === 'java.time.LocalDate' && field.text === 'EPOCH' ? 'EPOCH_0' : field.text;
  const found = name.statics && findField(classNameOf(name.statics).type, wanted);
  if (!found?.member.isStatic) return undefined;
  const holder = found.member.owner.origin === 'java' ? '' : requireClass(name, field, scope);
  return holder === undefined
    ? fixedPlace(scope.out.nothing)
    : fieldPlace(found, value(holder, DYNAMIC), scope);
}

export function variablePlace(node: Node, scope: Scope): Place | undefined {
  const name = node.text;
  for (const { variables, frame } of scope.outwards()) {
    const variable = variables.get(name);
    if (variable) return plainPlace(variable);
    const declared = frame && findField(frame.owner.type, name);
    const isInherited =
      declared?.member.owner === frame?.owner || !declared?.member.node?.parent?.hasModifier('private');
    const found = isInherited ? declared : undefined;
    if (found?.member.isStatic) return staticPlace(classNameOf(found.member.owner), node, scope);
    // A script's variable is not hidden by a property that only the runtime's class has.
    const hidden = found && !(scope.out.script?.page.isKnown(name) && !found.member.node);
    if (hidden) return fieldPlace(found, scope.instanceOf(frame!.owner), scope);
  }
  const [imported] = scope.out.unit
    .staticImports(name)
    .flatMap((holder) => staticPlace(holder, node, scope) ?? []);
  return imported ?? (scope.out.script?.page.isKnown(name) ? scriptPlace(name, scope) : undefined);
}

export function unknownPlace(node: Node, scope: Scope): Place {
  const { out } = scope;
  if (out.script) return scriptPlace(node.text, scope);
  const owners = [...scope.outwards()].flatMap(({ frame }) => frame?.owner ?? []);
  if (owners.some(({ type }) => extendsRefused(type))) return fixedPlace(out.nothing);
  const source = out.unit
    .staticImports(node.text)
    .find(({ statics }) => !statics?.exported && statics?.origin !== 'java');
  if (source) return fixedPlace(out.unavailable(node, source.qualified));
  const open = owners.find(({ type }) => isOpen(type));
  return open ? memberPlace(scope.instanceOf(open), node, scope) : fixedPlace(out.unknownName(node));
}

/** Whether a member that a receiver's static type lacks may be there when the program runs. */
export function mayHaveMore(receiver: Value, scope: Scope): boolean {
  const type = erased(receiver.type);
  const isFinal = !type.info || (type.info.origin === 'library' && !type.info.isInterface);
  return isOpen(type) || (scope.out.script !== undefined && !receiver.exact && !isFinal);
}

export function displayName(type: JavaType): string {
  const { info, name } = erased(type);
  return info?.name === '*' ? 'This class' : info?.name || name;
}

export function memberPlace(receiver: Value, field: Node, scope: Scope): Place {
  const { out } = scope;
  const type = erased(receiver.type);
  const name = field.text;
  if (type.name === 'refused') return fixedPlace(receiver);
  if (type.missing) return fixedPlace(out.unavailable(field, type.missing));
  if (name === 'length' && (type.name === '[]' || type.name === 'List'))
    return fixedPlace(value(`${operand(receiver)}.length`, INT));
  const direct = findField(type, name);
  // BeanShell reaches a private field's getter and setter by the field's name.
  const isBean = direct?.member.node?.parent?.hasModifier('private') && out.script && !scope.owner;
  const found = isBean ? undefined : (direct ?? findProperty(type, name));
  if (found) return fieldPlace(found, receiver, scope, field);
  const hasGetter = ancestry(type).some(({ info }) =>
    info.members.methods.some(
      (method) => method.name.toLowerCase().replace(/^(get|is|set)/, '') === name.toLowerCase(),
    ),
  );
  if (!isBean && !hasGetter && !mayHaveMore(receiver, scope)) {
    const known = ancestry(type).flatMap(({ info }) => info.members.fields.map((one) => one.name));
    return fixedPlace(out.unknownMember(field, displayName(type), `field "${name}"`, known));
  }
  const unknown = type.isUninferred ? UNINFERRED : DYNAMIC;
  return {
    type: unknown,
    read() {
      const getters = ['get', 'is'].flatMap((verb) =>
        calleesByName(verb + name[0].toUpperCase() + name.slice(1), scope),
      );
      return waited(
        { ...out.call('readField', unknown, receiver, quote(name)), loose: true },
        getters,
        field,
        scope,
      );
    },
    write: (given) => out.call('writeField', given.type, receiver, quote(name), given),
  };
}

export function classMemberPlace(name: ClassName, field: Node, scope: Scope): Place {
  const { out } = scope;
  if (field.type === 'this') return fixedPlace(scope.instanceOf(name.statics as JavaClass));
  const found = staticPlace(name, field, scope);
  if (found) return found;
  if (name.statics?.origin === 'runtime' && SCOPES.includes(field.text))
    return fixedPlace(numberValue(SCOPES.indexOf(field.text)));
  const code = requireClass(name, field.parent!, scope);
  if (!code) return fixedPlace(out.nothing);
  if (isOpen(classNameOf(name.statics!).type))
    return plainPlace(looseValue(`${operand(out.loosen(value(code, DYNAMIC)))}.${field.text}`, DYNAMIC));
  const known = name.statics!.members.fields.map((one) => one.name);
  return fixedPlace(
    out.unknownMember(field, field.parent!.get('object').text, `field "${field.text}"`, known),
  );
}

function elementPlace(node: Node, scope: Scope, hold: Hold): Place {
  const { out } = scope;
  const array = hold(expression(node.get('array'), scope));
  const index = hold(expressionAs(node.get('index'), scope, INT));
  if (array.type.name === 'refused') return fixedPlace(array);
  const type = isDynamic(array.type) ? DYNAMIC : elementType(array.type);
  const held = isDynamic(type) || array.loose ? out.loosen(array) : array;
  const unwrapped = (read: Value): Value => (isWrapper(type) ? fromObject(read, out) : read);
  const cast = (read: Value): Value => (held.loose ? out.loosen(read) : read);
  return {
    type,
    read: () => unwrapped(cast(out.call('at', type, held, index))),
    write(given) {
      const converted = convert(given, type, out);
      return unwrapped(
        out.call('store', type, held, index, isWrapper(type) ? toObject(converted, out) : converted),
      );
    },
  };
}

export function placeOf(node: Node, scope: Scope, hold: Hold = (part) => part): Place {
  if (node.type === 'parenthesized_expression') return placeOf(node.children[0], scope, hold);
  if (node.type === 'identifier') return variablePlace(node, scope) ?? unknownPlace(node, scope);
  if (node.type === 'array_access') return elementPlace(node, scope, hold);
  if (node.type !== 'field_access')
    return fixedPlace(scope.out.unsupported(node, 'Assigning to this expression'));
  if (isScriptItself(node.get('object'), scope)) return placeOf(node.get('field'), scope, hold);
  const before = qualifier(node.get('object'), scope);
  if ('value' in before) return memberPlace(hold(before.value), node.get('field'), scope);
  if ('className' in before) return classMemberPlace(before.className, node.get('field'), scope);
  return fixedPlace(scope.out.unknownName(node));
}
