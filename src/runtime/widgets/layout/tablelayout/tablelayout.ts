import { h, place, setAttribute } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import styles from './tablelayout.css.js';

/** Fills a table with its children, row by row. */
export class Tablelayout extends withProperties(HtmlBasedComponent, {
  columns: prop.integer(1),
}) {
  static override tag = 'tablelayout';
  static override childTags = ['tablechildren'];
  static override styles = [styles];

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'columns') this.redrawChildren();
  }

  protected override createElement(): HTMLElement {
    return Object.assign(h('table', '', h('tbody')), { role: 'presentation' });
  }

  protected override placeChildren(element: HTMLElement): void {
    const rows: HTMLElement[][] = [];
    /** How many columns of each row are taken, also by cells from above. */
    const taken: number[] = [];
    let row = 0;
    for (const cell of this.children as Tablechildren[]) {
      while (taken[row] && taken[row] + cell.colspan > this.columns) row++;
      (rows[row] ??= []).push(cell.drawElement());
      for (let below = row; below < row + cell.rowspan; below++)
        taken[below] = (taken[below] ?? 0) + cell.colspan;
    }
    const body = element.firstElementChild!;
    const lines = Array.from(taken, (_, index) => body.children[index] ?? h('tr'));
    lines.forEach((line, index) => place(line, rows[index] ?? []));
    place(body, lines);
  }
}

/** A cell of a tablelayout. */
export class Tablechildren extends withProperties(HtmlBasedComponent, {
  colspan: prop.integer(1, (element, value) => setAttribute(element, 'colspan', value)),
  rowspan: prop.integer(1, (element, value) => setAttribute(element, 'rowspan', value)),
}) {
  static override tag = 'tablechildren';
  static override parentTags = ['tablelayout'];

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name.endsWith('span')) this.parent?.redrawChildren();
  }

  protected override createElement(): HTMLElement {
    return h('td');
  }
}
