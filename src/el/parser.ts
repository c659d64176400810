import jsep from 'jsep';
import { limits } from '../diagnostics/limits.js';
import type { BinaryOperator, Expression } from './expression.js';

/** The part of jsep's parser class that reads tokens. */
interface Scanner {
  readonly expr: string;
  index: number;
  readonly char: string;
  gobbleIdentifier(): { name: string };
  gobbleStringLiteral(): { value: string };
  gobbleNumericLiteral(): { raw: string };
  throwError(description: string): never;
}

/** What jsep throws, and so what this parser does. */
export interface ElSyntaxError extends Error {
  readonly index: number;
  readonly description: string;
}

const Scanner = (jsep as unknown as { Jsep: new (text: string) => Scanner }).Jsep;

/** From the loosest binding to the tightest. */
const LEVELS: readonly (readonly BinaryOperator[])[] = [
  ['||'],
  ['&&'],
  ['==', '!='],
  ['<', '>', '<=', '>='],
  ['+='],
  ['+', '-'],
  ['*', '/', '%'],
];
const WORDS = new Map<string, BinaryOperator>(
  Object.entries({
    or: '||',
    and: '&&',
    eq: '==',
    ne: '!=',
    lt: '<',
    gt: '>',
    le: '<=',
    ge: '>=',
    div: '/',
    mod: '%',
  } as const),
);
const CONSTANTS = new Map(Object.entries({ true: true, false: false, null: null }));

const WORD = '[A-Za-z_$\\u0080-\\uffff][\\w$\\u0080-\\uffff]*';
const NAME = new RegExp(WORD, 'y');
const OPERATOR = /\|\||&&|[=!<>+]=|[<>+*/%]|-(?!>)|(?:or|and|eq|ne|lt|gt|le|ge|div|mod)(?![\w$])/y;
const PREFIX_OPERATOR = /-|!|(?:not|empty)(?![\w$])/y;
const LAMBDA_HEAD = new RegExp(`(?:${WORD}|\\(\\s*(?:${WORD}(?:\\s*,\\s*${WORD})*\\s*)?\\))\\s*->`, 'y');
const FUNCTION_HEAD = new RegExp(`(${WORD}):(${WORD})\\s*\\(`, 'y');

/** EL's grammar over jsep's tokens. jsep's plugins and operator tables are global, so a subclass stands in for them. */
export class ElParser extends Scanner {
  #depth = 0;
  #awaitedColons = 0;

  /** `prefixes` are those of declared functions: they tell `a ? c:l(k) : b` from `a ? b:c(k)`. */
  constructor(
    text: string,
    private readonly prefixes: { has(prefix: string): boolean },
    private readonly allowsOpenPaths = false,
  ) {
    super(text);
  }

  /** `a; b` */
  sequence(): Expression {
    const items = [this.assignment()];
    while (this.take(';')) items.push(this.assignment());
    return items.length > 1 ? { kind: 'sequence', items, start: items[0].start } : items[0];
  }

  /** Any expression but a sequence. */
  assignment(): Expression {
    const depth = this.#descend();
    const start = this.#here();
    const head = this.match(LAMBDA_HEAD)?.[0];
    let result: Expression = head
      ? {
          kind: 'lambda',
          parameters: head.match(new RegExp(WORD, 'g')) ?? [],
          body: this.assignment(),
          start,
        }
      : this.#conditional();
    if (this.take('=')) {
      if (!['name', 'property', 'index'].includes(result.kind)) this.throwError('to compare, write == or eq');
      result = { kind: 'assignment', target: result, value: this.assignment(), start };
    }
    this.#depth = depth;
    return result;
  }

