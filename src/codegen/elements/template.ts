import { attributeOf, type Element, type Node } from '../../parser/tree.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import { CONTROL_ATTRIBUTES } from '../attributes/control.js';
import { declare, uncertain, without, type Frame, type PageContext } from '../context.js';
import { pathsIn, textOf, valueOf } from '../el/values.js';
import { emitNodes } from '../nodes.js';
import { usePages } from '../other-pages.js';
import { required } from '../required.js';
import { objectLiteral, quote } from '../writer.js';

/** In `Frame.variables`, the expression whose elements a template's `each` has the type of. */
export const ITEMS = '#items';

/** Builds the page that `uri` names into the current parent. */
export function emitPageAt(page: PageContext, frame: Frame, uri: Snippet): void {
  const paths = pathsIn(valueOf(page, frame, uri).parts);
  if (!paths.map((parts) => usePages(page.module, parts, uri.at(), 'at-once')).every(Boolean)) return;
  const definition = `${page.helper('requirePage')}(scope, ${textOf(page, frame, uri)})`;
  page.out.line(
    `${page.module.mark(uri.at())}${page.helper('buildPage')}(scope, ${definition}, ${frame.parent}, scope.arg);`,
  );
}

/** Emits a template of `owner`, whose `content` sees the item under the name `variable`. */
export function emitTemplateDefinition(
  page: PageContext,
  frame: Frame,
  owner: string,
  name: string,
  parameters: readonly (readonly [string, string])[],
  names: { item?: string | undefined; status?: string | undefined },
  content: (frame: Frame) => void,
): void {
  const { item = 'each', status = `${item}Status` } = names;
  // Other templates may be applied with parameters of any name, so they look their variables up.
  const isRepeated =
    /^'(?:model|children)/.test(name) || (page.module.options.forTypes && frame.variables.has(ITEMS));
  const itemNames = item === 'each' || frame.variables.has('each') ? [item] : [item, 'each'];
  const [parent, withParent] = declare(
    page,
    without(frame, ['each', 'forEachStatus', item, status].slice(isRepeated ? 1 : 0)),
    'parent',
  );
  const [each, withEach] = declare(page, withParent, item, ...(isRepeated ? itemNames : []));
  const [round, inner] = declare(page, withEach, 'status', ...(isRepeated ? [status, 'forEachStatus'] : []));
  const items = frame.variables.get(ITEMS);
  const callee = items ? `${page.helper('types')}.template(${items})` : page.helper('defineTemplate');
  page.out.block(
    `${callee}(scope, ${owner}, ${name}, ${objectLiteral(parameters)}, (scope, ${parent}, ${each}, ${round}) => {`,
    () => {
      content({
        ...uncertain(without(inner, [ITEMS])),
        parent,
        parentTag: undefined,
        isHtml: false,
        isPageSpace: false,
      });
    },
  );
}

/** Whether an element holds `${…}`, which no binding keeps up to date. */
export function hasExpressions(element: Element): boolean {
  const inChild = (child: Node): boolean =>
    child.kind === 'text' ? child.value.text.includes('${') : hasExpressions(child);
  return element.attributes.some(({ value }) => value.text.includes('${')) || element.children.some(inChild);
}

/** `<template name="…">` */
export function emitTemplate(page: PageContext, frame: Frame, element: Element): void {
  const name = attributeOf(element, 'name') ? required(page, element, 'name') : undefined;
  const parameters = element.attributes
    .filter((each) => !['name', 'src', ...CONTROL_ATTRIBUTES].includes(each.name))
    .map((each) => [each.name, valueOf(page, frame, each.value).code] as const);
  if (hasExpressions(element)) parameters.push(['#evaluatesOnce', 'true']);
  const names = {
    item: attributeOf(element, 'var')?.value.text,
    status: attributeOf(element, 'status')?.value.text,
  };
  const source = attributeOf(element, 'src')?.value;
  emitTemplateDefinition(
    page,
    frame,
    frame.parent,
    name ? textOf(page, frame, name) : quote(''),
    parameters,
    names,
    (inner) => {
      emitNodes(page, inner, element.children);
      if (source) emitPageAt(page, inner, source);
    },
  );
}
