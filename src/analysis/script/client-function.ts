import type { Snippet } from '../../diagnostics/snippet.js';
import { parseParts } from '../../el/parse.js';
import type { Frame, PageContext } from '../context.js';
import { plainValueOf } from '../el/values.js';
import { NULL, type Expression } from '../tree/expressions.js';
import type { ClientScript } from '../tree/scripts.js';
import { analyseClientScript } from './client.js';

/** The function that runs browser script of a page, which gets the values of its `${…}` as data. */
export function clientFunction(
  page: PageContext,
  frame: Frame,
  code: Snippet,
  kind: ClientScript['kind'],
): Expression {
  const gaps = parseParts(code, page).filter((part) => part.expression);
  const script = analyseClientScript(page.unit, page.reporter, code, kind, gaps);
  if (!script) return NULL;
  const values = script.holes.map(({ start, end }) => plainValueOf(page, frame, code.slice(start, end)));
  return { kind: 'client-function', script, values };
}
