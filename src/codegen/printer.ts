import type { Entries, Expression, ExpressionOf, Place, Variable } from '../analysis/tree/expressions.js';
import type { Script } from '../analysis/tree/scripts.js';
import type { Block, Statement, StatementOf } from '../analysis/tree/statements.js';
import type { Location } from '../diagnostics/source-file.js';
import type * as bindings from '../runtime/bind/index.js';
import type * as operators from '../runtime/page/expressions/index.js';
import type { Helper, Module } from './module.js';
import { objectLiteral, type Writer } from './writer.js';

export type ExpressionPrinters = {
  readonly [Kind in Expression['kind']]: (print: Printer, node: ExpressionOf<Kind>) => string;
};

export type StatementPrinters = {
  readonly [Kind in Statement['kind']]: (print: Printer, node: StatementOf<Kind>) => void;
};

/** When a block begins: at once, after Java that may wait, or once for each round of a loop. */
export type Beginning = 'at once' | 'after Java' | 'each round';

/** How each node of the typed tree is written. There is one for the browser, and one for the type checker. */
export interface Dialect {
  readonly expressions: ExpressionPrinters;
  readonly statements: StatementPrinters;
  /** Set where a block is more than its statements in a row. */
  readonly block?: ((print: Printer, block: Block, beginning: Beginning) => void) | undefined;
  /** The code for where a failure at run time comes from. */
  place(place: Place): string;
  /** The function that runs a zscript or a handler. */
  script(print: Printer, script: Script): string;
}

/** What stays the same while one page is printed. */
export interface PageOutput {
  readonly module: Module;
  readonly dialect: Dialect;
  readonly out: Writer;
  /** The name of a type with all that the page's scripts and EL can name. It is declared if it is asked for. */
  namesType(): string;
}

/** Prints at one place in a page, where `self` is the variable of the component that children go into. */
export class Printer {
  readonly module: Module;
  readonly out: Writer;

  constructor(
    readonly page: PageOutput,
    readonly self: string,
    private readonly declared = '',
    private readonly outer?: Printer,
  ) {
    this.module = page.module;
    this.out = page.out;
  }

  /** The variables that are in scope. */
  get names(): string[] {
    return [...(this.outer?.names ?? []), ...(this.declared ? [this.declared] : [])];
  }

  /** Whether a variable of this name is in scope. */
  has(name: string): boolean {
    return this.declared === name || !!this.outer?.has(name);
  }

  /** Names variables. Gives the printer for their scope, followed by the names. */
  declare(...variables: readonly Variable[]): [Printer, ...string[]] {
    const names: string[] = [];
    const inner = variables.reduce((outer: Printer, variable) => {
      const name = this.module.scope.variableName(variable.name, outer);
      this.module.variables.set(variable, name);
      names.push(name);
      return new Printer(this.page, this.self, name, outer);
    }, this);
    return [inner, ...names];
  }

  /** The printer for what goes into another component. */
  within(self: string): Printer {
    return new Printer(this.page, self, this.declared, this.outer);
  }

  expression(node: Expression): string {
    const printNode = this.page.dialect.expressions[node.kind] as (
      print: Printer,
      node: Expression,
    ) => string;
    return printNode(this, node);
  }

  list(nodes: readonly Expression[]): string[] {
    return nodes.map((node) => this.expression(node));
  }

  record(entries: Entries): string {
    return objectLiteral(entries.map(([name, value]) => [name, this.expression(value)]));
  }

  statement(node: Statement): void {
    (this.page.dialect.statements[node.kind] as (print: Printer, node: Statement) => void)(this, node);
  }

  statements(block: Block, beginning: Beginning = 'at once'): void {
    if (this.page.dialect.block) this.page.dialect.block(this, block, beginning);
    else for (const node of block) this.statement(node);
  }

  /** Writes a statement that stands for `location`. */
  line(location: Location | undefined, code: string): void {
    this.out.line(this.module.mark(location) + code);
  }

  /** Writes `body` between the lines `open` and `close`. */
  block(
    location: Location | undefined,
    open: string,
    body: Block,
    close?: string,
    beginning?: Beginning,
  ): void {
    this.out.block(this.module.mark(location) + open, () => this.statements(body, beginning), close);
  }

  place(place: Place): string {
    return this.page.dialect.place(place);
  }

  /** A call of one of the runtime's helpers. */
  call(name: Helper, ...args: string[]): string {
    return `${this.module.helper(name)}(${args.join(', ')})`;
  }

  /** A call of one of EL's functions. */
  el(name: keyof typeof operators, ...args: string[]): string {
    return `${this.module.helper('el')}.${name}(${args.join(', ')})`;
  }

  /** One of the runtime's functions for bindings. */
  bind(name: keyof typeof bindings): string {
    return `${this.module.helper('bind')}.${name}`;
  }
}
