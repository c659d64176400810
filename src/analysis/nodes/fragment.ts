import { parseXml } from '../../parser/parse.js';
import type { Attribute, Element, Node } from '../../parser/tree.js';
import { Snippet } from '../../diagnostics/snippet.js';
import { SourceFile } from '../../diagnostics/source-file.js';
import type { PageContext } from '../context.js';

const BINDING = /@(?:load|save|bind|init|command|global-command)\(/;
const SHADOWS = ['if', 'forEach', 'choose', 'when', 'otherwise'];
const EVENTS: Record<string, string> = {
  onclick: 'onClick',
  ondblclick: 'onDoubleClick',
  oncontextmenu: 'onRightClick',
  onmouseover: 'onMouseOver',
  onmouseout: 'onMouseOut',
  onchange: 'onChange',
  onfocus: 'onFocus',
  onblur: 'onBlur',
  onkeydown: 'onKeyDown',
  onkeypress: 'onKeyPress',
  onkeyup: 'onKeyUp',
  onmousedown: 'onMouseDown',
  onmouseup: 'onMouseUp',
  onmouseenter: 'onMouseEnter',
  onmouseleave: 'onMouseLeave',
  onfocusin: 'onFocusIn',
  onfocusout: 'onFocusOut',
  oninput: 'onInput',
  ondrag: 'onDrag',
};

/** Makes what was parsed from a copy of the file belong to the file, with its tags as XHTML components. */
function adopt(node: Node, file: SourceFile): Node {
  const inFile = ({ text, anchors }: Snippet): Snippet => new Snippet(file, text, anchors);
  if (node.kind === 'text') return { kind: 'text', value: inFile(node.value) };
  const isShadow = SHADOWS.includes(node.name);
  const attributes = node.attributes
    .filter(({ value }) => value.text || !isShadow)
    .map((attribute) => {
      const name = (BINDING.test(attribute.value.text) && EVENTS[attribute.name]) || attribute.name;
      return {
        ...attribute,
        name,
        location: file.at(attribute.location.offset),
        value: inFile(attribute.value),
      };
    });
  return {
    ...node,
    namespace: isShadow ? 'shadow' : 'xhtml',
    location: file.at(node.location.offset),
    attributes,
    children: node.children.map((child) => adopt(child, file)),
  };
}

function parseContent(page: PageContext, content: Snippet): Node[] {
  const { file, offset } = content.at();
  // In the copy, the content is where it is in the file, so that mistakes are reported at their place.
  const before = file.text.slice(0, offset).replace(/[^\n]/g, ' ').replace('   ', '<f>');
  const root = parseXml(new SourceFile(file.path, `${before}${content.text}</f>`), page.reporter)?.root;
  return root?.children.map((child) => adopt(child, file)) ?? [];
}

/** `name="@bind(vm.name)"` on a fragment gives its content a name for that value, as `@ref` does. */
function toReference(attribute: Attribute): Attribute {
  const { file, text, anchors } = attribute.value;
  return {
    ...attribute,
    value: new Snippet(file, text.replace(/^(\s*)@(?:bind|load)\(/, '$1 @ref('), anchors),
  };
}

/** A `<fragment>` whose HTML has bindings, as one with that HTML for children. Any other element is left as it is. */
export function expandFragment(page: PageContext, element: Element): Element {
  if (element.name !== 'fragment' || page.definitions.has('fragment')) return element;
  const { properties } = page.catalogue.tags.fragment;
  const isBound = (node: Node): boolean => node.kind === 'text' && BINDING.test(node.value.text);
  return {
    ...element,
    attributes: element.attributes.map((each) => (each.name in properties ? each : toReference(each))),
    children: element.children.flatMap((node) =>
      node.kind === 'text' && isBound(node) ? parseContent(page, node.value.trim()) : node,
    ),
  };
}
