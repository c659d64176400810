// Repeated markup that is native throughout becomes one component, cloned from a template.
import type { Attribute, Element, Node } from '../../parser/tree.js';
import type { Location } from '../../diagnostics/source-file.js';
import { CONTROL_ATTRIBUTES } from '../attributes/control.js';
import { annotationsOf, codeOf, placeOf, subjectOf } from '../binding/annotations.js';
import { emitCommands } from '../binding/command.js';
import { isBinding } from '../binding/property.js';
import { bind } from '../binding/variables.js';
import { declare, type Frame, type PageContext } from '../context.js';
import { textOf, valueOf } from '../el/values.js';
import { isSpecial } from '../nodes.js';
import { urlOf } from '../urls.js';
import { objectLiteral, quote } from '../writer.js';

/** Elements that need more than being cloned. */
const SPECIAL_TAG = /^(?:script|style|html|head|body|zkhead|svg|template|select|textarea)$/;
const SPECIAL_ATTRIBUTE = /^(?:on.*|apply|use|fulfill|forward|viewModel|binder|form|children|self)$/;
const POINTER_EVENT = /^on(?:Double|Right)?Click$/;
const SIMPLE_BINDING = /^\s*@(?:load|init)\([^@]*$/;
/** What needs a component of the element's own, or makes a binding conditional. */
const SPECIAL_VALUE = /\b(?:self|componentScope|before|after)\b|^\s*javascript:/i;

function isCommand(attribute: Attribute): boolean {
  return POINTER_EVENT.test(attribute.name) && isBinding(attribute);
}

function isSimple(attribute: Attribute): boolean {
  const { name, namespace, value } = attribute;
  if (namespace !== 'none' || CONTROL_ATTRIBUTES.includes(name)) return false;
  if (isCommand(attribute)) return true;
  if (SPECIAL_ATTRIBUTE.test(name) || (/[$@:]/.test(value.text) && SPECIAL_VALUE.test(value.text)))
    return false;
  return !isBinding(attribute) || SIMPLE_BINDING.test(value.text);
}

function isPlainElement(element: Element): boolean {
  const hasText = element.attributes.some(({ name }) => name === 'textContent');
  return (
    element.namespace === 'native' &&
    !element.uri &&
    !SPECIAL_TAG.test(element.name) &&
    !(hasText && element.children.length > 0)
  );
}

function isPlain(node: Node): boolean {
  if (node.kind === 'text') return !(node.value.text.includes('${') && SPECIAL_VALUE.test(node.value.text));
  return (
    !isSpecial(node) &&
    isPlainElement(node) &&
    node.attributes.every(isSimple) &&
    node.children.every(isPlain)
  );
}

/** Whether an element's content can come from a template. */
export function isNativeTree(page: PageContext, frame: Frame, element: Element): boolean {
  return (
    !frame.isCertain &&
    !frame.isMarkup &&
    !page.module.options.forTypes &&
    isPlainElement(element) &&
    !element.attributes.some(({ name }) => /^(?:apply|fulfill|children)$/.test(name)) &&
    element.children.some((child) => child.kind === 'element') &&
    element.children.every(isPlain)
  );
}

/** Writes a tree's shape, and the statements that fill it. */
class TreeWriter {
  #slots = 0;
  readonly #parts: Element[] = [];

  constructor(
    private readonly page: PageContext,
    private readonly frame: Frame,
  ) {}

  shapeOf(element: Element, attributes: readonly Attribute[]): string {
    const entries = attributes
      .filter((attribute) => !isCommand(attribute))
      .map(
        (attribute) =>
          [attribute.name === 'sclass' ? 'class' : attribute.name, this.#attribute(attribute)] as const,
      );
    if (attributes.some(isCommand)) entries.push(['#part', String(this.#parts.push(element) - 1)]);
    const children = element.children.map((child) =>
      child.kind === 'element'
        ? this.shapeOf(child, child.attributes)
        : this.#content(
            child.value.text.includes('${'),
            textOf(this.page, this.frame, child.value),
            child.value.at(),
          ),
    );
    return `[${[quote(element.name), objectLiteral(entries), ...children].join(', ')}]`;
  }

  emitCommands(): void {
    const { page, frame } = this;
    if (!this.#parts.length) return;
    let inner = frame;
    const variables = this.#parts.map(({ name }) => {
      const [variable, declared] = declare(page, inner, name);
      inner = declared;
      return variable;
    });
    page.out.block(`${frame.parent}.withParts(([${variables.join(', ')}]) => {`, () => {
      this.#parts.forEach(({ attributes }, index) => {
        for (const attribute of attributes.filter(isCommand))
          emitCommands(page, { ...inner, parent: variables[index] }, attribute);
      });
    });
  }

  #attribute(attribute: Attribute): string {
    const { page, frame } = this;
    const { name, value, location } = attribute;
    if (isBinding(attribute)) return this.#binding(attribute);
    // A URL is resolved against the page that is being shown.
    if (/^(?:src|href|action|formaction|poster|data)$/i.test(name))
      return this.#content(true, urlOf(page, frame, value), location);
    return this.#content(value.text.includes('${'), valueOf(page, frame, value).code, location);
  }

  #content(isSlot: boolean, code: string, location: Location): string {
    if (!isSlot) return code;
    const { page, frame } = this;
    page.out.line(`${page.module.mark(location)}${frame.parent}.fill(${this.#slots}, ${code});`);
    return String(this.#slots++);
  }

  #binding(attribute: Attribute): string {
    const { page, frame } = this;
    for (const annotation of annotationsOf(page, frame, attribute, ['load', 'init'])) {
      const subject = subjectOf(page, annotation);
      if (!subject) continue;
      const read = `() => ${codeOf(page, frame, annotation, subject)}`;
      const args = ['scope', frame.parent, this.#slots, placeOf(page, annotation), read];
      const helper = bind(page, annotation.name === 'init' ? 'initSlot' : 'loadSlot');
      page.out.line(
        `${page.module.mark(annotation.source.at(annotation.start))}${helper}(${args.join(', ')});`,
      );
    }
    return String(this.#slots++);
  }
}

/** Emits what fills the tree in `frame.parent`, and declares its template under the name `template`. */
export function emitTreeContent(page: PageContext, frame: Frame, element: Element, template: string): void {
  const writer = new TreeWriter(page, frame);
  page.module.hoist(
    `const ${template} = new ${page.helper('NativeTemplate')}(${writer.shapeOf(element, [])});`,
  );
  writer.emitCommands();
}
