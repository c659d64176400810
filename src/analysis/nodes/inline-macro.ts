import type { Snippet } from '../../diagnostics/snippet.js';
import { elementsOf, type Attribute, type Element } from '../../parser/tree.js';
import { CONTROL_ATTRIBUTES } from '../attributes/control.js';
import { readOf } from '../binding/arguments.js';
import type { Frame, PageContext } from '../context.js';
import { importDefinedPage } from '../files.js';
import type { Block } from '../tree/statements.js';
import { toAttribute } from './attribute.js';
import { analyseNodes } from './index.js';
import { isSpecial } from './kinds.js';

/** An inline macro is no component: its page takes the place of the tag, with the attributes as `arg`. */
export function analyseInlineMacro(
  page: PageContext,
  frame: Frame,
  element: Element,
  uri: Snippet,
  attributes: readonly Attribute[],
): Block {
  const path = importDefinedPage(page.unit, uri);
  const written = elementsOf(element, 'attribute').flatMap((child) => toAttribute(page, child) ?? []);
  const args = [...attributes, ...written]
    .filter(({ name }) => !CONTROL_ATTRIBUTES.includes(name))
    .map((attribute) => readOf(page, frame, attribute));
  const children = element.children.filter((child) => !isSpecial(child, 'attribute'));
  const macro: Block = path ? [{ kind: 'inline-macro', location: element.location, path, args }] : [];
  return [...macro, ...analyseNodes(page, frame, children)];
}
