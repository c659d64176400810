// The texts that an expression of TypeScript may give, as far as literals, variables and constants in any file tell.
import { ANY_TEXT, concatenations, type TextParts } from '../../project/mentions.js';
import { isFile } from '../../project/project.js';
import {
  exportsOf,
  nameOf,
  readModule,
  resolveImport,
  SCRIPT_FILE,
  type AstNode,
  type ParsedScript,
} from '../../project/script-modules.js';
import { asNode, scopesOf, type Variable } from './scopes.js';

/** A node with the script that it is in. */
interface Found {
  readonly node: AstNode;
  readonly script: ParsedScript;
  /** Whether it is within `as const`, so that its properties stay as they are. */
  readonly isFrozen?: boolean;
}

const WRAPPERS = /^TS(?:As|Satisfies|NonNull)Expression$|^ChainExpression$/;
const DEEPEST = 200;

/** Follows names to the expressions that define them. Undefined stands for a value that the source does not tell. */
export class TextFinder {
  readonly #path: AstNode[] = [];

  /** `dependencies` gains each other file that is read. With `leavesGaps`, a variable that is joined to a text is not followed. */
  constructor(
    private readonly dependencies: Set<string>,
    private readonly leavesGaps = false,
  ) {}

  textsOf(node: AstNode, script: ParsedScript): TextParts[] {
    const inner = (field: string): TextParts[] => this.textsOf(node[field] as AstNode, script);
    return this.#following(node, ANY_TEXT, () => {
      if (node.type === 'Literal') return node.value === null ? [] : [[String(node.value)]];
      if (node.type === 'TemplateLiteral') return this.#templateTexts(node, script);
      if (node.type === 'ConditionalExpression') return [...inner('consequent'), ...inner('alternate')];
      if (node.type === 'LogicalExpression') return [...inner('left'), ...inner('right')];
      if (node.type === 'BinaryExpression' && node.operator === '+') {
        const pieces = [node.left, node.right].map((piece) => this.#pieceTexts(piece as AstNode, script));
        const mayBeSum = pieces.every((piece) => piece.some((parts) => /^[\d.]*$/.test(parts.join(''))));
        return mayBeSum ? ANY_TEXT : concatenations(pieces);
      }
      if (WRAPPERS.test(node.type)) return inner('expression');
      if (nameOf(node) === 'undefined') return [];
      const variable = node.type === 'Identifier' ? scopesOf(script).variableOf(node) : undefined;
      const appended = variable && this.#appendedTo(variable, script);
      const texts = this.#definitions({ node, script }).flatMap((found) =>
        found && found.node !== node ? this.textsOf(found.node, found.script) : ANY_TEXT,
      );
      // Any of the additions may be skipped or repeated.
      if (appended?.length)
        return [...concatenations([texts, ...appended]), ...concatenations([texts, ANY_TEXT])];
      return texts.length ? concatenations([texts]) : texts;
    });
  }

  #following<Result>(node: AstNode, otherwise: Result, follow: () => Result): Result {
    if (this.#path.length > DEEPEST || this.#path.includes(node)) return otherwise;
    this.#path.push(node);
    const result = follow();
    this.#path.pop();
    return result;
  }

  #pieceTexts(node: AstNode, script: ParsedScript): TextParts[] {
    const isName = node.type === 'Identifier' || node.type === 'MemberExpression';
    return isName && this.leavesGaps ? ANY_TEXT : this.textsOf(node, script);
  }

  #templateTexts(node: AstNode, script: ParsedScript): TextParts[] {
    const expressions = node.expressions as AstNode[];
    const pieces = (node.quasis as { value: { cooked: string } }[]).flatMap(({ value }, at) => [
      [[value.cooked]],
      ...(expressions[at] ? [this.#pieceTexts(expressions[at], script)] : []),
    ]);
    return concatenations(pieces);
  }

  #appendedTo(variable: Variable, script: ParsedScript): TextParts[][] {
    return variable.references
      .filter((reference) => reference.isReadWrite() && reference.writeExpr)
      .map(({ writeExpr }) => this.textsOf(asNode(writeExpr), script));
  }

  #definitions(found: Found): (Found | undefined)[] {
    const { node, script } = found;
    if (WRAPPERS.test(node.type)) {
      const isFrozen = nameOf((node.typeAnnotation as AstNode | undefined)?.typeName) === 'const';
      return this.#deeper({
        node: node.expression as AstNode,
        script,
        isFrozen: isFrozen || !!found.isFrozen,
      });
    }
    if (node.type === 'Identifier') return this.#valuesOf(scopesOf(script).variableOf(node), script);
    if (node.type !== 'MemberExpression') return [found];
    const name = node.computed ? undefined : nameOf(node.property);
    return this.#deeper({ node: node.object as AstNode, script }).flatMap((holder) =>
      holder && name ? this.#membersOf(holder, name) : [undefined],
    );
  }

  #deeper(found: Found | undefined): (Found | undefined)[] {
    if (!found || !/^Identifier$|^MemberExpression$|^TS(?:As|Sat|Non)|^Chain/.test(found.node.type))
      return [found];
    return this.#following(found.node, [undefined], () => this.#definitions(found));
  }

  #valuesOf(variable: Variable | undefined, script: ParsedScript): (Found | undefined)[] {
    const [definition] = variable?.defs ?? [];
    const node = definition && asNode(definition.node);
    if (definition?.type === 'ImportBinding') {
      const name = node.type === 'ImportSpecifier' ? nameOf(node.imported) : 'default';
      const module = this.#imported(script, asNode(definition.parent));
      if (module && node.type === 'ImportNamespaceSpecifier')
        return [{ node: module.program, script: module }];
      return this.#exported(module, name!);
    }
    if (definition?.type === 'ClassName' || definition?.type === 'TSEnumName') return [{ node, script }];
    if (definition?.type !== 'Variable' || (node.id as AstNode).type !== 'Identifier') return [undefined];
    // The variable of a loop is written with its collection.
    const isLooped = !node.init && variable!.references.some(({ init }) => init);
    return variable!.references
      .filter((reference) => reference.isWriteOnly())
      .flatMap(({ writeExpr }) =>
        this.#deeper(writeExpr && !isLooped ? { node: asNode(writeExpr), script } : undefined),
      );
  }

  #imported(script: ParsedScript, statement: AstNode): ParsedScript | undefined {
    const specifier = nameOf(statement.source) ?? '';
    const file = specifier.startsWith('.') ? resolveImport(script.code.file.path, specifier) : '';
    if (!SCRIPT_FILE.test(file) || !isFile(file)) return undefined;
    this.dependencies.add(file);
    return readModule(file);
  }

  #exported(script: ParsedScript | undefined, name: string): (Found | undefined)[] {
    if (!script) return [undefined];
    const [node, statement] = exportsOf(script).get(name) ?? [];
    return this.#following(node ?? script.program, [undefined], () => {
      if (!node) {
        const stars = script.program.body.filter(({ type }) => type === 'ExportAllDeclaration');
        const found = stars
          .flatMap((star) => this.#exported(this.#imported(script, star), name))
          .filter(Boolean);
        return found.length ? found : [undefined];
      }
      if (statement!.source) return this.#exported(this.#imported(script, statement!), nameOf(node.local)!);
      if (node.type === 'ExportSpecifier') return this.#deeper({ node: node.local as AstNode, script });
      if (node.type !== 'VariableDeclarator') return this.#definitions({ node, script });
      return this.#valuesOf(
        scopesOf(script).declared.find((each) => each.name === name),
        script,
      );
    });
  }

  #membersOf({ node, script, isFrozen }: Found, name: string): (Found | undefined)[] {
    if (node.type === 'Program') return this.#exported(script, name);
    const body = node.body as AstNode | undefined;
    const members = (node.properties ?? body?.members ?? body?.body ?? []) as AstNode[];
    const member = Array.isArray(members)
      ? members.findLast((each) => !each.computed && nameOf(each.key ?? each.id) === name)
      : undefined;
    const value = (member?.initializer ?? member?.value) as AstNode | undefined;
    if (!value) return [undefined];
    const isConstant = isFrozen || member!.readonly || member!.type === 'TSEnumMember';
    return [
      ...this.#deeper({ node: value, script, isFrozen: !!isFrozen }),
      ...(isConstant ? [] : [undefined]),
    ];
  }
}
