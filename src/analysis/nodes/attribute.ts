import type { Snippet } from '../../diagnostics/snippet.js';
import { attributeOf, type Attribute, type Element, type Node } from '../../parser/tree.js';
import type { Frame, PageContext } from '../context.js';
import { allowOnly } from '../required.js';
import type { Block } from '../tree/statements.js';
import { analyseNodes } from './index.js';

/** All the text directly inside an element. */
export function textInside(element: Element): Snippet | undefined {
  const texts = element.children.flatMap((child) => (child.kind === 'text' ? child.value : []));
  return texts.length ? texts.reduce((all, next) => all.concat(next)) : undefined;
}

/** `<attribute name="…">value</attribute>` as the attribute that it stands for. */
export function toAttribute(page: PageContext, element: Element): Attribute | undefined {
  allowOnly(page, element, ['name', 'trim', 'if', 'unless', 'language']);
  const named = element.attributes.find((each) => each.name === 'name');
  const name = named?.value.text.trim();
  if (!named || !name) {
    page.reporter.report('bad-attribute', element.location, {
      problem: '<attribute> needs the attribute "name".',
    });
    return undefined;
  }
  const text = textInside(element) ?? named.value.slice(0, 0);
  const value = attributeOf(element, 'trim')?.value.text === 'true' ? text.trim() : text;
  return { ...named, name, qualifiedName: name, location: named.value.at(), value };
}

/** Sets a property to markup that is written as elements. */
export function analyseMarkupValue(
  page: PageContext,
  frame: Frame,
  name: string,
  nodes: readonly Node[],
): Block {
  const inner = { ...frame, self: { isRead: false }, parentTag: undefined, isHtml: true, isMarkup: true };
  return [
    { kind: 'markup-property', name, holder: { name: 'markup' }, body: analyseNodes(page, inner, nodes) },
  ];
}
