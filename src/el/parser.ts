import { limits } from '../diagnostics/limits.js';
import { toExpression } from './convert.js';
import type { Expression } from './expression.js';
import { Jsep, WORDS, type JsepNode } from './jsep.js';

const WORD = '[A-Za-z_$\\u0080-\\uffff][\\w$\\u0080-\\uffff]*';
const NAME_START = /[A-Za-z_$\u0080-\uffff]/;
const LAMBDA_HEAD = new RegExp(`(?:${WORD}|\\(\\s*(?:${WORD}(?:\\s*,\\s*${WORD})*\\s*)?\\))\\s*->`, 'y');
const FUNCTION_HEAD = new RegExp(`(${WORD}):(${WORD})\\s*\\(`, 'y');
const NO_VALUE = new RegExp(`(?:${[...WORDS.keys()].join('|')})(?![\\w$\\u0080-\\uffff])|\\.(?!\\d)`, 'y');
const TOO_DEEP = `it is nested deeper than the limit of ${limits.expressionDepth}`;

/** The token that is missing, by jsep's words for it. */
const MISSING = new Map([
  ['Unclosed (', ')'],
  ['Unclosed [', ']'],
  ['Expected :', ':'],
]);

/**
 * jsep reads the literals, operators, members, calls and lists. This adds EL's own forms, positions, and the mistakes
 * that jsep lets pass. It works only inside `withElSettings`.
 */
export class ElParser extends Jsep {
  #depth = 0;
  #awaitedColons = 0;
  /** The list of arguments or items that jsep is reading. */
  #list: { readonly depth: number; readonly closer: string } | undefined;

  /** `prefixes` are those of declared functions: they tell `a ? c:l(k) : b` from `a ? b:c(k)`. */
  constructor(
    text: string,
    private readonly prefixes: { has(prefix: string): boolean },
    private readonly allowsOpenPaths = false,
  ) {
    // jsep knows an operator that is a word only if something follows it.
    super(`${text} `);
  }

  /** `a; b` */
  sequence(): Expression {
    return this.#convert(this.gobbleExpressions()[0]);
  }

  /** Any expression but a sequence. */
  assignment(): Expression {
    return this.#convert(this.gobbleExpression());
  }

