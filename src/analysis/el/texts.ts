import type { Expression } from '../../el/expression.js';
import type { Part } from '../../el/parse.js';
import { ANY_TEXT, concatenations, type TextParts } from '../../project/mentions.js';

/** The texts that an expression may give, as far as its literals tell. */
export function textsOf(node: Expression): TextParts[] {
  if (node.kind === 'conditional') return [...textsOf(node.yes), ...textsOf(node.no)];
  if (node.kind === 'literal') return node.value === null ? [] : [[String(node.value)]];
  const isJoin = node.kind === 'binary' && node.operator === '+=';
  return isJoin ? concatenations([textsOf(node.left), textsOf(node.right)]) : ANY_TEXT;
}

/** The texts that an attribute may give. */
export function textsIn(parts: readonly Part[]): TextParts[] {
  const pieces = parts.map((part) => (part.expression ? textsOf(part.expression) : [[part.text]]));
  return pieces.length === 1 ? pieces[0] : concatenations(pieces);
}
