import type { Argument, Mentions, Text, Use } from '../../project/mentions.js';
import { nameOf, walk, type AstNode, type ParsedScript } from '../../project/script-modules.js';
import { asNode, scopesOf } from './scopes.js';
import { TextFinder } from './texts.js';

/** The last name of `a` or of `a.b`. */
function lastName(node: AstNode | undefined): string | undefined {
  if (node?.type === 'TSNonNullExpression') return lastName(node.expression as AstNode);
  if (node?.type === 'Identifier') return nameOf(node);
  const property = node?.type === 'MemberExpression' ? (node.property as AstNode) : undefined;
  return property && (!node!.computed || property.type === 'Literal') ? nameOf(property) : undefined;
}

/** What a call, a creation, an assignment to a property or an entry of an object names, with its arguments. */
function useOf(node: AstNode | undefined): [named: AstNode, args: AstNode[]] | undefined {
  if (node?.type === 'CallExpression' || node?.type === 'NewExpression')
    return [node.callee as AstNode, node.arguments as AstNode[]];
  if (node?.type === 'Property' && !node.computed) return [node.key as AstNode, [node.value as AstNode]];
  const left = node?.type === 'AssignmentExpression' ? (node.left as AstNode) : undefined;
  return left?.type === 'MemberExpression' ? [left, [node!.right as AstNode]] : undefined;
}

function isText(node: AstNode): boolean {
  if (node.type === 'BinaryExpression') return node.operator === '+';
  return node.type === 'TemplateLiteral' || (node.type === 'Literal' && typeof node.value === 'string');
}

/** Whether a node is a piece of the string expression around it. */
function isPieceOf(node: AstNode, parent: AstNode): boolean {
  return isText(parent) || (parent.type === 'ConditionalExpression' && parent.test !== node);
}

class Collector implements Mentions {
  readonly names = new Set<string>();
  readonly texts: Text[] = [];
  readonly uses: Use[] = [];
  readonly #wholes = new Set<AstNode>();
  readonly #functionNames = new Map<unknown, string | undefined>();
  readonly #finder: TextFinder;

  constructor(
    private readonly script: ParsedScript,
    dependencies: Set<string>,
  ) {
    this.#finder = new TextFinder(dependencies);
    walk(script.program, (node, around) => this.#visit(node, around));
  }

  #visit(node: AstNode, around: readonly AstNode[]): boolean {
    const parent = around.at(-1);
    if (/^TS(?:Interface|TypeAlias|TypeAnnotation)/.test(node.type) || node.importKind === 'type')
      return false;
    if (node.type === 'Identifier') this.names.add(nameOf(node)!);
    else if (isText(node) && parent!.source !== node) this.#noteText(node, around);
    else if (node.params) this.#functionNames.set(node, nameOf(node.id ?? parent!.key ?? parent!.id));
    // A bare `@WireVariable` asks for the name of its field.
    if (node.type === 'Decorator' && nameOf(node.expression) === 'WireVariable') this.#noteWiring(parent!);
    const [named, args] = (parent?.type !== 'ObjectPattern' && useOf(node)) || [];
    const name = lastName(named);
    if (name)
      this.uses.push({
        name,
        receiver: lastName(named!.object as AstNode | undefined),
        location: this.script.code.at(((named!.property ?? named) as AstNode).start),
        args: args!.map((arg) => this.#argument(arg)),
      });
    return true;
  }

  #noteWiring(member: AstNode): void {
    const location = this.script.code.at(member.start);
    const name = nameOf(member.key) ?? '';
    const argument = { location, texts: () => [[name]], parameter: () => undefined };
    this.uses.push({ name: 'WireVariable', receiver: undefined, location, args: [argument] });
  }

  #argument(node: AstNode): Argument {
    const { script } = this;
    return {
      location: script.code.at(node.start),
      texts: () => this.#finder.textsOf(node, script),
      outlines: () => new TextFinder(new Set(), true).textsOf(node, script),
      parameter: () => {
        const variable = node.type === 'Identifier' ? scopesOf(script).variableOf(node) : undefined;
        const [definition] = variable?.defs ?? [];
        const method = definition?.type === 'Parameter' && this.#functionNames.get(definition.node);
        if (!method) return undefined;
        const { start } = asNode(definition.name);
        const parameters = asNode(definition.node).params as AstNode[];
        return { method, index: parameters.findIndex((each) => each.start <= start && start < each.end) };
      },
    };
  }

  #noteText(node: AstNode, around: readonly AstNode[]): void {
    let depth = around.length;
    let whole = node;
    while (isPieceOf(whole, around[depth - 1])) whole = around[--depth];
    // A long expression is not followed to its end, so each literal counts by itself too.
    if (whole !== node && node.type === 'Literal' && around.length - depth > 100)
      this.texts.push({ parts: [null, nameOf(node)!, null], location: this.script.code.at(node.start) });
    if (this.#wholes.has(whole)) return;
    this.#wholes.add(whole);
    const user = around[depth - 1].type === 'ArrayExpression' ? around[depth - 2] : around[depth - 1];
    const givenTo = lastName(useOf(user)?.[0]);
    for (const parts of this.#finder.textsOf(whole, this.script))
      this.texts.push({ parts, location: this.script.code.at(whole.start), givenTo });
  }
}

/** What TypeScript or JavaScript names. `dependencies` gains the files whose constants are followed. */
export function scriptMentions(script: ParsedScript, dependencies: Set<string>): Mentions {
  return new Collector(script, dependencies);
}