  take(token: string): boolean {
    const isNext = this.expr.startsWith(token, this.#here());
    if (isNext) this.index += token.length;
    return isNext;
  }

  expect(token: string): void {
    if (!this.take(token)) this.#fail(`"${token}"`);
  }

  /** Moves past a sticky pattern, if it is next. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#here();
    const found = pattern.exec(this.expr);
    if (found) this.index = pattern.lastIndex;
    return found;
  }

  override throwError(description: string): never {
    const missing = MISSING.get(description);
    if (missing) this.#fail(`"${missing}"`);
    return super.throwError(description.replace(/^(Unclosed quote[^]*) "$/, '$1"'));
  }

  /** A page may hold any kind of space, where jsep knows four. */
  override gobbleSpaces(): void {
    for (let code; (code = this.expr.charCodeAt(this.index)) <= 32 || (code > 127 && /\s/.test(this.char));)
      this.index++;
  }

  /** Only a semicolon stands between two expressions. jsep would take `a b` and `a, b` too. */
  override gobbleExpressions(): JsepNode[] {
    const elements = this.#sequence();
    return elements.length > 1 ? [{ type: 'Sequence', elements }] : elements;
  }

  override gobbleExpression(): JsepNode {
    const awaitsColon = this.expr[this.index - 1] === '?';
    const isKey = this.expr[this.index - 1] === '[' && this.#list?.depth !== this.#depth;
    this.#descend();
    const start = this.#here();
    let node = awaitsColon ? this.#beforeColon(() => super.gobbleExpression()) : super.gobbleExpression();
    node.start ??= start;
    if (this.take('=')) {
      if (node.type !== 'Identifier' && node.type !== 'MemberExpression')
        this.throwError('to compare, write == or eq');
      node = { type: 'Assignment', target: node, value: this.gobbleExpression(), start };
    }
    if (isKey && this.take(';')) node = { type: 'Sequence', elements: [node, ...this.#sequence()] };
    if (--this.#depth === this.#list?.depth) this.#checkAfterItem(this.#list.closer);
    return node;
  }

  override gobbleToken(): JsepNode {
    const start = this.#here();
    const isUnary = this.#isNext(/[-!]|not\b|empty\b/y);
    if (isUnary) this.#descend();
    const node = (!this.#isNext(NO_VALUE) && super.gobbleToken()) || this.#fail('a value');
    if (isUnary) this.#depth--;
    node.start ??= start;
    return node;
  }

  override gobbleIdentifier(): JsepNode {
    const start = this.index;
    if (NAME_START.test(this.char)) return Object.assign(super.gobbleIdentifier(), { start });
    if (!this.allowsOpenPaths) this.#fail('a name after "."');
    return { type: 'Identifier', name: '', start: Math.min(start, this.expr.length - 1) };
  }

  override gobbleArguments(closer: number): JsepNode[] {
    const outer = this.#list;
    this.#list = { depth: this.#depth, closer: String.fromCharCode(closer) };
    if (this.#isNext(/,|$/y)) this.#fail('a value');
    const items = super.gobbleArguments(closer);
    this.#list = outer;
    return items;
  }

  /** jsep asks here first, wherever an expression or a token is due. */
  override searchHook(name: string): JsepNode | undefined {
    if (name === 'gobble-expression') return this.#lambda();
    const node = this.take('{') ? this.#setOrMap() : this.#function();
    return node && this.gobbleTokenProperty(node);
  }

  #sequence(): JsepNode[] {
    const elements = [this.gobbleExpression()];
    while (this.take(';')) elements.push(this.gobbleExpression());
    return elements;
  }

  #lambda(): JsepNode | undefined {
    const head = this.match(LAMBDA_HEAD)?.[0];
    if (!head) return undefined;
    return {
      type: 'Lambda',
      parameters: head.match(new RegExp(WORD, 'g')) ?? [],
      body: this.gobbleExpression(),
    };
  }

  #function(): JsepNode | undefined {
    const start = this.index;
    const [, prefix, name] = this.match(FUNCTION_HEAD) ?? [];
    if (name && (!this.#awaitedColons || this.prefixes.has(prefix)))
      return { type: 'Function', prefix, name, arguments: this.gobbleArguments(')'.charCodeAt(0)) };
    this.index = start;
    return undefined;
  }

  #setOrMap(): JsepNode {
    const elements: JsepNode[] = [];
    const entries: [JsepNode, JsepNode][] = [];
    if (this.take('}')) return { type: 'Set', elements };
    do {
      const item = this.#beforeColon(() => this.gobbleExpression());
      if (this.take(':')) entries.push([item, this.gobbleExpression()]);
      else elements.push(item);
    } while (this.take(','));
    if (elements.length && entries.length) this.throwError('each entry of a map needs a key and a value');
    this.expect('}');
    return entries.length ? { type: 'Map', entries } : { type: 'Set', elements };
  }

  #beforeColon(read: () => JsepNode): JsepNode {
    this.#awaitedColons++;
    const node = read();
    this.#awaitedColons--;
    return node;
  }

  /** jsep would take `f(a b)`, `[a,,b]` and `[a,]`. */
  #checkAfterItem(closer: string): void {
    const end = this.index;
    if (!this.take(',')) this.expect(closer);
    else if (this.#isNext(/[,)\]]|$/y)) this.#fail('a value');
    this.index = end;
  }

  #convert(node: JsepNode): Expression {
    return toExpression(node, (start) => {
      this.index = start;
      return this.throwError(TOO_DEEP);
    });
  }

  #descend(): void {
    if (this.#depth++ >= limits.expressionDepth) this.throwError(TOO_DEEP);
  }

  #here(): number {
    this.gobbleSpaces();
    return this.index;
  }

  #isNext(pattern: RegExp): boolean {
    pattern.lastIndex = this.#here();
    return pattern.test(this.expr);
  }

  #fail(expected: string): never {
    const token = /^(?:[\w$]+|\S)/.exec(this.expr.slice(this.#here(), this.index + 40))?.[0];
    return super.throwError(`expected ${expected} but found ${token ? `"${token}"` : 'the end'}`);
  }
}
