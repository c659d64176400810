export type BinaryOperator =
  | '||'
  | '&&'
  | '=='
  | '!='
  | '<'
  | '>'
  | '<='
  | '>='
  | '+='
  | '+'
  | '-'
  | '*'
  | '/'
  | '%';

/** A node of an EL expression. `start` is an index into the text that was parsed. */
export type Expression = { readonly start: number } & (
  | { readonly kind: 'literal'; readonly value: string | boolean | null }
  | { readonly kind: 'number'; readonly digits: string; readonly isDouble: boolean }
  | { readonly kind: 'name'; readonly name: string }
  | {
      readonly kind: 'property';
      readonly target: Expression;
      readonly name: string;
      readonly nameStart: number;
    }
  | { readonly kind: 'index'; readonly target: Expression; readonly key: Expression }
  | { readonly kind: 'call'; readonly callee: Expression; readonly args: readonly Expression[] }
  | {
      readonly kind: 'function';
      readonly prefix: string;
      readonly name: string;
      readonly args: readonly Expression[];
    }
  | { readonly kind: 'unary'; readonly operator: '-' | '!' | 'empty'; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: 'conditional';
      readonly test: Expression;
      readonly yes: Expression;
      readonly no: Expression;
    }
  | { readonly kind: 'lambda'; readonly parameters: readonly string[]; readonly body: Expression }
  | { readonly kind: 'list' | 'set' | 'sequence'; readonly items: readonly Expression[] }
  | { readonly kind: 'map'; readonly entries: readonly (readonly [Expression, Expression])[] }
  | { readonly kind: 'assignment'; readonly target: Expression; readonly value: Expression }
);

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

/** The text of a string literal. */
export function literalText(expression: Expression | undefined): string | undefined {
  return expression?.kind === 'literal' && typeof expression.value === 'string'
    ? expression.value
    : undefined;
}

/** `a.b.c` as text, if that is all that the expression is. */
export function dottedName(expression: Expression): string | undefined {
  if (expression.kind === 'name') return expression.name;
  const target = expression.kind === 'property' ? dottedName(expression.target) : undefined;
  return expression.kind === 'property' && target ? `${target}.${expression.name}` : undefined;
}
