import { libraryMethod } from '../library-index.js';
import { plainType } from '../library/plain-types.js';
import { ancestry, elementType, findMethods } from '../model/lookup.js';
import { type ClassName, libraryName } from '../model/project.js';
import {
  BOOLEAN,
  CHAR,
  DOUBLE,
  erased,
  INT,
  isDynamic,
  isFloating,
  isPrimitive,
  type JavaType,
  LONG,
  named,
  OBJECT,
  promoted,
  STRING,
  VOID,
  width,
} from '../model/types.js';
import { Node } from '../syntax/node.js';
import { type Call, looseArguments } from './arguments.js';
import type { Site } from './calls.js';
import { concatenate, toObject, toPrimitive } from './conversion.js';
import { expression } from './expression.js';
import { classCode } from './references.js';
import type { Scope } from './scope.js';
import { Level, list, looseValue, operand, quote, type Value, value } from './value.js';

/** What these methods give on any receiver. */
const RESULTS = new Map<string, JavaType>([
  ['equals', BOOLEAN],
  ['toString', STRING],
  ['hashCode', INT],
  ['compareTo', INT],
  ['charAt', CHAR],
  ['intValue', INT],
  ['longValue', LONG],
  ['doubleValue', named('Double')],
  ['getMessage', STRING],
]);

const THROWABLE_METHODS = new Set([
  'getMessage',
  'getLocalizedMessage',
  'getCause',
  'initCause',
  'printStackTrace',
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
export function dynamicCall(receiver: Value, { name, args, scope }: Site): Value {
  const { out } = scope;
  const helper = libraryMethod(name.text);
  const type = RESULTS.get(name.text) ?? OBJECT;
  const rest = looseArguments(args, scope);
  // The compiler finds the pages that TypeScript needs by the name of this call.
  if (name.text.startsWith('createComponents'))
    return looseValue(`${operand(out.loosen(receiver))}.${name.text}(${list(rest)})`, OBJECT);
  if (!helper) return { ...out.call('invoke', type, receiver, quote(name.text), ...rest), loose: true };
  const result = out.call(helper, type, toObject(receiver, out), ...rest);
  return isDynamic(type) ? out.loosen(result) : result;
}

/** A call of a method that strings, collections and the other plain values have. */
export function plainCall({ method, args, returns }: Call, receiver: Value, { out }: Scope): Value {
  const { name, owner } = method;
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
  if (name === 'remove' && owner.name === 'Collection' && !isDynamic(args[0].type))
    return out.call('removeElement', returns, receiver, ...args);
  const helper = method.isAbstract || owner.name === 'Supplier' ? undefined : libraryMethod(name);
  if (helper) {
    const result = out.call(helper, returns, toObject(receiver, out), ...args);
    return returns.info || isDynamic(returns) ? { ...result, loose: true } : result;
  }
  if (owner.name !== 'String' && owner.name !== 'Date')
    return { ...out.call('invoke', returns, receiver, quote(name), ...args), loose: true };
  // The rest mean the same in a browser, but take no locale.
  return value(`${operand(receiver)}.${name}(${/Case$/.test(name) ? '' : list(args)})`, returns);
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
    /^(get|set|remove)Attribute$/.test(name) && site.args.length > (name === 'setAttribute' ? 2 : 1);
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
  if (name === 'getPage' && is('Event') && inherited.length === 0) return dynamicCall(receiver, site);
  // What is caught may be an error of the browser, which has none of these methods.
  if (is('Throwable') && THROWABLE_METHODS.has(name) && receiver.code !== 'super')
    return dynamicCall(receiver, site);
  if (
    findMethods(type, name).some(({ member }) => member.owner.origin !== 'plain') ||
    receiver.code === 'super'
  )
    return undefined;
  if (name === 'getClass')
    return out.call('getClass', libraryName('java.lang.Class')!.type, toObject(receiver, out));
  if (name === 'toJSONString' && site.args.length === 0) return out.call(name, STRING, receiver);
  if (name === 'clone' && type.name === '[]') return out.call('clone', type, receiver);

  if (is('Enum') && (name === 'name' || name === 'ordinal'))
    return value(`${operand(receiver)}.$${name}`, name === 'name' ? STRING : INT);

  if (['wait', 'notify', 'notifyAll'].includes(name) && site.args.length < 2)
    return out.needsServer(site.name, `${name}()`, 'threads');
  const isLive = name === 'getChildren' || (name === 'getItems' && is('Component'));
  if (!isLive || !ancestry(type).some(({ info }) => info.origin === 'runtime')) return undefined;
  return { ...out.call(name, plainType('List', [OBJECT]), receiver), loose: true };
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
    ...out.call('invokeSuper', OBJECT, self, base, quote(name), ...looseArguments(site.args, scope)),
    loose: true,
  };
}

function mathCall(site: Site): Value | undefined {
  const { out } = site.scope;
  const name = site.name.text;
  if (SAME_IN_BROWSERS.has(name)) {
    return value(`Math.${name}(${list(valuesOf(site).map((arg) => toPrimitive(arg, DOUBLE, out)))})`, DOUBLE);
  }
  if (!['max', 'min', 'abs', 'round', 'floorMod', 'floorDiv'].includes(name)) return undefined;
  const args = valuesOf(site);
  const types = args.map((arg) => erased(arg.type));
  const isKnown = types.every((type) => width(type) >= 0);
  if (name === 'round')
    return out.call('Math.round', types[0].name === 'float' ? INT : LONG, toPrimitive(args[0], DOUBLE, out));
  if (!isKnown)
    return { ...out.call(`Math.${name}`, OBJECT, ...args.map((arg) => toObject(arg, out))), loose: true };
  const type = promoted(...types);
  const numbers = args.map((arg) => toPrimitive(arg, type, out));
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
  if (
    qualified === 'java.util.Arrays' &&
    (name === 'toString' || name === 'stream') &&
    site.args.length === 1
  ) {
    const [array] = valuesOf(site);
    const element = elementType(array.type);
    const items =
      isPrimitive(element) && isFloating(element)
        ? value(`${operand(array)}.map(${out.library('box')})`, array.type)
        : array;
    const stream = {
      ...libraryName('java.util.stream.Stream')!.type,
      args: [isFloating(element) ? named('Double') : element],
    };
    return out.call(`Arrays.${name}`, name === 'stream' ? stream : STRING, items);
  }
  return undefined;
}
