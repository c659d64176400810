import { libraryMethod } from '../library-index.js';
import { plainType } from '../library/plain-types.js';
import { ancestry, elementType, findMethods } from '../model/lookup.js';
import { type ClassName, libraryName } from '../model/project.js';
import {
  BOOLEAN,
  CHAR,
  DOUBLE,
  DYNAMIC,
  erased,
  INT,
  isDynamic,
  isPrimitive,
  type JavaType,
  LONG,
  named,
  promoted,
  STRING,
  UNINFERRED,
  VOID,
  width,
} from '../model/types.js';
import { Node } from '../syntax/node.js';
import { type Argument, type Call, looseArguments } from './arguments.js';
import { fromObject, toObject } from './boxing.js';
import { withCallbacks } from './callbacks.js';
import type { Site } from './calls.js';
import { concatenate, defaultValue, toPrimitive } from './conversion.js';
import { expression } from './expression.js';
import { Output } from './output.js';
import { classCode } from './references.js';
import { resourceBundle } from './resource-bundles.js';
import type { Scope } from './scope.js';
import { Level, list, looseValue, operand, quote, type Value, value } from './value.js';
import { calleesByName, calleesOf, graphOf, refuseWaiting, waited } from './waiting.js';

/** What these methods give on any receiver. */
const RESULTS = new Map<string, JavaType>([
  ['equals', BOOLEAN],
  ['toString', STRING],
  ['hashCode', INT],
  ['compareTo', INT],
  ['charAt', CHAR],
  ['intValue', INT],
  ['longValue', LONG],

  ['getMessage', STRING],
]);

const THROWABLE_METHODS = new Set([
  'getMessage',
  'getLocalizedMessage',
  'getCause',
  'initCause',
  'printStackTrace',
  'addSuppressed',
  'getSuppressed',
  'getStackTrace',
  'fillInStackTrace',
]);
const REFLECTION =
  /^(forName|newInstance|get(Declared)?(Method|Field|Constructor|Annotation)s?|getClassLoader)$/;
const SAME_IN_BROWSERS = new Set(
  'floor ceil sqrt cbrt pow exp log log10 sin cos tan asin acos atan atan2 hypot random'.split(' '),
);

function valuesOf({ args, scope }: Site): Value[] {
  return args.map((argument) => (argument instanceof Node ? expression(argument, scope) : argument));
}

/** A call whose receiver is known only when the program runs. */
export function dynamicCall(
  receiver: Value,
  site: Site,
  callees = calleesByName(site.name.text, site.scope),
): Value {
  const result = waited(callByName(receiver, site), callees, site.name, site.scope);
  if (site.name.text === 'doubleValue') return fromObject({ ...result, type: DOUBLE }, site.scope.out);
  return receiver.type.isUninferred && result.type.name === 'Object'
    ? { ...result, type: UNINFERRED }
    : result;
}

function callByName(receiver: Value, { name, args, scope }: Site): Value {
  const { out } = scope;
  const helper = libraryMethod(name.text);
  const type = RESULTS.get(name.text) ?? DYNAMIC;
  const rest = looseArguments(args, scope);
  // A method of the library would take the promise of such a lambda for its result.
  const waiting =
    helper && rest.flatMap(({ callbacks = [] }) => callbacks).find((key) => graphOf(scope).waits(key));
  if (waiting)
    return refuseWaiting(waiting, name, 'a lambda that is given to a value without a declared type', scope);
  // The compiler finds the pages that TypeScript needs by the name of this call.
  if (name.text.startsWith('createComponents'))
    return looseValue(`${operand(out.loosen(receiver))}.${name.text}(${list(rest)})`, DYNAMIC);
  if (!helper) return { ...out.call('invoke', type, receiver, quote(name.text), ...rest), loose: true };
  const result = out.call(helper, type, toObject(receiver, out), ...rest);
  return isDynamic(type) ? out.loosen(result) : result;
}

