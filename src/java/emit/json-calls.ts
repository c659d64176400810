// Jackson and Gson find the properties of a class by reflection. Here the compiler lists them at each call.
import { boxed, erased, type JavaType, STRING } from '../model/types.js';
import {
  classesIn,
  refusedIn,
  wireTypeOf,
  type WireBean,
  type WireProperty,
  type WireType,
} from '../services/wire-types.js';
import { Node } from '../syntax/node.js';
import { toObject } from './boxing.js';
import type { Site } from './calls.js';
import { expression, expressionAs } from './expression.js';
import type { Scope } from './scope.js';
import { braces, looseValue, operand, value, type Value } from './value.js';
import { WireWriter } from './wire-writer.js';

const WRITES = /^(?:ObjectMapper\.writeValueAsString|Gson\.toJson)$/;
const READS = /^(?:ObjectMapper\.readValue|Gson\.fromJson)$/;

/** Jackson has the properties with fields first, in the order of those. */
function jacksonProperties(bean: WireBean): WireProperty[] {
  const fields = bean.fields().map(({ field }) => field);
  const place = ({ field }: WireProperty): number => fields.findIndex((each) => each === field) >>> 0;
  const depth = ({ field }: WireProperty): number =>
    field ? -fields.findIndex((each) => each!.owner === field.owner) : Infinity;
  return bean.properties().toSorted((a, b) => depth(a) - depth(b) || place(a) - place(b));
}

/** The type that `X.class`, `new TypeReference<X>() {}` or `new TypeToken<X>() {}.getType()` stands for. */
function namedType(node: Node, { types }: Scope): JavaType | undefined {
  if (node.type === 'class_literal') return boxed(types.typeOf(node.children[0]));
  const made = node.type === 'method_invocation' ? node.find('object') : node;
  const written = made?.type === 'object_creation_expression' ? made.get('type') : undefined;
  const [argument] = written?.children.find(({ type }) => type === 'type_arguments')?.children ?? [];
  return argument && types.typeOf(argument);
}

/** What has no fixed form without the settings of a mapper. */
function needingSettings(type: WireType, isGson: boolean): string | undefined {
  if (type.kind === 'temporal') return type.name;
  if (type.kind === 'optional') return 'Optional';
  const unsettled = isGson ? /^(?:date|bytes|sql\w+|timestamp|calendar)$/ : /^(?:sql\w+|timestamp|calendar)$/;
  if (type.kind === 'scalar')
    return unsettled.test(type.name) ? `a value of the kind ${type.name}` : undefined;
  return refusedIn(type) ?? ('element' in type ? needingSettings(type.element, isGson) : undefined);
}

function typeCode(declared: JavaType, isGson: boolean, { name, scope: { out } }: Site): string {
  const type = wireTypeOf(declared);
  const membersOf = isGson ? (bean: WireBean): WireProperty[] => bean.fields() : jacksonProperties;
  const within = classesIn([type], membersOf).flatMap((each) =>
    each.kind === 'bean' ? membersOf(each) : [],
  );
  const refused = [type, ...within.map((each) => each.type)]
    .map((each) => needingSettings(each, isGson))
    .find(Boolean);
  if (refused) return out.unsupported(name, `JSON with ${refused} in it`).code;
  const writer = new WireWriter(out, [type], {
    namespace: 'json',
    reference: (own) => `json$${own}`,
    membersOf,
  });
  const declarations = writer.declarations.map(
    ({ name: own, typeAndValue }) => `const json$${own}: ${typeAndValue};`,
  );
  const code = writer.codeFor(type);
  return declarations.length ? `(() => ${braces([...declarations, `return ${code};`])})()` : code;
}

/** A call that reads or writes JSON, if this is one. */
export function jsonCall(receiver: Value, site: Site): Value | undefined {
  const { info } = erased(receiver.type);
  const { name, args, scope } = site;
  const called = `${info?.origin === 'library' && info.name}.${name.text}`;
  const [first, second] = args;
  if ((!WRITES.test(called) && !READS.test(called)) || !(first instanceof Node)) return undefined;
  const isGson = called.startsWith('Gson');
  const call = (given: Value, type: JavaType): string =>
    `${operand(receiver)}.${name.text}(${given.code}, ${typeCode(type, isGson, site)})`;
  const named = second instanceof Node ? namedType(second, scope) : undefined;
  if (!named && (second || READS.test(called)))
    return scope.out.unsupported(name, `${called}() with a type that is not written in the call`);
  if (READS.test(called)) return looseValue(call(expressionAs(first, scope, STRING), named!), named!);
  const given = expression(first, scope);
  return value(call(toObject(given, scope.out), named ?? given.type), STRING);
}
