import { plainType } from '../library/plain-types.js';
import { memberNeed } from '../library/server-only.js';
import { accepts, type Method } from '../model/class-info.js';
import { OPAQUE } from '../model/declared-types.js';
import { JavaClass } from '../model/java-class.js';
import {
  ancestry,
  extendsRefused,
  findMethods,
  findProperty,
  isOpen,
  sameParameters,
} from '../model/lookup.js';
import { LIBRARY } from '../model/modules.js';
import {
  accessorOf,
  extendsCollection,
  implementationName,
  isOverloaded,
  methodName,
  overloadName,
  overloadsOf,
} from '../model/naming.js';
import { type ClassName, classNameOf, exportedClass, libraryName, runtimeName } from '../model/project.js';
import {
  DYNAMIC,
  erased,
  isDeclaredObject,
  isDynamic,
  isWrapper,
  type JavaType,
  OBJECT,
  VOID,
} from '../model/types.js';
import { Node } from '../syntax/node.js';
import { bodyKey, OTHER_CODE, scriptMethodKey } from '../waiting/keys.js';
import { type Argument, type Call, type Context, looseArguments, resolveCall } from './arguments.js';
import { fromObject, returnsBoxes } from './boxing.js';
import {
  builtInCall,
  builtInStatic,
  dynamicCall,
  inheritedCall,
  plainCall,
  superCall,
} from './built-in-calls.js';
import { withCallbacks } from './callbacks.js';
import { fromTypeScript } from './conversion.js';

import { jsonCall } from './json-calls.js';
import { inlineComponents } from './pages.js';
import { displayName, mayHaveMore } from './places.js';
import { propertyCall } from './property-calls.js';
import { isScriptItself, qualifier } from './qualifier.js';
import { classCode, isLooseType, requireClass } from './references.js';
import { noteServiceCall } from './service.js';
import { containerObjectFrom, noteUserQuestion, receiverFor } from './web-calls.js';
import type { Scope } from './scope.js';
import { textArguments } from './text-arguments.js';
import { Level, list, looseValue, operand, quote, value, type Value } from './value.js';
import { refusedOnImplicit, suppliedCall, zkNeed } from './zk-calls.js';
import { calleesOf, waited } from './waiting.js';

const DRAWN_ONLY = /^(is|get|set)(Visible|Mold)$/;

/** A call as it is written, or as a method reference implies it. */
export interface Site extends Context {
  /** The method's name in the source. */
  readonly name: Node;
  readonly args: readonly Argument[];
  readonly scope: Scope;
}

/** The name to call: that of one overload where the number of arguments does not tell them apart. */
function calledName({ method, args, unsure }: Call, holder: Value): string {
  if (unsure || !isOverloaded(method)) return methodName(method);
  const rivals = overloadsOf(method).filter((other) => accepts(other, args.length) || other.variadic);
  return rivals.length > 1 || holder.code === 'super' ? overloadName(method) : methodName(method);
}

function emitCall(call: Call, holder: Value, site: Site): Value {
  noteServiceCall(call.method, holder, site.name, site.scope);
  noteUserQuestion(call.method, site.name, site.scope.out);
  return withCallbacks(call, holder, site, () => {
    const result = directCall(call, holder, site);
    return returnsBoxes(call.method) ? fromObject(result, site.scope.out) : result;
  });
}

function directCall(call: Call, holder: Value, { name, scope }: Site): Value {
  const { out } = scope;
  const { method, args } = call;
  const returns = method.returns.isReceiver ? holder.type : call.returns;
  const isJava = method.owner.origin === 'java';
  const base = method.isStatic && isJava ? classCode(method.owner, out)! : operand(holder);
  const accessor = accessorOf(method);
  if (accessor?.kind === 'set')
    return value(`${base}.${accessor.name} = ${args[0].code}`, VOID, Level.assignment);
  // A number is an index to a list model's `remove`, unless Java's type says otherwise.
  const isElement =
    method.owner.origin === 'runtime' &&
    method.name === 'remove' &&
    args.length === 1 &&
    (isWrapper(args[0].type) || (isDeclaredObject(args[0].type) && !out.script));
  if (isElement && findMethods(holder.type, 'removeElement').length > 0)
    return value(`${base}.removeElement(${list(args)})`, returns);
  const code = accessor ? `${base}.${accessor.name}` : `${base}.${calledName(call, holder)}(${list(args)})`;
  const callees = (call.rivals ?? [method]).flatMap((one) => calleesOf(one, holder));
  let result = waited({ ...value(code, returns), loose: holder.loose }, callees, name, scope);
  const isUndeclared = method.owner.origin === 'typescript' && method.returns === OPAQUE;
  if (isUndeclared && name.parent?.parent?.type !== 'expression_statement')
    result = out.call('notPromised', returns, result, quote(`${method.owner.name}.${method.name}()`));
  if (!isJava)
    return isDynamic(returns) ? out.loosen(fromTypeScript(result, out)) : fromTypeScript(result, out);
  // TypeScript knows a type variable only by its bound.
  if ([method.returns, ...method.returns.args].some((type) => type.bound && !isDynamic(type)))
    return out.loosen(result);
  return { ...result, loose: holder.loose || isLooseType(method.returns, out) };
}

