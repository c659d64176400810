import { attributeOf, type Attribute, type Element } from '../../parser/tree.js';
import { analyseDomHandler } from '../attributes/client.js';
import { isBinding } from '../binding/annotations.js';
import { analyseBinding } from '../binding/property.js';
import type { Frame, PageContext } from '../context.js';
import { textOf, valueOf } from '../el/values.js';
import { literal } from '../tree/expressions.js';
import type { Block } from '../tree/statements.js';
import { urlOf } from '../urls.js';
import { analyseBrowserScript } from './script.js';
import { analyseTag } from './tag.js';

const SVG = 'http://www.w3.org/2000/svg';

export function isHtmlElement(page: PageContext, frame: Frame, { namespace, name }: Element): boolean {
  if (namespace === 'xml' && name === 'transformer') return false;
  if (namespace === 'none') return frame.isMarkup || (page.isXhtml && !page.definitions.has(name));
  return namespace === 'native' || namespace === 'xhtml' || namespace === 'xml' || namespace === 'foreign';
}

function analyseAttribute(
  page: PageContext,
  frame: Frame,
  attribute: Attribute,
  isComponent: boolean,
): Block {
  const { value: source, location } = attribute;
  if (isBinding(attribute))
    return analyseBinding(page, frame, { tag: '', entry: undefined, others: 'assigned' }, attribute);
  const name = attribute.namespace === 'foreign' ? attribute.qualifiedName : attribute.name;
  const handler = analyseDomHandler(page, frame, attribute);
  if (handler)
    return name === 'href'
      ? [...handler, { kind: 'html-attribute', location, name, value: literal('#') }]
      : handler;
  if (name === 'id' && isComponent)
    return [{ kind: 'property', location, name, value: textOf(page, frame, source), isTyped: true }];
  const isUrl = /^(?:src|href|poster)$/.test(attribute.name);
  return [{ kind: 'html-attribute', location, name, value: (isUrl ? urlOf : valueOf)(page, frame, source) }];
}

/** An element of the native or XHTML namespace, or of a foreign one such as SVG. */
export function analyseHtmlElement(page: PageContext, frame: Frame, element: Element): Block {
  const { name: tag, namespace } = element;
  const type = attributeOf(element, 'type')?.value.text ?? '';
  if (tag === 'script' && /^$|script|^module$/i.test(type) && !frame.isMarkup) {
    const content = element.children.find((child) => child.kind === 'text')?.value;
    return analyseBrowserScript(page, frame, attributeOf(element, 'src')?.value, content);
  }
  if (tag === 'zkhead') return [];
  const isComponent = namespace === 'xhtml' || (namespace === 'none' && !frame.isMarkup);
  const uri = element.uri || (tag === 'svg' ? SVG : frame.htmlNamespace);
  const isDocumentPart = !uri && !frame.isMarkup && ['html', 'head', 'body'].includes(tag);
  return analyseTag(page, { ...frame, htmlNamespace: tag === 'foreignObject' ? '' : uri }, element, {
    creation: {
      kind: 'html',
      role: isDocumentPart ? 'document' : isComponent ? 'xhtml' : 'native',
      tag,
      uri,
    },
    target: { tag, entry: undefined, others: 'assigned' },
    attributes: element.attributes,
    children: element.children,
    composers: [],
    isOwnEvent: (attribute) => isComponent || isBinding(attribute),
    analyseAttribute: (inner, attribute) => analyseAttribute(page, inner, attribute, isComponent),
  });
}
