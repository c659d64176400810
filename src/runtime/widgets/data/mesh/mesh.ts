import type { Component } from '../../../core/component.js';
import { Event } from '../../../core/event.js';
import { fire, post } from '../../../core/execution.js';
import { ListDataEvent } from '../../../model/list-data-event.js';
import type { Pageable } from '../../../model/list-model.js';
import type { Renderer } from '../../../model/renderer.js';
import { hold, keyOf } from '../source/row-slots.js';
import { isLine, MOST_DRAWN_WHOLE, StaticRows, visibleRows } from '../source/row-source.js';
import type { Line, RowKind, RowSource, ShownRow } from '../source/row-source.js';
import { MeshElement } from './mesh-element.js';
import { MeshView } from './mesh-view.js';

/** How many rows are built before it is known how many fit. */
const FIRST_WINDOW = 40;

/** What grid, listbox and tree share: a source of rows, of which those on the page and in view are shown. */
export class Mesh extends MeshElement {
  /** @internal */
  source: RowSource = new StaticRows(() => this.collectRows());
  /** @internal */
  view: MeshView | undefined;
  /** @internal The rows to draw. */
  shown: ShownRow[] = [];
  /** @internal The first line of the page, and the one after its last. */
  range: readonly [start: number, end: number] = [0, 0];
  /** @internal The lines in view, where not all of the page are drawn. */
  window = { start: 0, length: FIRST_WINDOW };
  /** @internal The line to scroll to, once it is drawn. */
  wanted: { line: number; isByUser: boolean } | undefined;
  /** @internal The model. */
  data: object | null = null;
  #isStale = false;
  #hasNews = false;
  #stopListening: (() => void)[] = [];

  constructor() {
    super();
    this.whileAttached(() => {
      this.source.reset();
      this.#listen();
      return () => this.#unlisten();
    });
  }

  /** @internal Whether only the rows in view are built. */
  get isVirtual(): boolean {
    return !!this.data && this.range[1] - this.range[0] > MOST_DRAWN_WHOLE;
  }

  /** @internal The parent of the rows. */
  get rowParent(): Component {
    return this;
  }

  /** @internal */
  get renderer(): Renderer<never> | null {
    return null;
  }

  /** @internal An empty row, for a renderer. */
  createRow(_kind: RowKind): Line {
    throw new TypeError(`<${this.tag}> has no rows`);
  }

  /** @internal Gives an empty row a text. */
  labelRow(row: Line, label: string): void {
    Object.assign(row, { label });
  }

  /** @internal The rows that exist, hidden ones too. */
  get builtRows(): Line[] {
    return this.rowParent.children.filter(isLine);
  }

  /** Builds the rows of all elements of the model, and keeps them. */
  renderAll(): void {
    if (this.data) for (let line = 0; line < this.source.count; line++) hold(this.source.rowAt(line));
  }

  /** Scrolls to the row at an index, and turns to its page. */
  scrollToIndex(index: number): void {
    this.reveal(index, false);
  }

  /** @internal With `isByUser`, the page around the component may scroll too. */
  reveal(line: number, isByUser: boolean): void {
    if (!(line >= 0 && line < this.source.count)) return;
    const { paging } = this.pager;
    if (paging) {
      this.pager.range();
      const page = Math.floor(line / paging.pageSize);
      if (isByUser) paging.turnTo(page);
      else paging.activePage = page;
    }
    this.wanted = { line, isByUser };
    this.requestRefresh();
  }

