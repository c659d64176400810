import { Snippet } from '../../diagnostics/snippet.js';
import { attributeOf, elementsOf, type Element } from '../../parser/tree.js';
import { CONTROL_ATTRIBUTES } from '../attributes/control.js';
import type { Frame, PageContext } from '../context.js';
import { checkFile } from '../files.js';
import { allowOnly } from '../required.js';
import type { Block } from '../tree/statements.js';

const LANGUAGES = new Map([
  ['ts', 'typescript'],
  ['js', 'javascript'],
  ['groovy', 'Groovy'],
  ['py', 'Python'],
  ['rb', 'Ruby'],
]);

function analyseBlock(
  page: PageContext,
  frame: Frame,
  code: Snippet,
  language: string,
  isDeferred: boolean,
): Block {
  const script = page.scripts.add({ code, kind: 'block', selfClass: frame.parentTag?.className }, language);
  page.evaluatedOnce++;
  return [{ kind: 'zscript', location: code.trim().at(), script, isDeferred }];
}

/** A script in a file of its own. Its extension tells its language, where it is one that does. */
export function analyseScriptFile(
  page: PageContext,
  frame: Frame,
  path: Snippet,
  language: string,
  isDeferred = false,
): Block {
  if (path.text.includes('${')) {
    page.reporter.report('computed-code', path.at(), {
      what: 'The path of a script',
      advice: 'Write one <zscript if="…"> for each file.',
    });
    return [];
  }
  const found = checkFile(page.unit, path.text.replaceAll('*', ''), path.at());
  if (!found) return [];
  const file = page.unit.read(found);
  const ownLanguage = LANGUAGES.get(found.split('.').at(-1)!);
  return analyseBlock(page, frame, new Snippet(file, file.text), ownLanguage ?? language, isDeferred);
}

export function analyseZscript(page: PageContext, frame: Frame, element: Element): Block {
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
  return [
    ...(path ? analyseScriptFile(page, frame, path, language, isDeferred) : []),
    ...element.children.flatMap((child) =>
      child.kind === 'text' && child.value.text.trim()
        ? analyseBlock(page, frame, child.value, language, isDeferred)
        : [],
    ),
  ];
}
