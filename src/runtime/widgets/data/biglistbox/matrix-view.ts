import { afterDraw } from '../../../core/batch.js';
import { h, place, setAttribute } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { clamp, followPointer } from '../../../floating/drag.js';
import { idOf } from '../../base/element-id.js';
import type { Biglistbox } from './biglistbox.js';
import { CellClickEvent, ScrollEventExt, SortEventExt } from './events.js';
import { MatrixCells } from './matrix-cells.js';

const MOST_PIXELS = 15_000_000;

/** The rows or the columns: the scroll position stands for the first of them in view. */
class Axis {
  first = 0;
  /** How many fit, and how many there are. */
  fit = 0;
  count = 0;
  /** The size of one, in pixels. */
  size = 1;

  get last(): number {
    return Math.max(0, this.count - this.fit);
  }

  /** How far it scrolls. */
  get travel(): number {
    return Math.min(this.last * this.size, MOST_PIXELS);
  }

  get offset(): number {
    return this.last && (this.first / this.last) * this.travel;
  }

  /** A pixel may stand for many, so a position that agrees with `first` leaves it alone. */
  follow(offset: number): boolean {
    const old = this.first;
    if (Math.abs(offset - this.offset) > 1)
      this.first = clamp(Math.round((offset / this.travel || 0) * this.last), 0, this.last);
    return this.first !== old;
  }

  reveal(index: number): void {
    this.first = clamp(clamp(this.first, index - this.fit + 1, index), 0, this.last);
  }

  inView(extra: number): number[] {
    return Array.from(
      { length: Math.min(this.fit + extra, this.count - this.first) },
      (_, index) => this.first + index,
    );
  }
}

