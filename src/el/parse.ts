import type { Reporter } from '../diagnostics/reporter.js';
import type { Snippet } from '../diagnostics/snippet.js';
import type { Expression } from './expression.js';
import { withElSettings, type ElSyntaxError } from './jsep.js';
import { ElParser } from './parser.js';

export interface ElContext {
  readonly reporter: Reporter;
  /** Whether `a.` is accepted, as a property with an empty name. */
  readonly allowsOpenPaths?: boolean;
  /** The declared prefixes of functions. */
  readonly prefixes: { has(prefix: string): boolean };
}

/** A stretch of an attribute or a text: literal text, or one `${…}`. */
export type Part = { readonly start: number; readonly end: number } & (
  | { readonly text: string; readonly expression?: undefined }
  | { readonly expression: Expression }
);

/** Runs `read` on a parser of `source`. A mistake is reported, and gives undefined. */
export function withParser<Result>(
  source: Snippet,
  context: ElContext,
  read: (parser: ElParser) => Result,
): Result | undefined {
  try {
    return withElSettings(() => read(new ElParser(source.text, context.prefixes, context.allowsOpenPaths)));
  } catch (error) {
    const { index, description } = error as ElSyntaxError;
    if (description === undefined) throw error;
    const problem = description[0].toLowerCase() + description.slice(1, 200);
    context.reporter.report('el-syntax', source.at(Math.min(index, source.text.length)), { problem });
    return undefined;
  }
}

/** Parses text that is one expression without `${}` around it. */
export function parseExpression(source: Snippet, context: ElContext): Expression | undefined {
  return withParser(source, context, (parser) => {
    const expression = parser.sequence();
    if (!parser.match(/$/y)) parser.throwError(`unexpected "${parser.char}"`);
    return expression;
  });
}

/** Splits text into literal pieces and expressions. Text with a mistake comes back as one literal. */
export function parseParts(source: Snippet, context: ElContext): Part[] {
  const { text } = source;
  const whole = [{ text, start: 0, end: text.length }];
  if (!text.includes('${')) return whole;
  const parts = withParser(source, context, (parser) => {
    const parts: Part[] = [];
    let start = 0;
    const endLiteral = (end: number): void => {
      if (end > start) parts.push({ text: text.slice(start, end).replaceAll('\\${', '${'), start, end });
    };
    for (let open = text.indexOf('${'); open >= 0; open = text.indexOf('${', Math.max(start, open + 2))) {
      if (text[open - 1] === '\\') continue;
      endLiteral(open);
      parser.index = open + 2;
      const expression = parser.sequence();
      parser.expect('}');
      start = parser.index;
      parts.push({ expression, start: open, end: start });
    }
    endLiteral(text.length);
    return parts;
  });
  return parts ?? whole;
}

/** Splits at a separator that is outside `${…}`, quotes and parentheses, and trims the pieces. */
export function splitList(source: Snippet, separator = ','): Snippet[] {
  const { text } = source;
  const pieces: Snippet[] = [];
  let start = 0;
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const char = text[index];
    const opensQuote =
      (char === "'" || char === '"') && (depth > 0 || /^\s*$|=\s*$/.test(text.slice(start, index)));
    if (char === '\\') index++;
    else if (opensQuote) index = Math.max(index, closingQuote(text, index));
    else if (char === '{' || char === '(') depth++;
    else if (char === '}' || char === ')') depth = Math.max(0, depth - 1);
    else if (char === separator && !depth) {
      pieces.push(source.slice(start, index).trim());
      start = index + 1;
    }
  }
  pieces.push(source.slice(start).trim());
  return pieces.filter((piece) => piece.text);
}

function closingQuote(text: string, open: number): number {
  for (let index = open + 1; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === text[open]) return index;
  }
  return -1;
}

/** Without the quotes around it, if it has them. */
export function unquote(source: Snippet): Snippet {
  return /^(['"])[^]*\1$/.test(source.text) ? source.slice(1, source.text.length - 1) : source;
}
