import { h } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';

/** A plain inline container. */
export class Span extends HtmlBasedComponent {
  static override tag = 'span';

  protected override createElement(): HTMLElement {
    return h('span');
  }
}
