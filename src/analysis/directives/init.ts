import { attributeOf, type Directive } from '../../parser/tree.js';
import { newInstance } from '../classes.js';
import type { Frame, PageContext } from '../context.js';
import { plainValueOf } from '../el/values.js';
import { importPages } from '../files.js';
import { analyseScriptFile } from '../nodes/zscript.js';
import { required } from '../required.js';
import { literal, NULL, type Entries, type Expression } from '../tree/expressions.js';
import type { Block, Statement } from '../tree/statements.js';

const COMPOSITION = /(?:^|\.)Composition$/;
const OLD_BINDER = /(?:^|\.)AnnotateDataBinderInit$/;

function argumentsOf(page: PageContext, frame: Frame, directive: Directive): Entries {
  return directive.attributes
    .filter(({ name }) => name !== 'class')
    .map(({ name, value }) => [name, plainValueOf(page, frame, value)]);
}

/** `<?variable-resolver?>` and `<?function-mapper?>`. Their arguments reach the constructor as a map. */
export function analyseResolver(page: PageContext, frame: Frame, directive: Directive): Block {
  const className = required(page, directive, 'class');
  if (!className) return [];
  const entries = argumentsOf(page, frame, directive).map(([name, value]) => [literal(name), value] as const);
  const args: Expression[] = entries.length ? [{ kind: 'map', entries }] : [];
  const instance = newInstance(page, className, ...args);
  page.expectsBeans = true;
  const kind = directive.name === 'variable-resolver' ? directive.name : 'function-mapper';
  return instance === NULL ? [] : [{ kind, instance }];
}

function inComposition(page: PageContext, directives: readonly Directive[], body: Block): Block {
  const uris = directives.flatMap((directive) => directive.attributes.filter(({ name }) => name !== 'class'));
  const paths = uris.flatMap(({ value }) =>
    importPages(page.unit, value.text, value.at()) ? value.text : [],
  );
  return uris.length ? [{ kind: 'composition', paths, body }] : body;
}

/** The `<?init?>` directives, around the page's content. */
export function analyseInitiators(
  page: PageContext,
  frame: Frame,
  directives: readonly Directive[],
  content: () => Block,
): Block {
  const before: Statement[] = [];
  const initiators: [Expression, Entries][] = [];
  const compositions: Directive[] = [];
  for (const directive of directives) {
    const script = attributeOf(directive, 'zscript');
    const className = script ? undefined : required(page, directive, 'class');
    if (script) before.push(...analyseScriptFile(page, frame, script.value, page.scriptLanguage));
    if (!className) continue;
    if (COMPOSITION.test(className.text)) compositions.push(directive);
    else if (OLD_BINDER.test(className.text)) before.push({ kind: 'older-binder' });
    else initiators.push([newInstance(page, className), argumentsOf(page, frame, directive)]);
  }
  const body = inComposition(page, compositions, content());
  return initiators.length ? [...before, { kind: 'initiators', initiators, body }] : [...before, ...body];
}