/** `super.method()` in a subclass of a list, set or map. */
export function inheritedCall({ method, args, returns }: Call, { out, owner }: Scope): Value {
  const self = value('this', owner!.type);
  if (method.owner.name === 'Object')
    return out.call('inheritedObjectMethod', returns, self, quote(method.name), ...args);
  const name = method.name === 'remove' && method.owner.name === 'Collection' ? 'removeElement' : method.name;
  return fromObject(out.loosen(out.call(`${name}.inherited`, returns, self, ...args)), out);
}

/** Whether a call looks for a number among wrappers of another kind, as `get(5)` does in a `Map<Long, V>`. */
function seeksOtherKind({ method, args, bindings }: Call, receiver: JavaType): boolean {
  const isSearch = /^(get|getOrDefault|containsKey|contains|remove|indexOf|equals)$/.test(method.name);
  if (!isSearch || method.parameters[0]?.type.name !== 'Object') return false;
  const [held, sought] = [method.name === 'equals' ? receiver : [...bindings.values()][0], args[0].type];
  return held !== undefined && width(held) >= 0 && width(sought) >= 0 && width(held) !== width(sought);
}

/** The runtime declares every number as an `int`, so only literals and variables are sure to have Java's type. */
function isJavaNumber(argument: Argument): boolean {
  return argument instanceof Node && /_literal$|^identifier$/.test(argument.type);
}

/** A call of a method that strings, collections and the other plain values have. */
export function plainCall(call: Call, receiver: Value, site: Site): Value {
  const { scope } = site;
  const { out } = scope;
  const primitive = /^(int|long|short|byte|double|float)Value$/.exec(call.method.name)?.[1];
  if (primitive && width(receiver.type) >= 0) return toPrimitive(receiver, named(primitive), out);
  // An `int` that an `Integer` equals is no `Long`, though the browser has one kind of number for both.
  const misses = !out.script && seeksOtherKind(call, receiver.type) && isJavaNumber(call.written[0]);
  const args = misses ? [out.call('otherKind', DYNAMIC, call.args[0]), ...call.args.slice(1)] : call.args;
  const returns = primitive ? named(primitive) : call.returns;
  return withCallbacks(call, receiver, site, () => {
    const result = helperCall({ ...call, args, returns }, receiver, scope);
    return fromObject(waited(result, calleesOf(call.method, receiver), site.name, scope), out);
  });
}

function helperCall({ method, args, returns, unsure }: Call, receiver: Value, { out }: Scope): Value {
  const { name, owner } = method;
  if (name === 'equals' && receiver.type.name === '[]')
    return out.call('identical', BOOLEAN, receiver, ...args);
  if (method.isAbstract || owner.name === 'Supplier')
    return { ...out.call('callFunction', returns, receiver, quote(name), ...args), loose: true };
  const isText = erased(receiver.type).name === 'String';
  if (isText && name === 'length') return value(`${operand(receiver)}.length`, returns);
  if (
    isText &&
    name === 'equals' &&
    receiver.constant !== undefined &&
    erased(args[0].type).name === 'String'
  ) {
    return value(`${operand(args[0], Level.shift)} === ${receiver.code}`, BOOLEAN, Level.equality);
  }
  if (name === 'empty') return out.call('isEmpty', returns, receiver);
  if (name === 'remove' && owner.name === 'Collection' && !unsure)
    return out.call('removeElement', returns, receiver, ...args);
  const helper = libraryMethod(name);
  if (helper) {
    const result = out.call(helper, returns, toObject(receiver, out), ...args);
    return returns.info || returns.name === '[]' || isDynamic(returns) ? { ...result, loose: true } : result;
  }
  if (owner.name !== 'String' && owner.name !== 'Date')
    return { ...out.call('invoke', returns, receiver, quote(name), ...args), loose: true };
  if (name.endsWith('Case') && args.length > 0)
    return value(
      `${operand(receiver)}.${name.replace('to', 'toLocale')}(${operand(args[0])}.toLanguageTag())`,
      returns,
    );
  // The rest mean the same in a browser.
  return value(`${operand(receiver)}.${name}(${list(args)})`, returns);
}

