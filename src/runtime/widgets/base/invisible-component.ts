import { Component } from '../../core/component.js';
import { h } from '../../core/dom.js';

/** The base of components that act but show nothing, such as a timer. */
export class InvisibleComponent extends Component {
  static override childTags: readonly string[] = [];

  protected override createElement(): HTMLElement {
    const element = h('span', `z-${this.tag}`);
    element.hidden = true;
    return element;
  }
}
