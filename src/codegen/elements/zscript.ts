import { attributeOf, elementsOf, type Element } from '../../parser/tree.js';
import { Snippet } from '../../diagnostics/snippet.js';
import { CONTROL_ATTRIBUTES } from '../attributes/control.js';
import type { Frame, PageContext } from '../context.js';
import { checkFile } from '../other-pages.js';
import { allowOnly } from '../required.js';

const LANGUAGES: Record<string, string> = {
  ts: 'typescript',
  js: 'javascript',
  groovy: 'Groovy',
  py: 'Python',
  rb: 'Ruby',
};

function emitBlock(
  page: PageContext,
  frame: Frame,
  code: Snippet,
  language: string,
  isDeferred: boolean,
): void {
  for (const [, name] of code.text.matchAll(/\bclass\s+([\w$]+)/g)) page.scriptClasses.add(name);
  const body = page.scripts.add(
    { code, kind: 'block', selfClass: frame.parentTag?.className },
    language,
    frame,
  );
  const start = code.trim().at();
  const run = page.helper(isDeferred ? 'deferScript' : 'runScript');
  page.out.line(`${page.module.mark(start)}${run}(scope, ${frame.parent}, ${page.place(start)}, ${body});`);
}

/** A script in a file of its own. Its extension tells its language, where it is one that does. */
export function emitScriptFile(
  page: PageContext,
  frame: Frame,
  path: Snippet,
  language: string,
  isDeferred = false,
): void {
  if (path.text.includes('${')) {
    return page.reporter.report('computed-code', path.at(), {
      what: 'The path of a script',
      advice: 'Write one <zscript if="…"> for each file.',
    });
  }
  const found = checkFile(page.module, path.text.replaceAll('*', ''), path.at());
  const file = found && page.module.read(found);
  if (file)
    emitBlock(
      page,
      frame,
      new Snippet(file, file.text),
      LANGUAGES[file.path.split('.').at(-1)!] ?? language,
      isDeferred,
    );
}

export function emitZscript(page: PageContext, frame: Frame, element: Element): void {
  allowOnly(page, element, ['src', 'language', 'deferred', ...CONTROL_ATTRIBUTES]);
  const language = attributeOf(element, 'language')?.value.text ?? page.scriptLanguage;
  const isDeferred = attributeOf(element, 'deferred')?.value.text === 'true';
  const path = attributeOf(element, 'src')?.value;
  for (const { name, location } of elementsOf(element)) {
    page.reporter.report('forbidden-child', location, {
      child: `<${name}>`,
      parent: 'zscript',
      advice: 'Put script that uses "<" inside <![CDATA[ … ]]>.',
    });
  }
  if (path) emitScriptFile(page, frame, path, language, isDeferred);
  for (const child of element.children) {
    if (child.kind === 'text' && child.value.text.trim())
      emitBlock(page, frame, child.value, language, isDeferred);
  }
}
