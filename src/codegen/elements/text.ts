import type { Snippet } from '../../diagnostics/snippet.js';
import type { Frame, PageContext } from '../context.js';
import { textOf } from '../el/values.js';
import { checkPlacement } from './placement.js';

/** Text is a label, or plain text in an HTML element. White space between components is dropped. */
export function emitText(page: PageContext, frame: Frame, source: Snippet): void {
  const isBlank = !/[^ \t\n]/.test(source.text);
  if (isBlank && !frame.isHtml) return;
  const location = source.trim().at();
  const add = `${page.module.mark(location)}scope.add(${frame.parent}, `;
  if (frame.isHtml)
    return page.out.line(`${add}new ${page.helper('NativeText')}(${textOf(page, frame, source)}));`);
  checkPlacement(page, frame, page.module.catalogue.tags.label, location, 'Text');
  page.out.line(`${add}new ${page.helper('Label')}(${textOf(page, frame, source)}));`);
}