  take(token: string): boolean {
    const isNext = this.expr.startsWith(token, this.#here());
    if (isNext) this.index += token.length;
    return isNext;
  }

  expect(token: string): void {
    if (!this.take(token)) this.throwError(`expected "${token}" but found ${this.#found()}`);
  }

  /** Moves past a sticky pattern, if it is next. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#here();
    const found = pattern.exec(this.expr);
    if (found) this.index = pattern.lastIndex;
    return found;
  }

  #conditional(): Expression {
    const test = this.#binary(0);
    if (!this.take('?')) return test;
    const yes = this.#beforeColon();
    this.expect(':');
    return { kind: 'conditional', test, yes, no: this.assignment(), start: test.start };
  }

  #beforeColon(): Expression {
    this.#awaitedColons++;
    const expression = this.assignment();
    this.#awaitedColons--;
    return expression;
  }

  #binary(lowest: number): Expression {
    let left = this.#unary();
    for (;;) {
      const before = this.index;
      const token = this.match(OPERATOR)?.[0] ?? '';
      const operator = WORDS.get(token) ?? (token as BinaryOperator);
      const level = LEVELS.findIndex((operators) => operators.includes(operator));
      if (level < lowest) {
        this.index = before;
        return left;
      }
      const depth = this.#descend() + 1;
      left = { kind: 'binary', operator, left, right: this.#binary(level + 1), start: left.start };
      this.#depth = depth;
    }
  }

  #unary(): Expression {
    const start = this.#here();
    const token = this.match(PREFIX_OPERATOR)?.[0] as '-' | '!' | 'not' | 'empty' | undefined;
    if (!token) return this.#suffixes(this.#primary());
    this.#descend();
    return { kind: 'unary', operator: token === 'not' ? '!' : token, operand: this.#unary(), start };
  }

  #suffixes(first: Expression): Expression {
    const { start } = first;
    for (let target = first; ; this.#descend()) {
      if (this.take('.')) {
        const nameStart = this.#here();
        const name = this.match(NAME)?.[0] ?? '';
        if (!name && !this.allowsOpenPaths)
          this.throwError(`expected a name after "." but found ${this.#found()}`);
        target = { kind: 'property', target, name, nameStart, start };
      } else if (this.take('[')) {
        target = { kind: 'index', target, key: this.sequence(), start };
        this.expect(']');
      } else if (this.take('(')) target = { kind: 'call', callee: target, args: this.#items(')'), start };
      else return target;
    }
  }

  #primary(): Expression {
    const start = this.#here();
    if (/^\.?\d/.test(this.expr.slice(start, start + 2))) {
      const digits = this.gobbleNumericLiteral().raw;
      return { kind: 'number', digits, isDouble: /[.e]/i.test(digits), start };
    }
    if (this.char === '"' || this.char === "'")
      return { kind: 'literal', value: this.gobbleStringLiteral().value, start };
    if (this.take('[')) return { kind: 'list', items: this.#items(']'), start };
    if (this.take('{')) return this.#setOrMap(start);
    if (this.take('(')) {
      const inner = this.sequence();
      this.expect(')');
      return inner;
    }
    const head = this.match(FUNCTION_HEAD);
    if (head && (!this.#awaitedColons || this.prefixes.has(head[1]))) {
      return { kind: 'function', prefix: head[1], name: head[2], args: this.#items(')'), start };
    }
    this.index = start;
    NAME.lastIndex = start;
    const word = NAME.exec(this.expr)?.[0];
    if (!word || WORDS.has(word)) this.throwError(`expected a value but found ${this.#found()}`);
    const { name } = this.gobbleIdentifier();
    const value = CONSTANTS.get(name);
    return value === undefined ? { kind: 'name', name, start } : { kind: 'literal', value, start };
  }

  #items(closer: string): Expression[] {
    const items: Expression[] = [];
    if (this.take(closer)) return items;
    do items.push(this.assignment());
    while (this.take(','));
    this.expect(closer);
    return items;
  }

  #setOrMap(start: number): Expression {
    if (this.take('}')) return { kind: 'set', items: [], start };
    const items: Expression[] = [];
    const entries: [Expression, Expression][] = [];
    do {
      const item = this.#beforeColon();
      if (this.take(':')) entries.push([item, this.assignment()]);
      else items.push(item);
    } while (this.take(','));
    if (items.length && entries.length) this.throwError('each entry of a map needs a key and a value');
    this.expect('}');
    return entries.length ? { kind: 'map', entries, start } : { kind: 'set', items, start };
  }

  /** Goes one level down, and gives the depth to come back to. */
  #descend(): number {
    if (this.#depth >= limits.expressionDepth)
      this.throwError(`it is nested deeper than the limit of ${limits.expressionDepth}`);
    return this.#depth++;
  }

  #here(): number {
    while (/\s/.test(this.char)) this.index++;
    return this.index;
  }

  #found(): string {
    const token = /^(?:[\w$]+|\S)/.exec(this.expr.slice(this.#here(), this.index + 40))?.[0];
    return token ? `"${token}"` : 'the end';
  }
}