function methodNames(type: JavaType): string[] {
  const accessors = (name: string): string[] =>
    ['get', 'set'].map((verb) => verb + name[0].toUpperCase() + name.slice(1));
  return ancestry(type).flatMap(({ info }) => [
    ...info.members.methods.map((method) => method.name),
    ...(info.origin === 'java' ? [] : info.members.fields.flatMap((field) => accessors(field.name))),
  ]);
}

function refuse(owner: string, type: JavaType, { name, args, scope }: Site): Value {
  if (extendsRefused(type)) return scope.out.nothing;
  const need =
    zkNeed(type, name.text) ??
    (ancestry(type).some(({ info }) => info.origin === 'runtime') && memberNeed(name.text));
  if (need) return scope.out.needsServer(name, `${owner}.${name.text}()`, need);
  const known = methodNames(type);
  const written = type.info?.origin === 'typescript' && type.info.exported?.from;
  if (written && !known.includes(name.text)) return scope.out.lackingMethod(name, owner, written, known);
  const count = known.includes(name.text)
    ? ` with ${args.length} argument${args.length === 1 ? '' : 's'}`
    : '';
  return scope.out.unknownMember(name, owner, `method ${name.text}()${count}`, count ? [] : known);
}

/** Queues are lists here, but have no `remove` by index. */
function isOffered({ name, parameters }: Method, { javaName }: JavaType): boolean {
  return !(name === 'remove' && parameters[0]?.type.name === 'int' && /(Queue|Deque)$/.test(javaName ?? ''));
}

/** Calls a method on a value. */
export function callOn(given: Value, site: Site): Value {
  const receiver = receiverFor(given, site.name.text, site.scope.out);
  const { name, args, scope } = site;
  const { out } = scope;
  const type = erased(receiver.type);
  if (type.name === 'refused') return receiver;
  if (type.missing) return out.unavailable(name, type.missing);
  const ofContainer = type.info?.origin === 'runtime' && containerObjectFrom(type.info.name, name.text, out);
  if (ofContainer) return ofContainer;
  const special = jsonCall(receiver, site) ?? suppliedCall(receiver, site) ?? builtInCall(receiver, site);
  if (special) return special;
  const candidates = findMethods(type.name === '()' ? DYNAMIC : type, name.text).filter(({ member }) =>
    isOffered(member, type),
  );
  const declared = candidates.filter(({ member }) => member.owner.origin !== 'plain');
  const inherited = [...candidates, ...findMethods(OBJECT, name.text)].filter(
    ({ member }) => member.owner.origin === 'plain',
  );
  // What a Java class declares competes with what it inherits from `Object` or a collection.
  const rivals = declared.some(({ member }) => member.node)
    ? inherited.filter((one) => !declared.some(({ member }) => sameParameters(member, one.member)))
    : [];
  const call = resolveCall([...declared, ...rivals], args, scope, site);
  if (call?.method.owner.origin === 'plain' && receiver.code !== 'super')
    return plainCall(call, receiver, site);
  // A value of one of the runtime's interfaces may be a function, or have accessors for its methods.
  if (call?.method.owner.isInterface && !/java|plain/.test(call.method.owner.origin)) {
    const result = dynamicCall(receiver, { ...site, args: call.args }, calleesOf(call.method, receiver));
    return fromObject({ ...result, type: call.returns.opaque ? DYNAMIC : call.returns }, out);
  }
  if (call)
    return call.method.owner.origin === 'plain' ? inheritedCall(call, scope) : emitCall(call, receiver, site);
  const property = propertyCall(receiver, type, site, false);
  if (property) return property;
  // ZK 3 to 5 had a twin of each method that takes or gives a component.
  if (name.text.endsWith('Api') && ancestry(type).some(({ info }) => info.origin === 'runtime'))
    return callOn(receiver, { ...site, name: new Node(name.type, name.origin, name.start, name.end - 3) });
  if (receiver.code === 'super') {
    const isCollection = extendsCollection(scope.owner!) && !/^(clone|finalize)$/.test(name.text);
    const above = isCollection ? resolveCall(inherited, args, scope, site) : undefined;
    return above ? inheritedCall(above, scope) : (superCall(site) ?? refuse(displayName(type), type, site));
  }
  const plain = resolveCall(inherited, args, scope, site);
  if (plain) return plainCall(plain, receiver, site);
  // ZK's `Component` has some of what the runtime gives only to those that it draws.
  if (type.info?.name === 'Component' && type.info.origin === 'runtime' && DRAWN_ONLY.test(name.text))
    return dynamicCall(receiver, site);
  return mayHaveMore(receiver, scope) && !extendsRefused(type) && !zkNeed(type, name.text)
    ? (refusedOnImplicit(site) ?? dynamicCall(receiver, site))
    : refuse(displayName(type), type, site);
}

