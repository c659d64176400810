import { elementsOf, type Attribute, type Element } from '../../parser/tree.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import { CONTROL_ATTRIBUTES } from '../attributes/control.js';
import { variablesOf } from '../binding/variables.js';
import type { Frame, PageContext } from '../context.js';
import { emitNodes, isSpecial } from '../nodes.js';
import { checkFile } from '../other-pages.js';
import { quote } from '../writer.js';
import { toAttribute } from './attribute.js';

/** Imports a macro's page, whose path starts from the file that defines the tag. Gives that path from the web root. */
export function importDefinedPage({ module }: PageContext, uri: Snippet): string | undefined {
  const file = checkFile(module, uri.text, uri.at());
  if (file && file !== module.path) module.importEffect(file);
  return file && quote(module.project.webPath(file));
}

export function macroSetup(page: PageContext, frame: Frame, uri: Snippet): void {
  const path = importDefinedPage(page, uri);
  if (path) page.out.line(`${frame.parent}.macroURI = ${path};`);
}

/** An inline macro is no component: its page takes the place of the tag, with the attributes as `arg`. */
export function emitInlineMacro(
  page: PageContext,
  frame: Frame,
  element: Element,
  uri: Snippet,
  attributes: readonly Attribute[],
): void {
  const path = importDefinedPage(page, uri);
  const written = elementsOf(element, 'attribute').flatMap((child) => toAttribute(page, child) ?? []);
  const given = [...attributes, ...written].filter(({ name }) => !CONTROL_ATTRIBUTES.includes(name));
  if (path)
    page.out.line(
      `${page.module.mark(element.location)}${page.helper('inlineMacro')}(scope, ${frame.parent}, ${path}, ${variablesOf(page, frame, given)});`,
    );
  emitNodes(
    page,
    frame,
    element.children.filter((child) => !isSpecial(child, 'attribute')),
  );
}
