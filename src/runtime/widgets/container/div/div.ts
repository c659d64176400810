import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { setAttribute } from '../../../core/dom.js';

/** A plain block. */
export class Div extends withProperties(HtmlBasedComponent, {
  /** `left`, `center`, `right` or `justify`. It aligns blocks as well as text. */
  align: prop.text('', (element, value) => setAttribute(element, 'align', value)),
}) {
  static override tag = 'div';
}
