import { afterDraw } from '../../../core/batch.js';
import type { Component } from '../../../core/component.js';
import { h, setAttribute } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import type { Mesh } from '../mesh/mesh.js';
import { AlignedCell, meshOf, TableRow } from '../mesh/parts.js';
import styles from './header.css.js';

/** A further row of headers, above or below those of the columns. */
export class Auxhead extends TableRow {
  static override tag = 'auxhead';
  static override childTags = ['auxheader'];
  static override parentTags = ['grid', 'listbox', 'tree'];

  /** @internal */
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
    const mesh = meshOf(this);
    if (!mesh) return;
    const { rows, covered } = spansIn(mesh);
    const span = rows.get(this) ?? 1;
    setAttribute(element, 'rowspan', span > 1 && span);
    afterDraw(() => {
      for (const header of mesh.headers) header.element?.toggleAttribute('data-covered', covered.has(header));
    });
  }
}

/**
 * How many rows each auxheader takes. The row of columns has a header for every column,
 * so a span enters it only over blank ones, which it covers.
 */
function spansIn({ heads, head, headers }: Mesh): { rows: Map<Component, number>; covered: Set<Component> } {
  const headIndex = head ? heads.indexOf(head) : -1;
  const rows = new Map<Component, number>();
  const covered = new Set<Component>();
  /** For each column, the row after the last that a cell from above reaches. */
  const reach: number[] = [];
  heads.forEach((row, index) => {
    let column = 0;
    for (const cell of row === head ? [] : (row.children as Auxheader[]).filter(({ visible }) => visible)) {
      while (reach[column] > index) column++;
      const under = headers.slice(column, column + cell.colspan);
      const enters = index < headIndex && index + cell.rowspan > headIndex;
      const covers = enters && !head!.sizable && under.every((header) => header.isBlank);
      const span = enters && !covers ? headIndex - index : cell.rowspan;
      rows.set(cell, span);
      if (covers) for (const header of under) covered.add(header);
      for (const end = column + cell.colspan; column < end; column++) reach[column] = index + span;
    }
  });
  return { rows, covered };
}
