import { fromObject, toObject } from './boxing.js';
import { withItsClasses } from './session-values.js';
import { plainType } from '../library/plain-types.js';
import { ancestry } from '../model/lookup.js';
import { libraryName } from '../model/project.js';
import {
  DOUBLE,
  erased,
  FLOAT,
  INT,
  isDeclaredObject,
  isDynamic,
  isFloating,
  isPrimitive,
  isWrapper,
  type JavaType,
  LONG,
  STRING,
  unboxed,
  width,
} from '../model/types.js';
import type { Output } from './output.js';
import { Level, operand, quote, type Value, value } from './value.js';

export function isBigDecimal(type: JavaType): boolean {
  return type.info?.name === 'BigDecimal' && type.info.origin === 'library';
}

/** The primitive in a wrapper; any other value as it is. */
export function primitiveOf(given: Value, out: Output): Value {
  const type = erased(given.type);
  return isWrapper(type) ? out.call('unbox', unboxed(type), given.boxed ?? given) : given;
}

function narrowed(whole: Value, target: JavaType, out: Output): Value {
  if (target.name === 'char') {
    const isLiteral = typeof whole.constant === 'number';
    return isLiteral
      ? value(quote(String.fromCharCode(Number(whole.constant))), target)
      : out.call('character', target, whole);
  }
  const spare = { byte: 24, short: 16 }[target.name];
  const fits =
    typeof whole.constant === 'number' && spare && (whole.constant << spare) >> spare === whole.constant;
  if (!spare || fits || width(whole.type) <= width(target)) return { ...whole, type: target };
  return value(`(${operand(whole, Level.shift)} << ${spare}) >> ${spare}`, target, Level.shift);
}

/** A number as another primitive type, by Java's rules for casts. */
export function toPrimitive(given: Value, target: JavaType, out: Output): Value {
  if (given.type.name === 'refused') return { ...given, type: target };
  let source = primitiveOf(given, out);
  if (source.type.name === target.name || target.name === 'boolean') return { ...source, type: target };
  if (width(source.type) < 0) {
    if (target.name === 'char') return out.call('asChar', target, source);
    const through = isFloating(target) ? DOUBLE : target.name === 'long' ? LONG : INT;
    source = out.call({ double: 'asDouble', long: 'asLong' }[through.name] ?? 'asInt', through, source);
  } else if (source.type.name === 'char') {
    const code = typeof source.constant === 'string' ? source.constant.charCodeAt(0) : undefined;
    source =
      code === undefined
        ? value(`${operand(source)}.charCodeAt(0)`, INT)
        : { ...value(String(code), INT), constant: code };
  }
  const from = source.type.name;
  const isSmall = typeof source.constant === 'number' && Math.fround(source.constant) === source.constant;
  if (from === target.name || (isSmall && width(target) > width(source.type)))
    return { ...source, type: target };
  if (target.name === 'double') {
    if (from === 'float') return value(`Math.fround(${source.code})`, target);
    return from === 'long' ? value(`Number(${source.code})`, target) : { ...source, type: target };
  }
  if (target.name === 'float') return out.call('float', FLOAT, toPrimitive(source, DOUBLE, out));
  if (target.name === 'long')
    return isFloating(source.type) ? out.call('wide', LONG, source) : { ...source, type: target };
  if (isFloating(source.type)) source = out.call('truncate', INT, source);
  if (from === 'long') source = out.call('lowBits', INT, source);
  return narrowed(source, target, out);
}

/** Whether TypeScript, too, lets the one type stand for the other. */
function isAssignable(source: JavaType, target: JavaType): boolean {
  if (isDynamic(target)) return true;
  if (source.name === 'null' || unboxed(source).name === unboxed(target).name) {
    return source.args.every(
      (arg, at) => !target.args[at] || isDynamic(arg) || isAssignable(erased(arg), erased(target.args[at])),
    );
  }
  if (target.info?.origin === 'plain')
    return target.name === 'Collection'
      ? ['List', 'Set', '[]'].includes(source.name)
      : !['List', 'Set', 'Map', 'Date'].includes(target.name);
  return (
    target.name === '()' || ancestry(source).some(({ info }) => info.qualified === target.info?.qualified)
  );
}

