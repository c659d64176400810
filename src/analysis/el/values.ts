// The value of an attribute or a text: a literal, one `${…}`, or a mix of both.
import type { Snippet } from '../../diagnostics/snippet.js';
import { parseParts, splitList, unquote } from '../../el/parse.js';
import type { TextParts } from '../../project/mentions.js';
import type { Frame, PageContext } from '../context.js';
import { asPlain, asTest, asText, literal, type Expression } from '../tree/expressions.js';
import { analyseExpression } from './expression.js';
import { textsIn } from './texts.js';

/** Whether evaluating it can neither fail nor do anything. */
function isInert({ kind }: Expression): boolean {
  return kind === 'variable' || kind === 'literal' || kind === 'number';
}

/** The texts that an attribute may give. */
export function possibleTexts(page: PageContext, source: Snippet): TextParts[] {
  return textsIn(parseParts(source, page));
}

/** `convert` turns the value into what is needed. That can fail too, so the place of errors goes around it. */
function converted(
  page: PageContext,
  frame: Frame,
  source: Snippet,
  convert: (value: Expression) => Expression,
): Expression {
  const parts = parseParts(source, page);
  const location = source.at();
  for (const text of textsIn(parts)) page.needs.noteText({ parts: text, location });
  if (parts.every((part) => !part.expression))
    return convert(literal(parts.map((part) => (part.expression ? '' : part.text)).join('')));
  page.evaluatedOnce++;
  const items = parts.map((part) =>
    part.expression ? analyseExpression({ page, frame, source }, part.expression) : literal(part.text),
  );
  const value = convert(items.length > 1 ? { kind: 'concatenation', items: items.map(asText) } : items[0]);
  return items.every(isInert) ? value : { kind: 'located', place: { location, excerpt: source.text }, value };
}

/** A value of any type. Code may take a literal for the name of a property or a command. */
export function valueOf(page: PageContext, frame: Frame, source: Snippet): Expression {
  page.needs.noteWords(source.text);
  return converted(page, frame, source, (value) => value);
}

export function plainValueOf(page: PageContext, frame: Frame, source: Snippet): Expression {
  page.needs.noteWords(source.text);
  return converted(page, frame, source, asPlain);
}

export function textOf(page: PageContext, frame: Frame, source: Snippet): Expression {
  return converted(page, frame, source, asText);
}

/** The whole value of a text property, where a date is written for the reader. */
export function propertyTextOf(page: PageContext, frame: Frame, source: Snippet): Expression {
  return converted(page, frame, source, (value) => {
    const text = asText(value);
    return text === value ? value : { kind: 'conversion', to: 'propertyText', value };
  });
}

export function testOf(page: PageContext, frame: Frame, source: Snippet): Expression {
  return converted(page, frame, source, asTest);
}

/** `a, ${b}, 'c, d'` */
export function listOf(page: PageContext, frame: Frame, source: Snippet): Expression {
  return { kind: 'list', items: splitList(source).map((item) => valueOf(page, frame, unquote(item))) };
}