/** The elements of a biglistbox: a sheet of cells that stays in place over an empty area that scrolls. */
export class MatrixView {
  readonly cells: MatrixCells;
  readonly #sheet = h('div', 'z-biglistbox-sheet');
  readonly #area = h('div', 'z-biglistbox-area', this.#sheet);
  readonly scroller = h('div', 'z-biglistbox-body', this.#area);
  readonly #probe = h('div', 'z-biglistbox-probe');
  readonly #edge = h('div', 'z-biglistbox-edge');
  readonly root = h('div', '', this.scroller, this.#edge, this.#probe);
  readonly #observer = new ResizeObserver(() => this.#measure());
  readonly #rows = new Axis();
  readonly #columns = new Axis();
  #column = 0;

  constructor(private readonly box: Biglistbox) {
    const { scroller } = this;
    this.cells = new MatrixCells(box);
    Object.assign(scroller, { role: 'grid', tabIndex: 0 });
    scroller.onscroll = () =>
      this.#report(
        this.#columns.follow(Math.abs(scroller.scrollLeft)),
        this.#rows.follow(scroller.scrollTop),
      );
    scroller.addEventListener('click', (event) => this.#click(event));
    scroller.addEventListener('keydown', (event) => event.target === scroller && this.#press(event));
    this.#edge.onpointerdown = (press) => this.#dragEdge(press);
    this.#observer.observe(scroller);
    this.#observer.observe(this.#probe);
  }

  release(): void {
    this.#observer.disconnect();
    this.cells.sweep();
  }

  update(): void {
    const { box, root, scroller } = this;
    const heads = box.sizeOf('HeadSize');
    const columnCount = box.sizeOf('ColumnSize');
    const frozen = Math.min(box.frozenCols, columnCount);
    const [rows, columns] = [this.#rows, this.#columns];
    root.style.setProperty('--z-column', box.colWidth || '60px');
    root.style.setProperty('--z-row', box.rowHeight || '32px');
    root.style.setProperty('--z-frozen', `${frozen}`);
    this.#edge.hidden = !frozen;
    this.#edge.classList.toggle('z-biglistbox-edge-fixed', box.fixFrozenCols);
    const fills = box.autoRows && (box.height || box.vflex);
    this.#sheet.style.height = fills
      ? `${scroller.clientHeight}px`
      : `calc(${heads + Math.min(box.rows, box.sizeOf('Size'))} * var(--z-row))`;
    this.#sheet.style.width = box.autoCols
      ? `${scroller.clientWidth}px`
      : `calc(${box.cols} * var(--z-column))`;
    rows.count = box.sizeOf('Size');
    columns.count = columnCount - frozen;
    const fitRows = fills ? Math.floor(scroller.clientHeight / rows.size) - heads : box.rows;
    const fitColumns = box.autoCols ? Math.floor(scroller.clientWidth / columns.size) : box.cols;
    if (rows.size === 1) return afterDraw(() => this.#measure());
    if (rows.fit && rows.fit !== Math.max(1, fitRows)) fire(new Event('onAdjustRows', box, fitRows));
    if (columns.fit && columns.fit !== Math.max(1, fitColumns - frozen))
      fire(new Event('onAdjustCols', box, fitColumns));
    rows.fit = Math.max(1, fitRows);
    columns.fit = Math.max(1, fitColumns - frozen);
    for (const axis of [rows, columns]) axis.first = Math.min(axis.first, axis.last);
    this.#area.style.height = `calc(${this.#sheet.style.height} + ${rows.travel}px)`;
    this.#area.style.width = `calc(${this.#sheet.style.width} + ${columns.travel}px)`;
    scroller.style.height = fills
      ? ''
      : `calc(${this.#sheet.style.height} + ${scroller.offsetHeight - scroller.clientHeight}px)`;
    Object.assign(scroller, { ariaRowCount: `${heads + rows.count}`, ariaColCount: `${columnCount}` });

    const shown = [...Array(frozen).keys(), ...columns.inView(1).map((column) => column + frozen)];
    scroller.removeAttribute('aria-activedescendant');
    const headRows = Array.from({ length: heads }, (_, index) => this.#drawRow(true, index, index, shown));
    place(this.#sheet, [
      ...headRows,
      ...rows.inView(1).map((index) => this.#drawRow(false, index, heads + index, shown)),
    ]);
    this.cells.sweep();
  }

  #drawRow(isHead: boolean, index: number, position: number, columns: number[]): HTMLElement {
    const { box } = this;
    const data = isHead ? box.model!.getHeadAt(index) : box.model!.getElementAt(index);
    const isSelected = !isHead && box.isRowSelected(index, data);
    const cells = columns.map((column) => {
      const cell = this.cells.get(isHead, data, index, column);
      const isCurrent = isSelected && column === this.#column;
      const direction = box.sorted?.ascending ? 'ascending' : 'descending';
      setAttribute(cell, 'aria-sort', isHead && box.sorted?.column === column && direction);
      cell.classList.toggle('z-biglistbox-current', isCurrent);
      if (isCurrent) this.scroller.setAttribute('aria-activedescendant', idOf(cell));
      return cell;
    });
    const row = cells.find((cell) => cell.parentElement)?.parentElement ?? h('div');
    const classes = [isSelected && 'z-biglistbox-selected', index % 2 === 1 && box.oddRowSclass];
    row.className = ['z-biglistbox-row', ...(isHead ? ['z-biglistbox-head'] : classes)]
      .filter(Boolean)
      .join(' ');
    Object.assign(row, {
      role: 'row',
      ariaRowIndex: `${position + 1}`,
      ariaSelected: isHead ? null : `${isSelected}`,
    });
    place(row, cells);
    return row;
  }

  #measure(): void {
    const { width, height } = this.#probe.getBoundingClientRect();
    if (!width || height <= 1) return;
    this.#columns.size = width;
    this.#rows.size = height;
    // Changing sizes inside a resize observer is an error.
    requestAnimationFrame(() => this.box.redraw());
  }

  #report(movedX: boolean, movedY: boolean): void {
    const names = [movedX && 'onScrollX', movedY && 'onScrollY', (movedX || movedY) && 'onScroll'];
    for (const name of names)
      if (name) fire(new ScrollEventExt(name, this.box, this.#columns.first, this.#rows.first));
    if (movedX || movedY) this.box.redraw();
  }

  #click(event: MouseEvent): void {
    const { box } = this;
    const cell = (event.target as Element).closest('.z-biglistbox-row > *');
    if (!cell) return;
    const row = Number(cell.parentElement!.ariaRowIndex) - 1 - box.sizeOf('HeadSize');
    this.#column = Number(cell.ariaColIndex) - 1;
    box.redraw();
    if (row < 0) return this.#sort();
    box.choose(row);
    fire(new CellClickEvent('onCellClick', box, this.#column, row).from(event));
  }

  #sort(): void {
    const { box } = this;
    const ascending = box.sorted?.column !== this.#column || !box.sorted.ascending;
    if (box.sortAscending || box.sortDescending)
      fire(new SortEventExt('onSort', box, ascending, this.#column));
  }

  #press(event: KeyboardEvent): void {
    const { box, scroller } = this;
    const [rows, columns] = [this.#rows, this.#columns];
    const forward = scroller.matches(':dir(rtl)') ? -1 : 1;
    const down: Record<string, number | undefined> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: rows.fit,
      PageUp: -rows.fit,
      End: Infinity,
      Home: -Infinity,
    };
    const across = event.key === 'ArrowRight' ? forward : event.key === 'ArrowLeft' ? -forward : 0;
    if (event.key === ' ') this.#sort();
    else if (!rows.count || !(down[event.key] || across)) return;
    event.preventDefault();
    const [oldColumn, oldRow] = [columns.first, rows.first];
    const row = clamp(
      (box.selectedIndex < 0 ? rows.first - 1 : box.selectedIndex) + (down[event.key] ?? 0),
      0,
      rows.count - 1,
    );
    this.#column = clamp(this.#column + across, 0, box.sizeOf('ColumnSize') - 1);
    rows.reveal(row);
    if (this.#column >= box.frozenCols) columns.reveal(this.#column - box.frozenCols);
    scroller.scrollTo(columns.offset * forward, rows.offset);
    box.choose(row);
    box.redraw();
    this.#report(oldColumn !== columns.first, oldRow !== rows.first);
  }

  #dragEdge(press: PointerEvent): void {
    const { box } = this;
    const old = box.frozenCols;
    const step = this.#columns.size * (this.root.matches(':dir(rtl)') ? -1 : 1);
    const most = old + this.#columns.fit - 1;
    followPointer(press, () => ({
      move: (dx) => void (box.frozenCols = clamp(old + Math.round(dx / step), 1, most)),
      end: (isCancelled) => {
        if (isCancelled) box.frozenCols = old;
        else if (box.frozenCols !== old) fire(new Event('onAdjustFrozenCols', box, box.frozenCols));
      },
    }));
  }
}
