import type { Node } from '../syntax/node.js';
import { JavaClass } from '../model/java-class.js';
import { Scope } from './scope.js';

/* Java sets up a class when it is first used. Reading a static field is such a use, and so are calls and `new`. */

/** Whether a call or `new` is one of the library's own, which changes nothing else that the program has. */
function staysInLibrary(node: Node, owner: JavaClass): boolean {
  if (node.type === 'object_creation_expression')
    return !node.child('class_body') && owner.types.classOf(node.get('type')).statics?.origin === 'library';
  const object = node.find('object');
  if (!object || /invocation|creation|literal/.test(object.type)) return object !== undefined;
  return (
    (object.type === 'identifier' ? owner.types.find(object.text) : owner.unit.qualified(object.text))
      ?.statics?.origin === 'library'
  );
}

const effects = new WeakMap<JavaClass, boolean>();

/** Whether setting up a class can be noticed other than through its own fields. */
export function hasStaticEffects(owner: JavaClass): boolean {
  if (!effects.has(owner)) {
    const parts = owner.members.fields.flatMap(({ isStatic, node }) =>
      isStatic ? [...(node!.find('value')?.descendants() ?? [])] : [],
    );
    const acts = (node: Node): boolean =>
      /^(method_invocation|object_creation_expression)$/.test(node.type)
        ? !staysInLibrary(node, owner)
        : /^(assignment|update)_/.test(node.type);
    effects.set(
      owner,
      owner.declarations.some(({ type }) => type === 'static_initializer') || parts.some(acts),
    );
  }
  return effects.get(owner)!;
}

/** The statement with which a static method or a constructor sets up its class first, if that matters. */
export function initialization(owner: JavaClass, { out }: Scope): string[] {
  return owner.binding && hasStaticEffects(owner) ? [`${out.library('initialize')}(${owner.binding});`] : [];
}
