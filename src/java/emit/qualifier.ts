import { findField } from '../model/lookup.js';
import type { ClassName } from '../model/project.js';
import { OBJECT } from '../model/types.js';
import type { Node } from '../syntax/node.js';
import { expression } from './expression.js';
import { classMemberPlace, memberPlace, unknownPlace, variablePlace } from './places.js';
import type { Scope } from './scope.js';
import type { Value } from './value.js';

/** What stands before a dot. */
export type Qualifier =
  | { readonly value: Value }
  | { readonly className: ClassName }
  | { readonly packageName: string };

/** Tells whether what stands before a dot is a value, a class or a package. */
export function qualifier(node: Node, scope: Scope): Qualifier {
  const { unit, script } = scope.out;
  if (node.type === 'super')
    return {
      value: scope.owner
        ? { ...scope.instanceOf(scope.owner), type: scope.owner.superclass?.type ?? OBJECT }
        : scope.out.unsupported(node, '"super" outside a class'),
    };
  if (node.type === 'identifier') {
    const place = variablePlace(node, scope);
    if (place) return { value: place.read() };
    const className =
      scope.types.find(node.text) ??
      (/^[A-Z].*[a-z]|^[A-Z]{3,4}$/.test(node.text) ? unit.guess(node.text) : undefined);
    if (className) return { className };
    return startsClassName(node) && !(script && node.text === 'page')
      ? { packageName: node.text }
      : { value: unknownPlace(node, scope).read() };
  }
  if (node.type !== 'field_access') return { value: expression(node, scope) };
  if (isScriptItself(node.get('object'), scope)) return qualifier(node.get('field'), scope);
  const before = qualifier(node.get('object'), scope);
  const field = node.get('field');
  if ('value' in before) return { value: memberPlace(before.value, field, scope).read() };
  if ('packageName' in before) {
    const name = `${before.packageName}.${field.text}`;
    return /^[A-Z]/.test(field.text) ? { className: unit.qualified(name) } : { packageName: name };
  }
  const isField =
    before.className.statics?.origin !== 'runtime' && findField(before.className.type, field.text);
  const nested = isField ? undefined : unit.nested(before.className, field.text);
  return nested ? { className: nested } : { value: classMemberPlace(before.className, field, scope).read() };
}

/** Whether a name goes on, through dots, to a capitalised one, as `java.util.List` does. */
function startsClassName(node: Node): boolean {
  for (let link = node.parent; link?.type === 'field_access'; link = link.parent) {
    if (/^[A-Z]/.test(link.get('field').text))
      return link.parent?.find('object') === link || link.parent?.type === 'method_reference';
  }
  return false;
}

/** Outside a class, BeanShell's `this` is the script, so `this.name` is the variable of that name. */
export function isScriptItself(node: Node, { owner, out }: Scope): boolean {
  return node.type === 'this' && !owner && out.script !== undefined;
}
