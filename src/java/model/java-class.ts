import { impliedMembers } from '../syntax/implied-members.js';
import { CLASS_DECLARATIONS, type Node } from '../syntax/node.js';
import type { ClassInfo, Field, Members, Method, Parameter } from './class-info.js';
import { type ClassName, libraryName, missingClass } from './project.js';
import { TypeScope } from './type-scope.js';
import { arrayOf, instanceType, type JavaType, STRING, VOID } from './types.js';
import type { Unit } from './unit.js';

/** The library has a class for these interfaces, which an implementation has no use for. */
function isIterator({ qualified }: ClassName): boolean {
  return qualified === 'java.util.Iterator' || qualified === 'java.util.Enumeration';
}

export function parametersOf(list: Node, types: TypeScope): Parameter[] {
  return list.ofType('formal_parameter', 'spread_parameter').map((node) => {
    if (node.type === 'formal_parameter')
      return { name: node.get('name').text, type: types.typeOf(node.get('type'), node), node };
    const [type, declarator] = node.children.slice(-2);
    return { name: declarator.get('name').text, type: types.typeOf(type), node };
  });
}

/** A class, interface, enum or record that is declared in Java, or the body of an anonymous class or enum constant. */
export class JavaClass implements ClassInfo {
  readonly origin = 'java';
  readonly name: string;
  readonly qualified: string;
  /** Its name in generated code: `Outer$Inner` for a member class. */
  readonly binding: string;
  readonly isInterface: boolean;
  readonly typeParameters: JavaType[];
  readonly body: Node | undefined;
  /** The declarations in its body, followed by the implied ones. */
  readonly declarations: Node[];
  readonly nested = new Map<string, JavaClass>();
  readonly types: TypeScope;
  readonly #header: TypeScope;
  #parents: ClassName[] | undefined;
  #members: Members | undefined;

  constructor(
    readonly node: Node,
    around: TypeScope,
    /** The class of which it is a member. */
    readonly outer?: JavaClass,
    /** What an anonymous class extends or implements. */
    private readonly base?: ClassName,
  ) {
    const { unit } = around;
    this.name = base ? '' : node.get('name').text;
    this.binding = outer ? `${outer.binding}$${this.name}` : this.name;
    const prefix = outer ? `${outer.qualified}$` : unit.packageName && `${unit.packageName}.`;
    this.qualified = base ? `${prefix}$${node.start}` : prefix + this.name;
    this.isInterface = node.type === 'interface_declaration';
    this.#header = around.within(node);
    this.types = new TypeScope(unit, this.#header, this);
    const parameters = node.find('type_parameters')?.children ?? [];
    this.typeParameters = parameters.map(
      (one) => this.#header.find(one.child('type_identifier')!.text)!.type,
    );
    this.body = node.find('body') ?? node.child('class_body');
    const written = this.body!.children.flatMap((child) =>
      child.type === 'enum_body_declarations' ? child.children : child,
    );
    this.declarations = [
      ...written,
      ...(base ? [] : impliedMembers(node, written, unit.usesLombok, unit.project.parse)),
    ];
    for (const member of this.declarations) {
      if (CLASS_DECLARATIONS.includes(member.type))
        this.nested.set(member.get('name').text, new JavaClass(member, this.types, this));
    }
  }

  get unit(): Unit {
    return this.types.unit;
  }

  get type(): JavaType {
    return instanceType(this, this.typeParameters);
  }

  get isEnum(): boolean {
    return this.node.type === 'enum_declaration';
  }

  /** Whether its instances belong to an instance of the outer class. */
  get isInner(): boolean {
    return (
      this.outer?.isInterface === false &&
      this.node.type === 'class_declaration' &&
      !this.node.hasModifier('static')
    );
  }

  /** Whether it is declared inside a method or an expression. */
  get isLocal(): boolean {
    return this.outer ? this.outer.isLocal : this.node.parent?.type !== 'program';
  }

  /** What it extends and implements. The first is the superclass if `extendsClass` is true. */
  get parents(): ClassName[] {
    if (this.#parents) return this.#parents;
    this.#parents = [];
    const lists = this.node
      .ofType('super_interfaces', 'extends_interfaces')
      .flatMap((list) => list.children[0].children);
    const written = [...(this.node.find('superclass')?.children ?? []), ...lists].map((node) => ({
      ...this.#header.classOf(node),
      type: this.#header.typeOf(node),
    }));
    const implicit = this.base ?? (this.isEnum ? libraryName('java.lang.Enum') : undefined);
    this.#parents = implicit ? [implicit, ...written] : written;
    // A class that is its own ancestor is refused as one whose parent is missing, so that no walk up is endless.
    return (this.#parents = this.#parents.map((parent) =>
      this.#isAtOrAbove(parent.statics)
        ? missingClass(`${parent.qualified}, other than as its own ancestor,`)
        : parent,
    ));
  }

  #isAtOrAbove(start: ClassInfo | undefined): boolean {
    const line = new Set([start]);
    for (const each of line)
      if (each instanceof JavaClass) for (const { statics } of each.parents) line.add(statics);
    return line.has(this);
  }

  get superclass(): ClassName | undefined {
    const [first] = this.parents;
    if (first?.type.name === 'Object') return undefined;
    if (!this.base) return this.isEnum || this.node.find('superclass') ? first : undefined;
    const isConcrete = first.type.info?.origin === 'plain' && first.statics?.members.constructors.length;
    return (first.type.info?.isInterface && !isConcrete) || isIterator(first) ? undefined : first;
  }

  get members(): Members {
    if (this.#members) return this.#members;
    const fields: Field[] = [];
    const methods: Method[] = [];
    const constructors: Method[] = [];
    const supertypes: JavaType[] = [];
    this.#members = { supertypes, fields, methods, constructors, open: false };
    for (const parent of this.parents)
      if (!isIterator(parent) && parent.type.name !== 'Object') supertypes.push(parent.type);
    for (const node of this.declarations) {
      if (node.type === 'method_declaration') methods.push(this.#method(node));
      if (node.type === 'constructor_declaration') constructors.push(this.#method(node));
      if (node.type === 'enum_constant')
        fields.push({ name: node.get('name').text, owner: this, isStatic: true, type: this.type, node });
      for (const declarator of node.all('declarator')) {
        const isStatic = this.isInterface || node.hasModifier('static');
        const type = this.types.typeOf(node.get('type'), declarator);
        fields.push({ name: declarator.get('name').text, owner: this, isStatic, type, node: declarator });
      }
    }
    if (this.isEnum) {
      const implied = { owner: this, isStatic: true, isAbstract: false, variadic: false };
      methods.push({ ...implied, name: 'values', parameters: [], required: 0, returns: arrayOf(this.type) });
      methods.push({
        ...implied,
        name: 'valueOf',
        parameters: [{ name: 'name', type: STRING }],
        required: 1,
        returns: this.type,
      });
    }
    return this.#members;
  }

  #method(node: Node): Method {
    const types = this.types.within(node);
    const parameters = parametersOf(node.get('parameters'), types);
    const variadic = parameters.at(-1)?.node?.type === 'spread_parameter';
    const returns = node.find('type');
    return {
      name: node.get('name').text,
      owner: this,
      isStatic: node.hasModifier('static'),
      isAbstract: !node.find('body'),
      parameters,
      required: parameters.length - Number(variadic),
      variadic,
      returns: returns ? types.typeOf(returns, node) : VOID,
      typeParameters: node
        .find('type_parameters')
        ?.children.map((one) => types.find(one.child('type_identifier')!.text)!.type),
      node,
    };
  }
}
