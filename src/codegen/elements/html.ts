import { attributeOf, type Attribute, type Element } from '../../parser/tree.js';
import { isEventName, emitDomHandler } from '../attributes/listener.js';
import { emitBinding, isBinding } from '../binding/property.js';
import type { Frame, PageContext } from '../context.js';
import { valueOf } from '../el/values.js';
import { urlOf } from '../urls.js';
import { quote } from '../writer.js';
import { emitBody } from './body.js';
import { emitTreeContent, isNativeTree } from './native-tree.js';
import { emitScriptComponent } from './script.js';

const SVG = 'http://www.w3.org/2000/svg';
/** In `Frame.variables`, the namespace that the HTML parser would give elements here. */
const NAMESPACE = '#namespace';

export function isHtmlElement(page: PageContext, frame: Frame, { namespace, name }: Element): boolean {
  if (namespace === 'xml' && name === 'transformer') return false;
  if (namespace === 'none') return frame.isMarkup || (page.isXhtml && !page.definitions.has(name));
  return namespace === 'native' || namespace === 'xhtml' || namespace === 'xml' || namespace === 'foreign';
}

function emitAttribute(page: PageContext, frame: Frame, attribute: Attribute, isComponent: boolean): void {
  const { name, qualifiedName, value, location, namespace } = attribute;
  if (isBinding(attribute))
    return emitBinding(page, frame, { tag: '', entry: undefined, others: 'assigned' }, attribute);
  if (emitDomHandler(page, frame, attribute)) {
    if (name === 'href') page.out.line(`${frame.parent}.setDynamicProperty('href', '#');`);
    return;
  }
  const code =
    name === 'src' || name === 'href' ? urlOf(page, frame, value) : valueOf(page, frame, value).code;
  const statement =
    name === 'id' && isComponent
      ? `id = String(${code})`
      : `setDynamicProperty(${quote(namespace === 'foreign' ? qualifiedName : name)}, ${code})`;
  page.out.line(`${page.module.mark(location)}${frame.parent}.${statement};`);
}

/** An element of the native or XHTML namespace, or of a foreign one such as SVG. */
export function emitHtmlElement(page: PageContext, frame: Frame, element: Element): void {
  const { name, namespace } = element;
  const type = attributeOf(element, 'type')?.value.text ?? '';
  if (name === 'script' && /^$|script|^module$/i.test(type) && !frame.isMarkup) {
    return emitScriptComponent(
      page,
      frame,
      attributeOf(element, 'src')?.value,
      element.children.find((child) => child.kind === 'text')?.value,
    );
  }
  if (name === 'zkhead') return;
  const isComponent = namespace === 'xhtml' || (namespace === 'none' && !frame.isMarkup);
  const uri = element.uri || (name === 'svg' ? SVG : (frame.variables.get(NAMESPACE) ?? ''));
  const isDocumentPart = !uri && !frame.isMarkup && ['html', 'head', 'body'].includes(name);
  const template =
    !uri &&
    isNativeTree(page, frame, element) &&
    page.module.topLevelName(`${name.replace(/\W/g, '')}Template`);
  const plainClass = isDocumentPart ? 'DocumentPart' : isComponent ? 'XhtmlElement' : 'NativeElement';
  const className = page.helper(template ? 'NativeTree' : plainClass);
  const variables = uri
    ? new Map(frame.variables).set(NAMESPACE, name === 'foreignObject' ? '' : uri)
    : frame.variables;
  emitBody(page, { ...frame, variables }, element, {
    creation: `new ${className}(${template || [name, uri].filter(Boolean).map(quote).join(', ')})`,
    ...(template && { children: [], last: (inner) => emitTreeContent(page, inner, element, template) }),
    typeName: isComponent ? className : undefined,
    target: { tag: name, entry: undefined, others: 'assigned' },
    attributes: element.attributes,
    composers: [],
    isHtml: true,
    isOwn: (attribute) => isComponent || !isEventName(attribute.name) || isBinding(attribute),
    emitProperty: (inner, attribute) => emitAttribute(page, inner, attribute, isComponent),
  });
}