/** Calls on a value that its declared type does not explain. */
export function builtInCall(receiver: Value, site: Site): Value | undefined {
  const { out } = site.scope;
  const name = site.name.text;
  const type = erased(receiver.type);
  const is = (className: string): boolean =>
    ancestry(type).some(({ info }) => info.name === className && info.origin !== 'java');
  if (is('JavaClass') && REFLECTION.test(name))
    return out.needsServer(site.name, `Class.${name}()`, 'reflection');
  const isScoped =
    (/^(get|set|has|remove)Attribute$/.test(name) && site.args.length > (name === 'setAttribute' ? 2 : 1)) ||
    (name === 'getAttributes' && site.args.length > 0);
  if (isScoped && is('Component') && receiver.code !== 'super') return dynamicCall(receiver, site);
  const inherited = findMethods(type, name).filter(({ member }) => !member.isStatic);
  if (
    name === 'clone' &&
    type.info?.origin === 'java' &&
    receiver.code !== 'super' &&
    inherited.length === 0 &&
    site.args.length === 0
  ) {
    return out.call('copyOf', type, receiver);
  }
  if (/^get(Stream|Reader)Data$/.test(name) && inherited.length === 0) return dynamicCall(receiver, site);
  const isConversion = (name === 'toInstant' && is('Calendar')) || (name === 'toZoneId' && is('TimeZone'));
  if (isConversion)
    return { ...dynamicCall(receiver, site), type: libraryName(`java.time.${name.slice(2)}`)!.type };
  if (name === 'getPage' && is('Event') && inherited.length === 0) return dynamicCall(receiver, site);
  // What is caught may be an error of the browser, which has none of these methods.
  if (is('Throwable') && THROWABLE_METHODS.has(name) && receiver.code !== 'super') {
    const [declared] = findMethods(libraryName('java.lang.Throwable')!.type, name);
    return { ...dynamicCall(receiver, site), type: declared?.member.returns ?? DYNAMIC };
  }
  if (
    findMethods(type, name).some(({ member }) => member.owner.origin !== 'plain') ||
    receiver.code === 'super'
  )
    return undefined;
  if (name === 'getClass')
    return out.call('getClass', libraryName('java.lang.Class')!.type, toObject(receiver, out));
  if (name === 'toJSONString' && site.args.length === 0) return out.call(name, STRING, receiver);
  if (name === 'clone' && type.name === '[]') return out.call('clone', type, receiver);

  if (is('Enum') && name === 'getDeclaringClass')
    return out.call('declaringClass', { ...libraryName('java.lang.Class')!.type, args: [type] }, receiver);
  if (is('Enum') && (name === 'name' || name === 'ordinal'))
    return value(`${operand(receiver)}.$${name}`, name === 'name' ? STRING : INT);

  if (['wait', 'notify', 'notifyAll'].includes(name) && site.args.length < 2)
    return out.needsServer(site.name, `${name}()`, 'threads');
  const isLive = name === 'getChildren' || (name === 'getItems' && is('Component'));
  if (!isLive || !ancestry(type).some(({ info }) => info.origin === 'runtime')) return undefined;
  return { ...out.call(name, plainType('List', [DYNAMIC]), receiver), loose: true };
}

/** `super.method()` where no class above declares the method: Object's own, or an accessor of the runtime. */
export function superCall(site: Site): Value | undefined {
  const { scope } = site;
  const { out } = scope;
  const name = site.name.text;
  const self = value('this', scope.owner!.type);
  if (name === 'clone') return out.call('copyOf', self.type, self);
  if (name === 'hashCode') return out.call('identityHash', INT, self);
  if (name === 'toString') return out.call('identityText', STRING, self);
  if (name === 'finalize') return value('undefined', VOID);
  if (name === 'equals')
    return value(`this === ${operand(out.loosen(valuesOf(site)[0]))}`, BOOLEAN, Level.equality);
  const base = classCode(scope.owner!.superclass?.statics, out);
  if (!base || !(/^(get|is|set)[A-Z]/.test(name) || libraryMethod(name))) return undefined;
  return {
    ...out.call('invokeSuper', DYNAMIC, self, base, quote(name), ...looseArguments(site.args, scope)),
    loose: true,
  };
}

