// jsep's parser class, which its own types leave out, and the settings that make it read EL.
import jsep from 'jsep';
import type { BinaryOperator } from './expression.js';

/** A node as jsep makes it, or one of the kinds that EL adds. The parser adds `start`. */
export type JsepNode = { start?: number } & (
  | { type: 'Literal'; value: string | number | boolean | null; raw: string }
  | { type: 'Identifier'; name: string }
  | { type: 'MemberExpression'; computed: boolean; object: JsepNode; property: JsepNode }
  | { type: 'CallExpression'; callee: JsepNode; arguments: JsepNode[] }
  | { type: 'UnaryExpression'; operator: '-' | '!' | 'not' | 'empty'; argument: JsepNode }
  | { type: 'BinaryExpression'; operator: string; left: JsepNode; right: JsepNode }
  | { type: 'ConditionalExpression'; test: JsepNode; consequent: JsepNode; alternate: JsepNode }
  | { type: 'ArrayExpression' | 'Set' | 'Sequence'; elements: JsepNode[] }
  | { type: 'Map'; entries: [JsepNode, JsepNode][] }
  | { type: 'Function'; prefix: string; name: string; arguments: JsepNode[] }
  | { type: 'Lambda'; parameters: string[]; body: JsepNode }
  | { type: 'Assignment'; target: JsepNode; value: JsepNode }
);

/** What jsep throws. */
export interface ElSyntaxError extends Error {
  readonly index: number;
  readonly description: string;
}

interface JsepParser {
  readonly expr: string;
  readonly char: string;
  index: number;
  gobbleSpaces(): void;
  gobbleExpressions(): JsepNode[];
  gobbleExpression(): JsepNode;
  gobbleToken(): JsepNode;
  gobbleTokenProperty(node: JsepNode): JsepNode;
  gobbleIdentifier(): JsepNode;
  gobbleArguments(closer: number): JsepNode[];
  searchHook(name: string): JsepNode | undefined;
  throwError(description: string): never;
}

interface JsepClass {
  new (text: string): JsepParser;
  readonly hooks: { constructor: new () => object };
  readonly plugins: { registered: { ternary: { init(settings: object): void } } };
}

export const { Jsep } = jsep as unknown as { Jsep: JsepClass };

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

/** The operators that can be written as words. */
export const WORDS: ReadonlyMap<string, BinaryOperator> = new Map(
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

const precedenceOf = (operator: string): number =>
  LEVELS.findIndex((level) => level.includes(WORDS.get(operator) ?? (operator as BinaryOperator))) + 1;

const EL_SETTINGS = {
  binary_ops: Object.fromEntries(
    [...LEVELS.flat(), ...WORDS.keys()].map((each) => [each, precedenceOf(each)]),
  ),
  max_binop_len: 'and'.length,
  right_associative: new Set(),
  unary_ops: { '-': 1, '!': 1, not: 1, empty: 1 },
  max_unop_len: 'empty'.length,
  literals: { true: true, false: false, null: null },
  additional_identifier_chars: new Set(['$', '_']),
  hooks: new Jsep.hooks.constructor(),
  // EL has neither `this` nor `a?.b`.
  this_str: '',
  QUMARK_CODE: -1,
};

Jsep.plugins.registered.ternary.init({
  ...EL_SETTINGS,
  QUMARK_CODE: '?'.charCodeAt(0),
  COLON_CODE: ':'.charCodeAt(0),
});

/** jsep's settings are global, so EL's are in force only while `read` runs. Another user of jsep never sees them. */
export function withElSettings<Result>(read: () => Result): Result {
  const theirs: Record<string, unknown> = {};
  for (const name in EL_SETTINGS) theirs[name] = Reflect.get(Jsep, name);
  Object.assign(Jsep, EL_SETTINGS);
  try {
    return read();
  } finally {
    Object.assign(Jsep, theirs);
  }
}
