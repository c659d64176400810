import type { Snippet } from '../../diagnostics/snippet.js';
import type { Frame, PageContext } from '../context.js';
import { clientFunction } from '../script/client-function.js';
import { noteClientFile } from '../script/client-needs.js';
import type { Expression } from '../tree/expressions.js';
import type { Block } from '../tree/statements.js';
import { urlOf } from '../urls.js';

/** Browser script that is no `<script>` component in the page, but runs in order with those as one. */
export function analyseBrowserScript(
  page: PageContext,
  frame: Frame,
  src: Snippet | undefined,
  content: Snippet | undefined,
  isInHead = false,
): Block {
  const properties: [string, Expression][] = [];
  if (src) properties.push(['src', urlOf(page, frame, src)]);
  if (src) noteClientFile(page.unit, src.text, src.file.path);
  if (content?.text.trim()) properties.push(['run', clientFunction(page, frame, content, 'script')]);
  return [{ kind: 'browser-script', properties, isInHead }];
}
