import { eventConstructor } from '../library/zk-methods.js';
import { isService } from '../services/detect.js';
import { constructorProperties } from '../library/zk.js';
import type { ClassInfo, Method } from '../model/class-info.js';
import { Inference } from '../model/inference.js';
import { JavaClass } from '../model/java-class.js';
import { ancestry, asAncestor, findField, type Found, isOpen } from '../model/lookup.js';
import type { ClassName } from '../model/project.js';
import {
  arrayOf,
  type Bindings,
  DYNAMIC,
  instanceType,
  INT,
  isDynamic,
  isWrapper,
  type JavaType,
  STRING,
  unboxed,
  width,
} from '../model/types.js';
import { Node } from '../syntax/node.js';
import { constructionKeys, constructorCaller } from '../waiting/callers.js';
import { instanceKey } from '../waiting/keys.js';
import { type Argument, looseArguments, resolveCall } from './arguments.js';
import { toObject } from './boxing.js';
import { classExpression } from './class.js';
import { defaultValue, toPrimitive } from './conversion.js';
import { expression, expressionAs } from './expression.js';
import { classCode, requireClass, typeArguments, typeText } from './references.js';
import type { Scope } from './scope.js';
import { Level, list, operand, type Value, value } from './value.js';
import { graphOf, isAsync, noteCall, waited } from './waiting.js';

/** The arguments of a constructor, and the properties to set afterwards where the runtime's class takes none. */
export interface Construction {
  readonly args: Value[];
  readonly properties?: string;
  /** The Java constructor that it runs, where that is known. */
  readonly chosen?: Method | undefined;
  /** What the arguments say of the class's type variables. */
  readonly bindings?: Bindings;
}

function constructorsOf(type: JavaType): Found<Method>[] {
  const classes = ancestry(type).filter(({ info }) => !info.isInterface);
  // Only TypeScript's classes inherit their constructors.
  const holder = classes.find(
    ({ info }) => info.members.constructors.length > 0 || (info.origin === 'java' && info.name !== ''),
  );
  return holder?.info.members.constructors.map((member) => ({ member, bindings: holder.bindings })) ?? [];
}

function eventConstruction(parts: readonly string[], given: readonly Value[]): Construction {
  const properties = parts
    .filter((part) => part.includes('='))
    .map((part) => part.replace(/=(\d)/, (_, at) => `: ${given[at].code}`));
  const args = parts
    .filter((part) => !part.includes('='))
    .map((part) => given[Number(part)] ?? value(part, DYNAMIC));
  return properties.length > 0 ? { args, properties: `{ ${properties.join(', ')} }` } : { args };
}

export function construction(
  info: ClassInfo,
  type: JavaType,
  written: readonly Argument[],
  node: Node,
  scope: Scope,
): Construction {
  const { out } = scope;
  const own = instanceType(info, type.args);
  const event = info.origin === 'runtime' && eventConstructor(info.name, written.length);
  if (event)
    return eventConstruction(
      event,
      looseArguments(written, scope).map((arg) => scope.out.loosen(arg)),
    );
  const candidates = constructorsOf(own);
  const call = resolveCall(candidates, written, scope);
  if (call) {
    const isOverloaded = candidates.length > 1 && info.origin === 'java';
    const { bindings } = call;
    if (!isOverloaded || call.unsure)
      return { args: call.args, bindings, chosen: call.unsure ? undefined : call.method };
    const rivals = candidates.filter(
      ({ member }) => member.parameters.length === call.method.parameters.length || member.variadic,
    );
    // A value does not tell `int` from `long`, nor what type a null has.
    const choice = out.call(
      'overload',
      DYNAMIC,
      String(candidates.findIndex(({ member }) => member === call.method)),
    );
    return { args: rivals.length > 1 ? [choice, ...call.args] : call.args, chosen: call.method, bindings };
  }
  if (written.length === 0 && (candidates.length === 0 || info.origin !== 'java')) return { args: [] };
  const args = looseArguments(written, scope);
  const component = ancestry(own).some(
    (above) => above.info.name === 'Component' && above.info.origin === 'runtime',
  );
  const names = component
    ? constructorProperties(info.name, (name) => findField(own, name) !== undefined)
    : [];
  if (names.length >= args.length && info.origin === 'runtime') {
    return { args: [], properties: `{ ${args.map((arg, at) => `${names[at]}: ${arg.code}`).join(', ')} }` };
  }
  const isReported = args.some((arg) => arg.type.name === 'refused');
  if (!isReported && (!isOpen(own) || candidates.length > 0))
    out.unknownMember(node, info.name, `constructor with ${args.length} arguments`);
  return { args };
}

