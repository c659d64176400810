import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { addStyles } from '../../../core/styles.js';
import type { CellVisitor } from '../mesh/column-layout.js';
import type { MeshView } from '../mesh/mesh-view.js';
import type { Mesh } from '../mesh/mesh.js';
import { meshOf } from '../mesh/parts.js';
import type { Line } from '../source/row-source.js';
import styles from './frozen.css.js';

/** Keeps some columns or rows in place while the others scroll. */
export class Frozen extends withProperties(HtmlBasedComponent, {
  /** How many columns stay at the start. */
  columns: prop.integer(),
  /** How many columns stay at the end. */
  rightColumns: prop.integer(),
  /** How many rows stay at the top. */
  rows: prop.integer(),
  /** How many of the other columns are scrolled out of view. */
  start: prop.integer(),
}) {
  static override tag = 'frozen';
  static override events = ['onScrollPos'];
  static override childTags = [];
  static override parentTags = ['grid', 'listbox', 'tree'];

  #view: MeshView | undefined;
  #shownStart = 0;
  /** Where each column starts, and after them where the last ends. */
  #edges: number[] = [0];

  /** @internal The rows that stay, which are drawn however far a long model has scrolled. */
  rowsOf({ range: [first, last], source }: Mesh): (Line | null)[] {
    return Array.from({ length: Math.min(this.rows, last - first) }, (_, index) =>
      source.rowAt(first + index),
    );
  }

  /** @internal How much of the view the frozen rows take above a row. */
  heightOver(element: HTMLElement): number {
    const { shown, range } = meshOf(this)!;
    const frozen = shown.filter(({ line }) => line < range[0] + this.rows).map(({ row }) => row.element);
    const index = frozen.indexOf(element);
    return frozen
      .slice(0, index < 0 ? undefined : index)
      .reduce((sum, row) => sum + (row?.offsetHeight ?? 0), 0);
  }

  /** @internal Gives what pins the cells of the frozen columns and rows. */
  prepare(view: MeshView): CellVisitor {
    if (view !== this.#view) this.#watch(view);
    this.#measure(view);
    const count = this.#edges.length - 1;
    const tops = new Map<Element | null, string>();
    let top = view.head.offsetHeight;
    for (const { row, line } of view.mesh.shown) {
      if (line >= view.mesh.range[0] + this.rows || !row.element) break;
      tops.set(row.element.localName === 'tbody' ? row.element.firstElementChild : row.element, `${top}px`);
      top += row.element.offsetHeight;
    }
    return (cell, start, end) => {
      const side =
        end <= this.columns ? 'start' : start >= count - this.rightColumns && start < count ? 'end' : '';
      if (cell.parentElement!.hasAttribute('data-fill'))
        cell.toggleAttribute('data-pinned', !side && start < this.columns);
      const rowTop = tops.get(cell.parentElement) ?? '';
      if (!side && !rowTop && !cell.dataset.frozen) return;
      const isEdge = side === 'start' ? end === this.columns : start === count - this.rightColumns;
      const words = [side, side && isEdge && 'edge', rowTop && 'top'].filter(Boolean).join(' ');
      if (words) cell.dataset.frozen = words;
      else delete cell.dataset.frozen;
      cell.style.top = rowTop;
      cell.style.insetInlineStart = side === 'start' ? `var(--z-edge-${start})` : '';
      cell.style.insetInlineEnd =
        side === 'end' ? `calc(var(--z-edge-${count}) - var(--z-edge-${Math.min(end, count)}))` : '';
    };
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    meshOf(this)?.redraw();
    if (name === 'rows') meshOf(this)?.requestRefresh();
  }

  #watch(view: MeshView): void {
    const { scroller, table, mesh } = view;
    const observer = new ResizeObserver(() => this.#measure(view));
    addStyles(styles);
    this.#view = view;
    this.#shownStart = 0;
    observer.observe(table);
    mesh.onUndraw(() => observer.disconnect());
    scroller.addEventListener('scroll', () => {
      const left = Math.abs(scroller.scrollLeft) + this.#edges[this.columns] + 1;
      const start = Math.max(0, this.#edges.findLastIndex((edge) => edge <= left) - this.columns);
      if (start === this.start) return;
      this.start = this.#shownStart = start;
      fire(new Event('onScrollPos', this, { left: scroller.scrollLeft }));
    });
  }

  #measure({ mesh, table, scroller }: MeshView): void {
    const columns = [...table.firstElementChild!.children];
    const edges = (this.#edges = [0]);
    for (const { visible } of mesh.headers)
      edges.push(edges.at(-1)! + ((visible && columns.shift()?.getBoundingClientRect().width) || 0));
    edges.forEach((edge, index) => table.style.setProperty(`--z-edge-${index}`, `${edge}px`));
    if (this.start === this.#shownStart || !edges.at(-1)) return;
    this.#shownStart = this.start;
    const distance = (edges[this.columns + this.start] ?? edges.at(-1)) - edges[this.columns];
    scroller.scrollLeft = scroller.matches(':dir(rtl)') ? -distance : distance;
  }
}
