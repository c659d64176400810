import { h, setAttribute } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import { AlignedCell, TableRow } from '../mesh/parts.js';
import styles from './header.css.js';

/** A further row of headers, above or below those of the columns. */
export class Auxhead extends TableRow {
  static override tag = 'auxhead';
  static override childTags = ['auxheader'];
  static override parentTags = ['grid', 'listbox', 'tree'];

  override get section(): 'head' {
    return 'head';
  }
}

/** A header that may span columns and rows. */
export class Auxheader extends withProperties(AlignedCell, {
  colspan: prop.integer(1),
  rowspan: prop.integer(1),
}) {
  static override tag = 'auxheader';
  static override parentTags = ['auxhead'];
  static override styles = [styles];

  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }

  protected override createElement(): HTMLElement {
    return h('th', '', this.createContent());
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    // The row of columns has a header for every column, so a span ends above it.
    const heads = this.parent?.parent?.children ?? [];
    const below = heads.slice(heads.indexOf(this.parent!));
    const room = below.findIndex((head) => head.tag !== 'auxhead');
    const span = room < 0 ? this.rowspan : Math.min(this.rowspan, room);
    setAttribute(element, 'rowspan', span > 1 && span);
  }
}