/** A new object, once the part of its constructor that waits has finished. */
function whenStarted(created: Value, callees: readonly string[], node: Node, scope: Scope): Value {
  const waits = callees.some((key) => graphOf(scope).waits(key));
  return waited(waits ? scope.out.call('started', created.type, created) : created, callees, node, scope);
}

/** Wraps the creation of an inner class's instance, so that it finds its outer one. */
function withOuter(
  creator: string,
  args: readonly Value[],
  made: JavaType,
  scope: Scope,
  given?: Value,
): Value {
  const created = value(`${creator}(${list(args)})`, made);
  const inner = ancestry(made).find(({ info }) => info instanceof JavaClass && info.isInner)?.info as
    | JavaClass
    | undefined;
  if (!inner) return created;
  const owners = [...scope.outwards()].flatMap(({ frame }) => frame?.owner ?? []);
  const holder = owners.find((owner) => ancestry(owner.type).some(({ info }) => info === inner.outer));
  const outer = given ?? (holder && scope.instanceOf(holder));
  if (!outer) return created;
  // The arguments may wait, which the function that `within` runs must not.
  if (!isAsync(scope) || args.length === 0)
    return scope.out.call('within', made, outer, `() => ${created.code}`);
  const held = scope.out.temporary();
  const within = scope.out.call(
    'within',
    made,
    outer,
    `() => Reflect.construct(${creator.slice(4)}, ${held})`,
  );
  return value(`(${held} = [${list(args)}], ${within.code})`, made);
}

/** `new Box<>(…)`, with the type arguments that its place expects. */
export function diamond(type: JavaType, expected: JavaType | undefined): JavaType {
  const variables = type.info?.typeParameters ?? [];
  const pattern = { ...type, args: variables };
  const inference = new Inference({
    member: { typeParameters: variables, returns: pattern },
    bindings: new Map(),
  });
  return inference.expect(expected).resolve(pattern);
}

/** A collection's type, with the arguments that it lacks taken from the collection that it copies. */
function filledFrom(type: JavaType, source: Value | undefined): JavaType {
  const given = source && asAncestor(source.type, type.name === 'Map' ? 'Map' : 'Collection');
  return { ...type, args: type.args.map((arg, at) => (arg.isUninferred ? (given?.[at] ?? arg) : arg)) };
}

function plainValue(
  name: ClassName,
  type: JavaType,
  written: readonly Argument[],
  scope: Scope,
): Value | undefined {
  const { out } = scope;
  const args = (): Value[] => looseArguments(written, scope);
  if (type.name === 'Object') return out.call('newObject', DYNAMIC);
  if (type.name === 'String') return out.call('String.create', STRING, ...args());
  if (type.name === 'Date' && name.statics?.name === 'Dates')
    return written.length > 0 ? out.call('newDate', type, ...args()) : value('new Date()', type);
  if (isWrapper(type)) {
    const given = written[0] instanceof Node ? expression(written[0], scope) : written[0];
    const isNumber = width(given.type) >= 0 || given.type.name === 'boolean';
    return {
      ...(isNumber ? toPrimitive(given, unboxed(type), out) : out.call(`${type.name}.valueOf`, type, given)),
      type,
    };
  }
  if (name.statics?.name !== 'ArrayList') return undefined;
  if (written.length > 0) {
    const [source] = args();
    return out.call(`newList<${out.library('Dynamic')}>`, filledFrom(type, source), out.loosen(source));
  }
  return value(`[] as ${typeText(type, out)}`, type, Level.relation);
}

