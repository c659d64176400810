import type { Snippet } from '../../diagnostics/snippet.js';
import type { Frame, PageContext } from '../context.js';
import { propertyTextOf, textOf } from '../el/values.js';
import type { Block } from '../tree/statements.js';
import { checkPlacement } from './placement.js';

/** Text is a label, or plain text in an HTML element. White space between components is dropped. */
export function analyseText(page: PageContext, frame: Frame, source: Snippet): Block {
  const { isHtml } = frame;
  if (!isHtml && !/[^ \t\n]/.test(source.text)) return [];
  const location = source.trim().at();
  if (!isHtml) checkPlacement(page, frame, page.catalogue.tags.label, location, 'Text');
  return [{ kind: 'text', location, value: (isHtml ? textOf : propertyTextOf)(page, frame, source), isHtml }];
}
