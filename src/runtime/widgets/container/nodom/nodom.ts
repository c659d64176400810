import { Component } from '../../../core/component.js';
import { h } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';

/** A parent without a box of its own: a place for a composer or a view model. */
export class NoDOM extends withProperties(Component, {
  visible: prop.flag(true, (element, value) => (element.hidden = !value)),
}) {
  static override tag = 'nodom';

  protected override createElement(): HTMLElement {
    const element = h('div');
    element.style.display = 'contents';
    return element;
  }
}
