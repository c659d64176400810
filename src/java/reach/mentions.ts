import type { Argument, Mentions, Text, Use } from '../../project/mentions.js';
import type { ClassInfo } from '../model/class-info.js';
import { JavaClass } from '../model/java-class.js';
import { ancestorsOf } from '../model/lookup.js';
import type { ClassName } from '../model/project.js';
import type { TypeScope } from '../model/type-scope.js';
import type { Node } from '../syntax/node.js';
import { beanRequestsAt, type BeanRequest } from './bean-requests.js';
import { classNamedBy, outlinesOf, parameterOf, textsOf } from './texts.js';
import { ways } from './ways.js';

/** What Java code names. */
export interface JavaMentions extends Mentions {
  /** The files of the project's classes among it, each with a place that names it. */
  readonly classes: ReadonlyMap<string, Node>;
  /** The ways in which it reaches members, which `ways` spells. */
  readonly reaches: ReadonlySet<string>;
  readonly beans: readonly BeanRequest[];
}

const JOINS = ['binary_expression', 'parenthesized_expression', 'ternary_expression'];

/** The whole string expression that a literal is a piece of. */
function wholeText(literal: Node): Node {
  let whole = literal;
  for (let outer = whole.parent!; JOINS.includes(outer.type); outer = outer.parent!) {
    if (outer.find('condition') === whole || (outer.find('operator')?.type ?? '+') !== '+') break;
    whole = outer;
  }
  const call = whole.parent!.parent;
  return call?.find('object')?.text === 'String' && call.find('name')?.text === 'format' ? call : whole;
}

/** The name of a call, a creation or an assignment to a property, with its receiver and its arguments. */
function useOf(node: Node | undefined): [name: Node, receiver: Node | undefined, args: Node[]] | undefined {
  if (node?.type === 'method_invocation')
    return [node.get('name'), node.find('object'), node.get('arguments').children];
  if (node?.type === 'object_creation_expression')
    return [node.get('type'), undefined, node.get('arguments').children];
  const left = node?.type === 'assignment_expression' ? node.get('left') : undefined;
  return left?.find('field') && [left.get('field'), left.get('object'), [node!.get('right')]];
}

const lastName = (node: Node): string => /([\w$]*)(?:<.*)?$/s.exec(node.text.slice(-200))![1];

/** The file of a class of the project, in Java or in TypeScript. */
function fileOf(info: ClassInfo | undefined): string | undefined {
  if (info instanceof JavaClass) return info.unit.path;
  return info?.origin === 'typescript' ? info.exported?.from : undefined;
}

class Collector implements JavaMentions {
  readonly names = new Set<string>();
  readonly texts: Text[] = [];
  readonly uses: Use[] = [];
  readonly classes = new Map<string, Node>();
  readonly reaches = new Set<string>();
  readonly beans: BeanRequest[] = [];
  readonly #wholes = new Set<Node>();
  /** The members that are named without a receiver, and the classes that they may be inherited from. */
  readonly #bare = new Set<string>();
  readonly #holders = new Set<ClassInfo>();

  constructor(
    roots: readonly Node[],
    private readonly types: TypeScope,
  ) {
    for (let scope: TypeScope | undefined = types; scope; scope = scope.parent)
      if (scope.owner) this.#holders.add(scope.owner);
    for (const root of roots) for (const node of root.descendants()) this.#visit(node);
    for (const member of this.#bare) {
      const imported = types.unit.staticImports(member.replace('()', ''));
      for (const holder of imported) this.#noteClass(holder, roots[0]);
      for (const info of [...this.#holders, ...imported.flatMap(({ statics }) => statics ?? [])])
        this.#noteStatic(info, member);
    }
  }

  #visit(node: Node): void {
    const { types } = this;
    const parent = node.parent!;
    if (node.type === 'string_literal') this.#noteText(wholeText(node));
    else if (node.type === 'scoped_type_identifier') this.#noteClass(types.classOf(node), node);
    else if (node.type === 'field_access') this.#noteClass(classNamedBy(node, types), node);
    else if (node.type === 'identifier' || node.type === 'type_identifier') {
      this.names.add(node.text);
      this.reaches.add(ways.inClassName(node.text));
      if (node.type === 'identifier') this.#noteIdentifier(node, parent);
      else if (parent.type !== 'scoped_type_identifier') this.#noteClass(types.find(node.text), node);
    }
    this.beans.push(...beanRequestsAt(node, types));
    // Constants that are joined make a text although no literal stands beside them.
    if (node.type === 'binary_expression' && node.get('operator').type === '+')
      this.#noteText(wholeText(node));
    const [name, receiver, args] = useOf(node) ?? [];
    if (name)
      this.uses.push({
        name: lastName(name),
        receiver: receiver && lastName(receiver),
        location: name.location,
        args: args!.map((arg) => this.#argument(arg)),
      });
  }

  #argument(node: Node): Argument {
    return {
      location: node.location,
      texts: () => textsOf(node, this.types),
      outlines: () => outlinesOf(node, this.types),
      parameter: () => parameterOf(node),
    };
  }

  #noteText(whole: Node): void {
    if (this.#wholes.has(whole)) return;
    this.#wholes.add(whole);
    const parent = whole.parent!;
    const [user] = useOf(parent.type === 'argument_list' ? parent.parent : parent) ?? [];
    for (const parts of textsOf(whole, this.types))
      this.texts.push({ parts, location: whole.location, givenTo: user && lastName(user) });
  }

  #noteIdentifier(node: Node, parent: Node): void {
    const isReferenced = parent.type === 'method_reference' && parent.children[0] !== node;
    const isCall = isReferenced || (parent.type === 'method_invocation' && parent.get('name') === node);
    if (!isCall && parent.find('name') === node && /declarat|parameter/.test(parent.type)) return;
    const member = isCall ? `${node.text}()` : node.text;
    const isQualified = isCall || parent.find('field') === node;
    const receiver = isReferenced ? parent.children[0] : isQualified ? parent.find('object') : undefined;
    const holder = receiver && classNamedBy(receiver, this.types);
    if (this.types.unit.path) this.reaches.add(ways.inFile(this.types.unit.path, member));
    if (holder?.statics) this.#noteStatic(holder.statics, member);
    if (holder && !isReferenced) return;
    this.reaches.add(ways.onInstance(member));
    if (receiver && !holder && receiver.type !== 'this') this.reaches.add(ways.throughValue(member));
    else if (!holder) this.#bare.add(member);
    if (!receiver && !isCall) this.#noteClass(classNamedBy(node, this.types), node);
  }

  #noteStatic(holder: ClassInfo, member: string): void {
    for (const info of [holder, ...ancestorsOf(holder)])
      if (info instanceof JavaClass) this.reaches.add(ways.onClass(info.qualified, member));
  }

  #noteClass(name: ClassName | undefined, at: Node): void {
    const file = fileOf(name?.statics);
    if (!file) return;
    this.#holders.add(name!.statics!);
    if (!this.classes.has(file)) this.classes.set(file, at);
  }
}

/** What the code in some syntax trees names. `types` holds the classes that it sees. */
export function mentionsOf(roots: readonly Node[], types: TypeScope): JavaMentions {
  return new Collector(roots, types);
}
