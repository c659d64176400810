import type { Snippet } from '../../diagnostics/snippet.js';
import type { Frame, PageContext } from '../context.js';
import { provideForClientFile } from '../script/client-needs.js';
import { urlOf } from '../urls.js';
import { objectLiteral } from '../writer.js';

/** Browser script that is no `<script>` component in the page, but runs in order with those as one. */
export function emitScriptComponent(
  page: PageContext,
  frame: Frame,
  src: Snippet | undefined,
  content: Snippet | undefined,
  isInHead = false,
): void {
  const properties: [string, string][] = [];
  if (src) properties.push(['src', urlOf(page, frame, src)]);
  if (content?.text.trim()) properties.push(['run', page.scripts.addClient(content, 'script', frame)]);
  const script = `new ${page.helper('Script')}()`;
  if (src) provideForClientFile(page.module, src.text, src.file.path);
  // A directive must not become the page's first root.
  if (isInHead)
    page.out.line(
      `${page.helper('runInHead')}(scope, Object.assign(${script}, ${objectLiteral(properties)}));`,
    );
  else page.out.line(`scope.add(${frame.parent}, ${script}, ${objectLiteral(properties)});`);
}
