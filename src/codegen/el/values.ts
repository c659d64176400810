import { literalText, type Expression } from '../../el/expression.js';
import { parseParts, splitList, unquote, type Part } from '../../el/parse.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import type { Frame, PageContext } from '../context.js';
import type { PathParts } from '../other-pages.js';
import { quote } from '../writer.js';
import { asTest, asText, emit, type Value } from './expression.js';

/** The value of an attribute or a text: a literal, one `${…}`, or a mix of both. */
export interface AttributeValue extends Value {
  readonly parts: readonly Part[];
}

/** Whether evaluating it can neither fail nor do anything. */
function isInert(frame: Frame, node: Expression): boolean {
  if (node.kind === 'name') return frame.variables.has(node.name);
  return node.kind === 'literal' || node.kind === 'number';
}

/** A long chain of `+` is a deep tree, which bundlers walk by recursion. */
function concatenate(texts: readonly string[]): string {
  return texts.length > 20 ? `[${texts.join(', ')}].join('')` : texts.join(' + ');
}

/** Code that evaluates `code` so that a failure names the place of `source`. */
export function located(page: PageContext, source: Snippet, code: string): string {
  return page.module.options.forTypes
    ? code
    : `${page.helper('at')}(${page.place(source.at(), source.text)}, () => ${code})`;
}

/** `convert` turns the value into what is needed, within the reach of the error's place. */
export function valueOf(
  page: PageContext,
  frame: Frame,
  source: Snippet,
  convert = (value: Value): Value => value,
): AttributeValue {
  const parts = parseParts(source, page);
  if (parts.every((part) => !part.expression)) {
    const literal = parts.map((part) => (part.expression ? '' : part.text)).join('');
    const { code, type } = convert({ code: quote(literal), type: 'string' });
    return { code, type, parts };
  }
  const values = parts.map((part): Value =>
    part.expression
      ? emit({ page, frame, source }, part.expression)
      : { code: quote(part.text), type: 'string' },
  );
  const value = convert(
    values.length > 1
      ? { code: concatenate(values.map((each) => asText(page, each))), type: 'string' }
      : values[0],
  );
  const isSafe = parts.every((part) => !part.expression || isInert(frame, part.expression));
  return { code: isSafe ? value.code : located(page, source, value.code), type: value.type, parts };
}

export function textOf(page: PageContext, frame: Frame, source: Snippet): string {
  return valueOf(page, frame, source, (value) => ({ code: asText(page, value), type: 'string' })).code;
}

export function testOf(page: PageContext, frame: Frame, source: Snippet): string {
  return valueOf(page, frame, source, (value) => ({ code: asTest(page, value), type: 'boolean' })).code;
}

/** The value as components and TypeScript see it, without EL's boxed doubles. */
export function plainValueOf(page: PageContext, frame: Frame, source: Snippet): string {
  return valueOf(page, frame, source, (value) =>
    value.type ? value : { code: `${page.helper('el')}.plain(${value.code})` },
  ).code;
}

/** `a, ${b}, 'c, d'` */
export function listOf(page: PageContext, frame: Frame, source: Snippet): string[] {
  return splitList(source).map((item) => valueOf(page, frame, unquote(item)).code);
}

/** The paths that an expression may give, as far as its literals tell. */
export function pathsOf(node: Expression): PathParts[] {
  if (node.kind === 'conditional') return [...pathsOf(node.yes), ...pathsOf(node.no)];
  if (node.kind === 'literal' && node.value === null) return [];
  if (node.kind !== 'binary' || node.operator !== '+=') return [[literalText(node) ?? null]];
  return combine([pathsOf(node.left), pathsOf(node.right)]);
}

const MOST_PATHS = 64;

function combine(choices: readonly PathParts[][]): PathParts[] {
  const join = (heads: PathParts[], tails: PathParts[]): PathParts[] =>
    heads.length * tails.length > MOST_PATHS
      ? [[null]]
      : heads.flatMap((head) => tails.map((tail) => [...head, ...tail]));
  return choices.reduce(join, [[]]);
}

/** The paths that an attribute may give. */
export function pathsIn(parts: readonly Part[]): PathParts[] {
  return combine(parts.map((part) => (part.expression ? pathsOf(part.expression) : [[part.text]])));
}