function toWrapper(given: Value, target: JavaType, out: Output): Value {
  const source = erased(given.type);
  if (isPrimitive(source) || (isWrapper(source) && width(source) < width(target)))
    return toPrimitive(given, unboxed(target), out);
  return isDynamic(source) && isFloating(target) ? fromObject({ ...given, type: target }, out) : given;
}

/** A value as an assignment or a call converts it. */
export function convert(given: Value, declared: JavaType, out: Output): Value {
  const target = erased(declared);
  const source = erased(given.type);
  let result = given;
  if (isPrimitive(target)) result = toPrimitive(given, target, out);
  else if (isWrapper(target)) result = toWrapper(given, target, out);
  else if (target.name === 'number')
    result = source.name === 'String' || source.name === 'null' ? given : toPrimitive(given, DOUBLE, out);
  else if (target.name === 'Record' && source.name !== 'null') return out.call('toRecord', target, given);
  else if (isBigDecimal(target) && isDynamic(source)) return out.call('toBigDecimal', target, given);
  // Lists are arrays too, so an array is marked where it loses its type.
  else if (source.name === '[]' && (declared.bound || (isDeclaredObject(target) && !target.nullable)))
    result = out.call('array', source, given);
  else if (isDynamic(target) || target.name === 'Comparable') result = toObject(given, out);
  else if (isDynamic(source)) result = withItsClasses(given, target, out);
  if (source.name === 'null' || given.constant !== undefined) return result;
  if (target.name === 'Object' && !target.opaque) return out.uncast(result);
  const isChoice = target.choices?.some(
    (choice) => choice.name === source.name && choice.args.length === 0 && !choice.opaque,
  );
  const needsCast =
    (target.opaque && !isChoice) || (out.lasting && !isPrimitive(target) && !isAssignable(source, target));
  return needsCast ? out.loosen(result) : result;
}

/** A value that TypeScript code gave, as Java code may use it. */
export function fromTypeScript(given: Value, out: Output): Value {
  const { opaque, nullable, choices: _, isReceiver: __, isPromised: ___, ...type } = given.type;
  if (type.name === 'Big') return out.call('toBigDecimal', libraryName('java.math.BigDecimal')!.type, given);
  if (unboxed(type).name === 'long' && opaque) return out.call('fromBigInt', type, given);
  if (type.name === 'Record') return out.call('fromRecord', plainType('Map'), given);
  const result = { ...given, type };
  if (opaque || (nullable && isDynamic(type))) return out.loosen(result);
  return nullable && !given.loose ? { ...result, code: `${operand(given)}!` } : result;
}

function escapeTemplate(text: string): string {
  return quote(text)
    .slice(1, -1)
    .replace(/\\.|`|\$(?=\{|$)/g, (part) => (part === "\\'" ? "'" : part[0] === '\\' ? part : `\\${part}`));
}

function templatePart(given: Value, out: Output): string {
  if (given.template !== undefined) return given.template;
  if (typeof given.constant === 'string') return escapeTemplate(given.constant);
  const type = erased(given.type);
  if (isFloating(type)) return `\${${out.call('printDouble', STRING, given.boxed ?? given).code}}`;
  const printsItself = type.name === 'String' || isPrimitive(unboxed(type));
  return `\${${printsItself ? given.code : out.call('print', STRING, given).code}}`;
}

/** Values joined as Java's `+` joins them to text. */
export function concatenate(parts: readonly Value[], out: Output): Value {
  if (parts.every((part) => typeof part.constant === 'string')) {
    const constant = parts.map((part) => part.constant).join('');
    return { ...value(quote(constant), STRING), constant };
  }
  const template = parts.map((part) => templatePart(part, out)).join('');
  return { ...value(`\`${template}\``, STRING), template };
}

/** The value that a field or an array's element starts with. */
export function defaultValue(type: JavaType): string {
  if (!isPrimitive(type)) return 'null!';
  return type.name === 'boolean' ? 'false' : type.name === 'char' ? "'\\0'" : '0';
}