/** `new` for a class without a body of its own. */
export function construct(
  name: ClassName,
  node: Node,
  written: readonly Argument[],
  scope: Scope,
  type = name.type,
  outer?: Value,
): Value {
  const { out } = scope;
  const actual = type.name === name.type.name ? type : name.type;
  if (isWrapper(actual) && written.length !== 1)
    return out.unknownMember(node, actual.name, `constructor with ${written.length} arguments`);
  const plain = plainValue(name, actual, written, scope);
  if (plain) return plain;
  const code = requireClass(name, node, scope);
  if (!code) return out.nothing;
  const info = name.statics!;
  if (isService(info)) {
    if (written.length) out.host.reporter.report('service-arguments', node.location, { name: info.name });
    return value(`new ${code}()`, actual);
  }
  const { args, properties, bindings, chosen } = construction(info, actual, written, node, scope);
  const learnt = actual.args.map((arg, at) =>
    arg.isUninferred ? (bindings?.get(info.typeParameters[at]?.name) ?? arg) : arg,
  );
  const made = filledFrom({ ...actual, args: learnt }, args[0]);
  const creator = `new ${code}${typeArguments(made, out, info)}`;
  if (properties) return out.call('configure', actual, `${creator}(${list(args)})`, properties);
  return whenStarted(
    withOuter(creator, args, made, scope, outer),
    constructionKeys(info, chosen, written.length),
    node,
    scope,
  );
}

/** `new` for a class that is declared on the spot: an anonymous class, or an enum constant with a body. */
export function anonymous(node: Node, base: ClassName, written: readonly Argument[], scope: Scope): Value {
  const { out } = scope;
  const declared = new JavaClass(node, scope.types, undefined, base);
  const { superclass } = declared;
  if (base.type.missing || (superclass && !classCode(superclass.statics, out)))
    return out.unavailable(node, base.type.missing ?? base.qualified);
  const { args, properties, chosen }: Construction = superclass
    ? construction(superclass.statics!, base.type, written, node, scope)
    : { args: [] };
  for (const key of constructionKeys(superclass?.statics, chosen, written.length))
    noteCall(constructorCaller(declared), key, scope);
  const created = withOuter(`new (${classExpression(declared, scope)})`, args, declared.type, scope);
  const configured = properties ? out.call('configure', declared.type, created, properties) : created;
  // TypeScript does not see the default methods that an interface gives the class.
  const hasDefaults = !superclass && base.statics?.members.methods.some((one) => one.node && !one.isAbstract);
  return whenStarted(hasDefaults ? out.loosen(configured) : configured, [instanceKey(declared)], node, scope);
}

export function creation(node: Node, scope: Scope, expected: JavaType | undefined): Value {
  const written = node.get('type');
  const outer =
    node.children[0] === written || node.children[0].type === 'type_arguments'
      ? undefined
      : expression(node.children[0], scope);
  const member =
    outer?.type.info &&
    scope.out.unit.nested({ type: outer.type, statics: outer.type.info, qualified: '' }, written.text);
  const name = member ?? scope.types.classOf(written);
  let type = member?.type ?? scope.types.typeOf(written);
  const isDiamond = written.child('type_arguments')?.children.length === 0;
  if (isDiamond) type = diamond(type, expected);
  const args = node.get('arguments').children;
  return node.child('class_body')
    ? anonymous(node, { ...name, type }, args, scope)
    : construct(name, written, args, scope, type, outer);
}

export function arrayLiteral(node: Node, element: JavaType, scope: Scope): Value {
  // The elements of a `Double[]` are boxed, as EL and list models read them without their type.
  const items = node.children
    .map((item) => expressionAs(item, scope, element))
    .map((item) => (isWrapper(element) ? toObject(item, scope.out) : item));
  const array = value(`[${list(items)}]`, arrayOf(element));
  return isDynamic(element)
    ? value(`${operand(array)} as ${typeText(array.type, scope.out)}`, array.type, Level.relation)
    : array;
}

export function arrayCreation(node: Node, scope: Scope): Value {
  const element = scope.types.typeOf(node.get('type'));
  const lengths = node
    .ofType('dimensions_expr')
    .map((size) => expressionAs(size.children.at(-1)!, scope, INT));
  const unsized = node.child('dimensions')?.tokens.filter((token) => token === '[').length ?? 0;
  const initializer = node.find('value');
  if (initializer) return arrayLiteral(initializer, arrayOf(element, unsized - 1), scope);
  return scope.out.call(
    'newArray',
    arrayOf(element, lengths.length + unsized),
    defaultValue(arrayOf(element, unsized)),
    ...lengths,
  );
}