/** `Map.of` has an overload for each number of keys and values, which the library declares as one. */
function javaSignature(method: Method, count: number): Method {
  if (method.owner.origin !== 'library' || method.owner.name !== 'Maps' || method.name !== 'of')
    return method;
  const parameters = Array.from({ length: count }, (_, at) => ({
    name: '',
    type: method.typeParameters![at % 2],
  }));
  return { ...method, parameters, required: count, variadic: false };
}

/** Calls a static method. */
export function callStatic(name: ClassName, written: Node, site: Site): Value {
  const { scope, args } = site;
  // `DecimalFormat` inherits the factories of `NumberFormat`.
  if (name.qualified === 'java.text.DecimalFormat')
    return callStatic(libraryName('java.text.NumberFormat')!, written, site);
  if (name.qualified === 'java.lang.Enum') name = classNameOf(exportedClass(LIBRARY, 'Enums')!);
  const special =
    (name.statics?.origin === 'runtime' &&
      containerObjectFrom(name.statics.name, site.name.text, scope.out)) ||
    builtInStatic(name, site);
  if (special) return special;
  const type = name.statics ? classNameOf(name.statics).type : name.type;
  const candidates = findMethods(type, site.name.text).filter(({ member }) => member.isStatic);
  if (!name.statics && !name.type.missing) return refuse(written.text, type, site);
  // A method written in Java is called on the class that declares it, so this one need not be imported.
  const isWritten = candidates.length > 0 && candidates.every(({ member }) => member.node);
  const code = name.statics?.origin === 'java' && isWritten ? '' : requireClass(name, written, scope);
  if (code === undefined) return scope.out.nothing;
  const holder = value(code, DYNAMIC);
  // A static method has no use for its class's type arguments.
  const unbound = candidates.map(({ member }) => ({
    member: javaSignature(member, args.length),
    bindings: new Map(),
  }));
  const call = resolveCall(unbound, args, scope, site);
  if (call) return emitCall(call, holder, site);
  if (!code) return refuse(written.text, type, site);
  const isUnread = isOpen(type) && candidates.length === 0 && name.statics!.origin !== 'java';
  return (
    propertyCall(holder, type, site, true) ??
    (isUnread ? dynamicCall(holder, site) : refuse(written.text, type, site))
  );
}

function hasMethod(owner: JavaClass, { name, args }: Site): boolean {
  const visible = findMethods(owner.type, name.text).filter(
    ({ member }) => member.owner === owner || !member.node?.hasModifier('private'),
  );
  if (visible.length > 0 || findMethods(DYNAMIC, name.text).length > 0) return true;
  if (['getClass', 'clone', ...(owner.isEnum ? ['name', 'ordinal'] : [])].includes(name.text)) return true;
  const [, verb, property] = /^(get|is|set)([A-Z].*)/.exec(name.text) ?? [];
  return (
    verb !== undefined &&
    args.length === Number(verb === 'set') &&
    findProperty(owner.type, property) !== undefined
  );
}

function callScriptMethod({ name, args, scope }: Site): Value {
  const { out } = scope;
  const type = out.script!.page.resultType(name.text);
  const result = {
    ...out.call('callMethod', type, 'script', quote(name.text), ...looseArguments(args, scope)),
    loose: true,
  };
  // The script of another page may have declared it.
  const callees =
    out.script!.page.methods(name.text).length > 0 ? [scriptMethodKey(name.text)] : [OTHER_CODE];
  return fromObject(waited(result, callees, name, scope), out);
}

