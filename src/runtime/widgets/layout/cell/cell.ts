import { h, setAttribute } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import styles from './cell.css.js';

/** A cell of a grid's row or of a box, with its own alignment and span. */
export class Cell extends withProperties(HtmlBasedComponent, {
  align: prop.text('', (element, value) => setAttribute(element, 'align', value)),
  valign: prop.text('', (element, value) => setAttribute(element, 'data-valign', value)),
  colspan: prop.integer(1, (element, value) => setAttribute(element, 'colspan', value)),
  rowspan: prop.integer(1, (element, value) => setAttribute(element, 'rowspan', value)),
}) {
  static override tag = 'cell';
  static override styles = [styles];

  protected override createElement(): HTMLElement {
    return h(this.parent?.tag.endsWith('box') ? 'div' : 'td');
  }
}