function mathCall(site: Site): Value | undefined {
  const { out } = site.scope;
  const name = site.name.text;
  if (SAME_IN_BROWSERS.has(name)) {
    return value(`Math.${name}(${list(valuesOf(site).map((arg) => toPrimitive(arg, DOUBLE, out)))})`, DOUBLE);
  }
  if (!/^(max|min|abs|round|floorMod|floorDiv|(add|subtract|multiply)Exact)$/.test(name)) return undefined;
  const args = valuesOf(site);
  const types = args.map((arg) => erased(arg.type));
  const isKnown = types.every((type) => width(type) >= 0);
  if (name === 'round')
    return out.call('Math.round', types[0].name === 'float' ? INT : LONG, toPrimitive(args[0], DOUBLE, out));
  if (out.refusesUninferred(site.name, `Math.${name}`, ...types)) return out.nothing;
  if (!isKnown)
    return { ...out.call(`Math.${name}`, DYNAMIC, ...args.map((arg) => toObject(arg, out))), loose: true };
  const type = promoted(...types);
  const numbers = args.map((arg) => toPrimitive(arg, type, out));
  if (name.endsWith('Exact'))
    return out.call(`Math.${name}`, type, ...numbers, type.name === 'int' ? '32' : '64');
  const isNative = type.name !== 'long' && !name.startsWith('floor');
  return isNative
    ? value(`Math.${name}(${list(numbers)})`, type)
    : out.call(`Math.${name}`, type, ...numbers);
}

/** Static methods whose meaning depends on the static types of their arguments. */
export function builtInStatic({ qualified }: ClassName, site: Site): Value | undefined {
  const { out } = site.scope;
  const name = site.name.text;
  if (qualified === 'java.lang.Math') return mathCall(site);
  if (qualified === 'java.lang.Class' && REFLECTION.test(name))
    return out.needsServer(site.name, `Class.${name}()`, 'reflection');
  if (qualified === 'java.lang.String' && (name === 'valueOf' || name === 'copyValueOf')) {
    const args = valuesOf(site);
    return args[0].type.name === '[]' && args[0].type.args[0].name === 'char'
      ? out.call('String.create', STRING, ...args)
      : concatenate(args, out);
  }
  if (qualified === 'java.util.ResourceBundle' && name === 'getBundle') return resourceBundle(site);
  return qualified === 'java.util.Arrays' ? arraysCall(site) : undefined;
}

const NUMBER_STREAMS: Record<string, string> = {
  int: 'IntStream',
  long: 'LongStream',
  double: 'DoubleStream',
};

/** The methods of `Arrays` that must know the type of the elements. */
function arraysCall(site: Site): Value | undefined {
  const { out } = site.scope;
  const name = site.name.text;
  if (!/^(toString|deepToString|stream|copyOf|copyOfRange)$/.test(name) || site.args.length === 0)
    return undefined;
  const [array, ...rest] = valuesOf(site);
  const element = elementType(array.type);
  const bounds = rest.map((arg) => toPrimitive(arg, INT, out));
  if (name.startsWith('copyOf'))
    return out.call(
      `Arrays.${name}`,
      array.type,
      array,
      ...bounds,
      ...(isPrimitive(element) ? [defaultValue(element)] : []),
    );
  if (name !== 'stream') return out.call(`Arrays.${name}`, STRING, withBoxes(array, out));
  const kind = NUMBER_STREAMS[element.name];
  const stream = {
    ...libraryName(`java.util.stream.${kind ?? 'Stream'}`)!.type,
    args: kind ? [] : [element],
  };
  const items = element.name === '[]' ? `${operand(array)}.map(${out.library('array')})` : array;
  if (!kind) return out.call('Arrays.stream', stream, items, ...bounds);
  return out.call(
    `${kind}.of`,
    stream,
    bounds.length > 0 ? `${operand(array)}.slice(${list(bounds)})` : array,
  );
}

/** An array, of any depth, with its doubles boxed so that they print as such. */
function withBoxes(array: Value, out: Output): Value {
  const element = array.type.name === '[]' ? array.type.args[0] : DYNAMIC;
  const item = value('item', element);
  const boxed = isPrimitive(element)
    ? toObject(item, out)
    : element.name === '[]'
      ? withBoxes(item, out)
      : item;
  return boxed === item ? array : value(`${operand(array)}?.map((item) => ${boxed.code})`, array.type);
}