function callUnqualified(site: Site): Value {
  const { name, args, scope } = site;
  const { out } = scope;
  const owners = [...scope.outwards()].flatMap(({ frame }) => frame?.owner ?? []);
  const owner = owners.find((candidate) => hasMethod(candidate, site));
  if (owner) {
    const found = findMethods(owner.type, name.text).filter(({ member }) => accepts(member, args.length));
    const isStatic = found.length > 0 && found.every(({ member }) => member.isStatic);
    return isStatic ? callStatic(classNameOf(owner), name, site) : callOn(scope.instanceOf(owner), site);
  }
  const imports = out.unit.staticImports(name.text);
  const holder = imports.find(
    ({ statics }) => statics && findMethods(classNameOf(statics).type, name.text).length > 0,
  );
  if (holder) return callStatic(holder, name, site);
  if (name.text === 'alert' && !out.script?.page.methods('alert').length) {
    const message = looseArguments(args, scope).map((arg) => out.call('print', plainType('String'), arg));
    const messagebox = runtimeName('Messagebox');
    if (messagebox) return value(`${classCode(messagebox.statics, out)}.show(${list(message)})`, VOID);
  }
  if (out.script) return callScriptMethod(site);
  const missing = imports.find(({ statics }) => !statics);
  if (missing) return out.unavailable(name, missing.qualified);
  if (imports.length === 1 && !owners.some(({ type }) => isOpen(type)))
    return refuse(displayName(imports[0].type), imports[0].type, site);
  return callOn(
    scope.instanceOf(owners.find(({ type }) => isOpen(type) || extendsRefused(type)) ?? owners[0]),
    site,
  );
}

/** The receiver of `super.method()`. */
export function superValue(owner: JavaClass): Value {
  return value('super', owner.superclass?.type ?? DYNAMIC);
}

export function invocation(node: Node, scope: Scope, expected: JavaType | undefined): Value {
  const result = untypedInvocation(node, scope, expected);
  const last = node.get('arguments').children.at(-1);
  // `getBean(Garden.class)` gives a Garden, whose methods may then be a service's.
  const isBean =
    node.get('name').text === 'getBean' && last?.type === 'class_literal' && isDynamic(result.type);
  return isBean && result.type.name !== 'refused'
    ? { ...scope.out.loosen(result), type: scope.types.typeOf(last.children[0]) }
    : result;
}

function untypedInvocation(node: Node, scope: Scope, expected: JavaType | undefined): Value {
  const { out } = scope;
  const typeArguments = node.find('type_arguments')?.children.map((one) => scope.types.typeOf(one));
  const name = node.get('name');
  const site: Site = {
    name,
    args: textArguments(name.text, node.get('arguments').children, scope),
    scope,
    expected,
    typeArguments,
  };
  const object = node.find('object');
  if (site.name.text === 'createComponentsDirectly' && !out.lasting) return inlineComponents(node, scope);
  if (!object || isScriptItself(object, scope)) return callUnqualified(site);
  if (object.type === 'super' && scope.owner) return callOn(superValue(scope.owner), site);
  const before = qualifier(object, scope);
  if ('value' in before) return callOn(before.value, site);
  if ('packageName' in before) return out.unknownName(object);
  if (!node.child('super')) return callStatic(before.className, object, site);
  return (
    defaultMethodCall(before.className, site) ??
    out.unsupported(node, 'Calling a default method of this interface')
  );
}

/** `Interface.super.method()` */
function defaultMethodCall({ type, statics }: ClassName, site: Site): Value | undefined {
  const { scope } = site;
  const call =
    statics instanceof JavaClass && resolveCall(findMethods(type, site.name.text), site.args, scope, site);
  if (!call) return undefined;
  const holder = `${classCode(statics, scope.out)}.prototype`;
  const name = implementationName(call.method);
  const kind = accessorOf(call.method)?.kind;
  const args = [value('this', DYNAMIC), ...call.args];
  if (!kind)
    return waited(
      looseValue(`${holder}.${name}.call(${list(args)})`, call.returns),
      [bodyKey(call.method)],
      site.name,
      scope,
    );
  return looseValue(`Reflect.${kind}(${holder}, ${quote(name)}, ${list(args.toReversed())})`, call.returns);
}
