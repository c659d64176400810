import type { Field } from '../model/class-info.js';
import { JavaClass } from '../model/java-class.js';
import { findField } from '../model/lookup.js';
import { STRING } from '../model/types.js';
import type { Node } from '../syntax/node.js';
import { expression } from './expression.js';
import { Scope } from './scope.js';
import { quote, type Value, value } from './value.js';

/** The literal that a constant field stands for, if it is one. */
function constantOf({ node, owner }: Field, scope: Scope): Value | undefined {
  const initial = node?.find('value');
  if (!initial || !(owner instanceof JavaClass) || !(owner.isInterface || node!.parent!.hasModifier('final')))
    return undefined;
  const isSimple = [...initial.descendants()].every(({ type }) =>
    /^(string_|escape_seq|identifier|binary_expr|decimal_int)/.test(type),
  );
  if (!isSimple) return undefined;
  const folded = fold(initial, new Scope(scope.out, undefined, { types: owner.types, frame: { owner } }));
  return folded?.constant === undefined ? undefined : folded;
}

/** The text or number that an expression is made of, if it has only literals and constant fields. */
export function fold(node: Node, scope: Scope): Value | undefined {
  if (node.type.endsWith('_literal') && node.type !== 'class_literal') return expression(node, scope);
  if (node.type === 'binary_expression' && node.get('operator').type === '+') {
    const parts = node.children.map((part) => fold(part, scope)?.constant);
    if (parts.includes(undefined) || !parts.some((part) => typeof part === 'string')) return undefined;
    return { ...value(quote(parts.join('')), STRING), constant: parts.join('') };
  }
  const object = node.type === 'field_access' ? scope.types.find(node.get('object').text) : undefined;
  const name = object ? node.get('field').text : node.text;
  const scopes = node.type === 'identifier' ? [...scope.outwards()] : [];
  if (scopes.some(({ variables }) => variables.has(name))) return undefined;
  const holders = object ? [object.type] : scopes.flatMap(({ frame }) => frame?.owner.type ?? []);
  const [found] = holders.flatMap((type) => findField(type, name) ?? []);
  return found && found.member.node?.find('value') !== node ? constantOf(found.member, scope) : undefined;
}