  /** @internal Has the rows worked out later in this turn, when templates and other changes have arrived too. */
  override requestRefresh(): void {
    if (this.#isStale) return;
    this.#isStale = true;
    post(() => {
      this.#isStale = false;
      if (this.page) this.refresh();
    });
  }

  /** @internal A row was added, removed, hidden, opened or closed. */
  rowsChanged(): void {
    if (!this.data) this.source.reset();
    this.requestRefresh();
  }

  /** @internal */
  modelDataChanged(type: number): void {
    this.#hasNews = true;
    this.requestRefresh();
    this.head?.followModelOrder(type !== ListDataEvent.STRUCTURE_CHANGED && 'change');
  }

  /** @internal The selection changed, or how far loading has come. */
  modelStateChanged(_type: number): void {
    this.requestRefresh();
  }

  /** @internal Has the rows and their cells drawn again. */
  override redrawRows(): void {
    const redraw = (part: Component, depth: number): void => {
      if (!part.element) return;
      part.redraw();
      part.redrawChildren();
      if (depth) for (const child of part.children) redraw(child, depth - 1);
    };
    for (const { row } of this.shown) redraw(row, 2);
    for (const header of this.headers) header.redraw();
  }

  /** @internal Shows another model, or the same one anew. */
  protected useModel(model: object | null, source: RowSource | null): void {
    if (!model && !this.data) return;
    this.#unlisten();
    this.source.reset();
    for (const row of this.builtRows) row.detach();
    if (this.data && model !== this.data) this.head?.forgetOrder();
    this.data = model;
    this.source = source ?? new StaticRows(() => this.collectRows());
    if (this.page) this.#listen();
  }

  /** Renders the rows of the model anew. */
  protected renderAgain(): void {
    this.source.reset();
    this.#hasNews = !!this.data;
    this.requestRefresh();
  }

  protected override turnToRow(row: Component): void {
    this.reveal(this.source.lineOf(keyOf(row)), false);
  }

  /** @internal The lines, where there is no model. */
  protected collectRows(): Line[] {
    return visibleRows(this.builtRows);
  }

  protected refresh(): void {
    this.pager.applySettings();
    const [first, last] = this.pager.range();
    const { window, wanted } = this;
    if (first !== this.range[0]) {
      window.start = first;
      this.#hasNews ||= !!this.data;
      this.view?.scrollToTop();
    }
    this.range = [first, last];
    if (wanted && (wanted.line < window.start || wanted.line >= window.start + window.length))
      window.start = wanted.line - (window.length >> 1);
    window.start = Math.max(first, Math.min(window.start, last - window.length));
    const [start, end] = this.isVirtual
      ? [window.start, Math.min(last, window.start + window.length)]
      : this.range;
    const pinned = this.isVirtual ? [this.view?.focusedRow, ...(this.frozen?.rowsOf(this) ?? [])] : [];
    this.shown = this.source
      .show(
        start,
        end,
        pinned.filter((row) => !!row),
      )
      .filter(({ line }) => line >= first && line <= Math.max(first, last - 1));
    if (!this.shown.some(({ line }) => line === wanted?.line)) this.wanted = undefined;
    this.redraw();
    if (this.#hasNews) post(() => fire(new Event('onAfterRender', this)));
    this.#hasNews = false;
  }

  protected override childrenChanged(): void {
    super.childrenChanged();
    this.rowsChanged();
  }

  protected override createElement(): HTMLElement {
    const view = (this.view = new MeshView(this));
    this.onUndraw(() => {
      view.release();
      this.view = undefined;
    });
    return view.root;
  }

  /** @internal The sections of the table that hold the elements of the rows. */
  drawBody(rows: HTMLElement[]): HTMLElement[] {
    return rows;
  }

  /** @internal Called when the table and its rows are drawn. */
  decorate(_table: HTMLTableElement): void {}

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    this.view?.update();
  }

  /** `updateElement` places the children, each in its part of the table. */
  protected override placeChildren(): void {}

  #listen(): void {
    const { data } = this;
    const stop = this.source.listen?.();
    if (stop) this.#stopListening.push(stop);
    if (data && 'addPagingEventListener' in data)
      this.#stopListening.push(this.pager.follow(data as Pageable));
    if (data) post(() => this.data === data && this.head?.followModelOrder('model'));
    this.#hasNews = !!data;
    this.requestRefresh();
  }

  #unlisten(): void {
    for (const stop of this.#stopListening.splice(0)) stop();
  }
}
