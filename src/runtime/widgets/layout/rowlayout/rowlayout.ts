import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import styles from './rowlayout.css.js';

/** Reads `1/3`, `33.3%` or `0.333`. */
function toRatio(text: string): number {
  const [numerator, denominator = text.endsWith('%') ? 100 : 1] = text
    .split('/')
    .map((part) => parseFloat(part));
  return numerator / denominator || 0;
}

/** A row of equal columns, of which each child spans some. */
export class Rowlayout extends withProperties(HtmlBasedComponent, {
  ncols: prop.integer(12),
  /** The gap as a part of a column's width: `1/3`, `33.3%` or `0.333`. */
  spacing: prop.text('1/3'),
}) {
  static override tag = 'rowlayout';
  static override childTags = ['rowchildren'];
  static override styles = [styles];

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const count = Math.max(1, this.ncols);
    const ratio = toRatio(this.spacing);
    const column = 100 / (count + (count - 1) * ratio);
    // Rounded down, so that a full row never wraps.
    element.style.setProperty('--z-column', `${column - 0.001}%`);
    element.style.setProperty('--z-gutter', `${column * ratio}%`);
  }
}

/** A child of a rowlayout. */
export class Rowchildren extends withProperties(HtmlBasedComponent, {
  colspan: prop.integer(1),
  /** The number of columns to leave empty before it. */
  offset: prop.integer(),
}) {
  static override tag = 'rowchildren';
  static override parentTags = ['rowlayout'];

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    element.style.setProperty('--z-span', `${this.colspan}`);
    element.style.setProperty('--z-offset', `${this.offset}`);
  }
}
