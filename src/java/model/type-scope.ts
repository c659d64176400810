import { UNTYPED } from '../syntax/beanshell.js';
import type { Node } from '../syntax/node.js';
import type { JavaClass } from './java-class.js';
import { type ClassName, classNameOf, missingClass } from './project.js';
import { arrayOf, DYNAMIC, type JavaType, named, OBJECT, typeVariable } from './types.js';
import type { Unit } from './unit.js';

function dimensionsOf(node: Node): number {
  return node.find('dimensions')?.tokens.filter((token) => token === '[').length ?? 0;
}

/** A generic class that is named without arguments holds objects. */
function raw(type: JavaType): JavaType {
  const count = type.info?.typeParameters.length;
  return count && type.args.length === 0 ? { ...type, args: Array(count).fill(OBJECT) } : type;
}

/** The names of classes and type variables at one place in the source. */
export class TypeScope {
  readonly #names = new Map<string, ClassName>();

  constructor(
    readonly unit: Unit,
    readonly parent?: TypeScope,
    /** Set on the scope of a class's body. */
    readonly owner?: JavaClass,
  ) {}

  /** A scope within this one that has the type parameters of a class or method. */
  within(declaration?: Node): TypeScope {
    const scope = new TypeScope(this.unit, this);
    for (const parameter of declaration?.find('type_parameters')?.children ?? []) {
      const name = parameter.child('type_identifier')!.text;
      const bound = parameter.child('type_bound')?.children[0];
      const type = typeVariable(name, () =>
        bound && bound.text !== name ? { ...scope.classOf(bound).type, args: [] } : OBJECT,
      );
      scope.#names.set(name, { type, statics: undefined, qualified: name });
    }
    return scope;
  }

  declare(local: JavaClass): void {
    this.#names.set(local.name, classNameOf(local));
  }

  find(name: string): ClassName | undefined {
    const member = this.owner && this.unit.nested(classNameOf(this.owner), name);
    return this.#names.get(name) ?? member ?? (this.parent ? this.parent.find(name) : this.unit.find(name));
  }

  /** The class that a type's syntax names. */
  classOf(node: Node): ClassName {
    if (node.type === 'generic_type') return this.classOf(node.children[0]);
    if (node.type === 'annotated_type') return this.classOf(node.children.at(-1)!);
    const [first, ...rest] = node.text.replace(/<.*>|\s/gs, '').split('.');
    const start = this.find(first);
    if (!start && rest.length > 0 && !/^[A-Z]/.test(first))
      return this.unit.qualified([first, ...rest].join('.'));
    return rest.reduce(
      (holder, name) => this.unit.nested(holder, name) ?? missingClass(`${holder.qualified}.${name}`),
      start ?? this.unit.guess(first),
    );
  }

  /** The type that a type's syntax names. `declarator` may add dimensions, as in `int a[]`. */
  typeOf(node: Node, declarator?: Node): JavaType {
    if (declarator) return arrayOf(this.typeOf(node), dimensionsOf(declarator));
    switch (node.type) {
      case 'integral_type':
      case 'floating_point_type':
      case 'boolean_type':
      case 'void_type':
        return named(node.text);
      case 'array_type':
        return this.typeOf(node.get('element'), node);
      case 'wildcard':
        return node.children.length > 0 ? this.typeOf(node.children.at(-1)!) : OBJECT;
      case 'generic_type':
        return {
          ...this.classOf(node).type,
          args: node.child('type_arguments')!.children.map((arg) => this.typeOf(arg)),
        };
      default:
        return node.text === UNTYPED ? DYNAMIC : raw(this.classOf(node).type);
    }
  }
}
