import { findProperty } from '../model/lookup.js';
import { isDynamic, isFloating, isPrimitive, type JavaType, VOID, width } from '../model/types.js';
import { Node } from '../syntax/node.js';
import { dynamicCall } from './built-in-calls.js';
import type { Site } from './calls.js';
import { convert } from './conversion.js';
import { expression } from './expression.js';
import { fieldPlace } from './places.js';
import type { Scope } from './scope.js';
import type { Value } from './value.js';
import { asGetterGives } from './zk-calls.js';

/** `getX`, `isX` or `setX` on a TypeScript class that has the property `x`. */
export function propertyCall(
  holder: Value,
  type: JavaType,
  { name, args, scope }: Site,
  isStatic: boolean,
): Value | undefined {
  const [, verb, property] = /^(get|is|set)([A-Z].*)/.exec(name.text) ?? [];
  const held = findProperty(type, name.text, isStatic)?.member;
  // A property whose type cannot be read may hold a function.
  if (held?.name === name.text && isDynamic(held.type)) return dynamicCall(holder, { name, args, scope });
  if (args.length !== Number(verb === 'set')) return undefined;
  const found = verb ? findProperty(type, property, isStatic) : undefined;
  const bare = findProperty(type, name.text, isStatic);
  const chosen = found ?? (bare?.member.name === name.text && verb !== 'set' ? bare : undefined);
  if (!chosen) return undefined;
  // TypeScript lets `super` reach accessors that it sees as properties only through Reflect.
  if (holder.code === 'super' && chosen.member.owner.origin === 'runtime') return undefined;
  const place = fieldPlace(chosen, holder, scope, name);
  if (verb !== 'set') return asGetterGives(place.read(), chosen.member, type, scope);
  const given = args[0] instanceof Node ? expression(args[0], scope, place.type) : args[0];
  // The runtime's setters convert what they are given, as ZK's overloads do.
  const narrows = isFloating(given.type) && !isFloating(place.type);
  const fits =
    given.type.name === place.type.name || (isPrimitive(given.type) && isPrimitive(place.type) && !narrows);
  const converted =
    fits || chosen.member.owner.origin !== 'runtime'
      ? convert(given, place.type, scope.out)
      : plainArgument(given, place.type, scope);
  return { ...place.write(converted), type: VOID };
}

function plainArgument(given: Value, wanted: JavaType, { out }: Scope): Value {
  if (given.type.name === 'null' || wanted.name === 'Record' || (isDynamic(wanted) && wanted.nullable))
    return convert(given, wanted, out);
  const mayBeBoxed = width(wanted) >= 0 && isDynamic(given.type);
  return out.loosen(mayBeBoxed ? out.call('unboxOrNull', given.type, given) : given);
}
