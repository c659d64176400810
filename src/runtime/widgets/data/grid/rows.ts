import { h, place } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { isLine, visibleRows } from '../source/row-source.js';
import type { Grid } from './grid.js';
import type { Group } from './group.js';

/** The rows of a grid. */
export class Rows extends HtmlBasedComponent {
  static override tag = 'rows';
  static override childTags = ['row', 'group', 'groupfoot'];
  static override parentTags = ['grid'];

  get grid(): Grid | null {
    return this.parent as Grid | null;
  }

  get groups(): Group[] {
    return this.children.filter((child): child is Group => child.tag === 'group');
  }

  get groupCount(): number {
    return this.groups.length;
  }

  hasGroup(): boolean {
    return this.groupCount > 0;
  }

  get visibleItemCount(): number {
    return this.grid?.source.count ?? visibleRows(this.children.filter(isLine)).length;
  }

  /** @internal The element, holding those of the rows that the grid shows. */
  drawWith(rows: HTMLElement[]): HTMLElement {
    const element = this.drawElement();
    place(element, rows);
    return element;
  }

  protected override childrenChanged(): void {
    this.grid?.rowsChanged();
  }

  protected override createElement(): HTMLElement {
    return h('tbody');
  }

  protected override placeChildren(): void {}
}
