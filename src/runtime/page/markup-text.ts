import type { Component } from '../core/component.js';
import { NativeText, NativeElement } from '../widgets/native/native.js';
import { escapeXML } from './expressions/escape-xml.js';
import type { Scope } from './scope.js';

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

function serialize(component: Component): string {
  if (component instanceof NativeText) return escapeXML(component.value);
  if (!(component instanceof NativeElement)) return '';
  const attributes = [...component.dynamicProperties].map(
    ([name, value]) => ` ${name}="${escapeXML(value)}"`,
  );
  const start = `<${component.tag}${attributes.join('')}>`;
  return VOID.test(component.tag)
    ? start
    : `${start}${component.children.map(serialize).join('')}</${component.tag}>`;
}

/** Markup that is written as the value of a property, as text. Values from EL stay text within it. */
export function markupText(scope: Scope, content: (scope: Scope, holder: Component) => void): string {
  const holder = new NativeElement('div');
  content(scope.derive({ around: undefined }), holder);
  return holder.children.map(serialize).join('');
}
