// Tells the elements of the language from components.
import { attributeOf, type Element, type Node } from '../../parser/tree.js';
import { CONTROL_ATTRIBUTES } from '../attributes/control.js';
import type { PageContext } from '../context.js';

export const SPECIAL_ELEMENTS = ['zk', 'zscript', 'custom-attributes', 'variables', 'template', 'attribute'];

const SHADOW_TAGS = ['apply', 'forEach', 'if', 'choose', 'when', 'otherwise'];

/** The attributes that every shadow element takes. */
export const SHADOW_ATTRIBUTES = ['id', 'dynamicValue', ...CONTROL_ATTRIBUTES];

export function isSpecial(node: Node, name?: string): boolean {
  if (node.kind !== 'element' || !(name ? node.name === name : SPECIAL_ELEMENTS.includes(node.name)))
    return false;
  // An unprefixed `<zk>` is itself under any default namespace, but HTML has a `<template>` of its own.
  const isHtmlTemplate = node.name === 'template' && !node.attributes.some((each) => each.name === 'name');
  return (
    ['none', 'zk', 'zul'].includes(node.namespace) || (node.name === node.qualifiedName && !isHtmlTemplate)
  );
}

export function isShadow(page: PageContext, { name, namespace, qualifiedName }: Element): boolean {
  if (namespace === 'shadow' || page.definitions.get(name)?.templateUri) return true;
  return (
    SHADOW_TAGS.includes(name) &&
    (name === qualifiedName || namespace === 'zul') &&
    !page.definitions.has(name)
  );
}

export function isUnnamedTemplate(node: Node): boolean {
  return node.kind === 'element' && isSpecial(node, 'template') && !attributeOf(node, 'name')?.value.text;
}

/** The content of a shadow element, which may be wrapped in a template of its own. */
export function unwrapped(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => (node.kind === 'element' && isUnnamedTemplate(node) ? node.children : node));
}
