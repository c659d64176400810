import { attributeOf, elementsOf, type Attribute, type Element } from '../../parser/tree.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import { declare, type Frame, type PageContext } from '../context.js';
import { emitNodes } from '../nodes.js';
import { allowOnly } from '../required.js';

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

export function holdsMarkup(element: Element): boolean {
  return elementsOf(element).length > 0;
}

/** Sets a property to markup that is written as elements. */
export function emitMarkupValue(
  page: PageContext,
  frame: Frame,
  name: string,
  nodes: Element['children'],
): void {
  const [holder, inner] = declare(page, frame, 'markup');
  const open = `${page.helper('assign')}(${frame.parent}, '${name}', ${page.helper('markupText')}(scope, (scope, ${holder}) => {`;
  page.out.block(
    open,
    () =>
      emitNodes(
        page,
        { ...inner, parent: holder, parentTag: undefined, isHtml: true, isMarkup: true },
        nodes,
      ),
    '}));',
  );
}
