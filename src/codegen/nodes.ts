import type { Element, Node } from '../parser/tree.js';
import { underControl } from './attributes/control.js';
import { emitRepeated, repeatedVariable } from './binding/older-syntax.js';
import type { Frame, PageContext } from './context.js';
import { emitComponent } from './elements/component.js';
import { emitCustomAttributes } from './elements/custom-attributes.js';
import { emitHtmlElement, isHtmlElement } from './elements/html.js';
import { emitShadow, isShadow } from './elements/shadow.js';
import { emitTemplate } from './elements/template.js';
import { emitText } from './elements/text.js';
import { emitZk } from './elements/zk.js';
import { emitZscript } from './elements/zscript.js';

type Emitter = (page: PageContext, frame: Frame, element: Element) => void;

/** The elements that are part of the language, not components. */
export const SPECIAL_ELEMENTS = ['zk', 'zscript', 'custom-attributes', 'variables', 'template', 'attribute'];

export function isSpecial(node: Node, name?: string): boolean {
  if (node.kind !== 'element' || !(name ? node.name === name : SPECIAL_ELEMENTS.includes(node.name)))
    return false;
  // An unprefixed `<zk>` is itself under any default namespace, but HTML has a `<template>` of its own.
  const isHtmlTemplate = node.name === 'template' && !node.attributes.some((each) => each.name === 'name');
  return (
    ['none', 'zk', 'zul'].includes(node.namespace) || (node.name === node.qualifiedName && !isHtmlTemplate)
  );
}

function misplacedAttribute(page: PageContext, _frame: Frame, { location }: Element): void {
  page.reporter.report('misplaced-element', location, {
    element: '<attribute>',
    place: 'directly inside a component',
  });
}

function emitterFor(page: PageContext, frame: Frame, element: Element): Emitter {
  if (!isSpecial(element)) {
    if (isShadow(page, element)) return emitShadow;
    return isHtmlElement(page, frame, element) ? emitHtmlElement : emitComponent;
  }
  const emitters: Record<string, Emitter> = {
    zk: emitZk,
    zscript: emitZscript,
    template: emitTemplate,
    attribute: misplacedAttribute,
  };
  return emitters[element.name] ?? emitCustomAttributes;
}

export function emitElement(page: PageContext, frame: Frame, element: Element): void {
  if (repeatedVariable(element) && !page.repeated.has(element)) return emitRepeated(page, frame, element);
  underControl(page, frame, element, (inner) => emitterFor(page, frame, element)(page, inner, element));
}

/** Emits the children of an element. Templates go first, so that what is before them can use them. */
export function emitNodes(page: PageContext, frame: Frame, nodes: readonly Node[]): void {
  const isHoisted = (node: Node): boolean =>
    node.kind === 'element' &&
    isSpecial(node, 'template') &&
    node.attributes.every((each) => !each.value.text.includes('${'));
  for (const node of nodes) if (node.kind === 'element' && isHoisted(node)) emitElement(page, frame, node);
  for (const node of nodes) {
    if (node.kind === 'text') emitText(page, frame, node.value);
    else if (!isHoisted(node)) emitElement(page, frame, node);
  }
}
