import { attributeOf, type Directive } from '../../parser/tree.js';
import { newInstance } from '../classes.js';
import type { Frame, PageContext } from '../context.js';
import { plainValueOf } from '../el/values.js';
import { emitScriptFile } from '../elements/zscript.js';
import { importPages } from '../other-pages.js';
import { required } from '../required.js';
import { objectLiteral, quote } from '../writer.js';

const COMPOSITION = /(?:^|\.)Composition$/;
const OLD_BINDER = /(?:^|\.)AnnotateDataBinderInit$/;

function argumentsOf(page: PageContext, frame: Frame, directive: Directive): [string, string][] {
  return directive.attributes
    .filter(({ name }) => name !== 'class')
    .map(({ name, value }) => [name, plainValueOf(page, frame, value)]);
}

/** `<?variable-resolver?>` and `<?function-mapper?>`. Their arguments reach the constructor as a map. */
export function emitResolver(page: PageContext, frame: Frame, directive: Directive): void {
  const className = required(page, directive, 'class');
  if (!className) return;
  const given = argumentsOf(page, frame, directive);
  const instance = newInstance(
    page,
    frame,
    className,
    ...(given.length ? [`new Map(Object.entries(${objectLiteral(given)}))`] : []),
  );
  if (instance === 'null') return;
  if (directive.name === 'variable-resolver') page.out.line(`scope.page.resolvers.push(${instance});`);
  else page.out.line(`${page.helper('addFunctionMapper')}(scope.page, ${instance});`);
}

function emitComposition(page: PageContext, directives: readonly Directive[], content: () => void): void {
  const uris = directives.flatMap((directive) => directive.attributes.filter(({ name }) => name !== 'class'));
  if (!uris.length) return content();
  const found = uris.filter(({ value }) => importPages(page.module, value.text, value.at()));
  page.out.block(
    `${page.helper('composeInto')}(scope, root, [${found.map(({ value }) => quote(value.text)).join(', ')}], (scope) => {`,
    content,
  );
}

/** Emits the `<?init?>` directives around the page's content. */
export function emitInitiators(
  page: PageContext,
  frame: Frame,
  directives: readonly Directive[],
  content: () => void,
): void {
  const initiations: string[] = [];
  const compositions: Directive[] = [];
  for (const directive of directives) {
    const script = attributeOf(directive, 'zscript');
    const className = script ? undefined : required(page, directive, 'class');
    if (script) emitScriptFile(page, frame, script.value, page.scriptLanguage);
    if (!className) continue;
    if (COMPOSITION.test(className.text)) compositions.push(directive);
    else if (OLD_BINDER.test(className.text))
      page.out.line(`${page.helper('bind')}.useOlderBinder(scope, root);`);
    else
      initiations.push(
        `() => [${newInstance(page, frame, className)}, ${objectLiteral(argumentsOf(page, frame, directive))}]`,
      );
  }
  const composed = (): void => emitComposition(page, compositions, content);
  if (initiations.length)
    page.out.block(
      `${page.helper('initiate')}(scope, root, [${initiations.join(', ')}], (scope) => {`,
      composed,
    );
  else composed();
}
