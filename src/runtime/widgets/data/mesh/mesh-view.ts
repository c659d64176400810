import { afterDraw } from '../../../core/batch.js';
import { focusedElement, h, place, setAttribute } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { execute, fire, track } from '../../../core/execution.js';
import { offerRetry, waitFor } from '../../../core/loading.js';
import { dataText } from '../../../messages/english/data.js';
import { loadLanguage } from '../../../messages/messages.js';
import { asLoading } from '../../../model/loading.js';
import { setting } from '../settings.js';
import { hold } from '../source/row-slots.js';
import type { Line, ShownRow } from '../source/row-source.js';
import { alignCells, sizeColumns } from './column-layout.js';
import { FocusKeeper } from './focus-keeper.js';
import type { Mesh } from './mesh.js';
import { childWithTag, meshOf } from './parts.js';
import { createPlaceholders, spreadPlaceholders } from './placeholders.js';
import type { Stacking } from './stacking.js';
import type { Viewport } from './viewport.js';

/** The elements of a grid, listbox or tree. Heads, rows and feet are one table, so they always line up. */
export class MeshView {
  readonly table = h('table', 'z-mesh-table');
  readonly scroller: HTMLElement;
  readonly root = h('div');
  readonly head: HTMLElement;
  readonly foot: HTMLElement;
  /** What measures the rows. It is loaded for the components that need it. */
  viewport: Viewport | undefined;
  readonly #columns = h('colgroup');
  readonly #emptyCell: HTMLTableCellElement;
  readonly #empty: HTMLElement;
  readonly #status = h('div', 'z-mesh-status');
  readonly #overflow = new ResizeObserver(() => this.#offerTabStop());
  readonly #focus = new FocusKeeper(this);
  /** What lays the rows out as cards. It is loaded for the components that ask for it. */
  #stacking: Stacking | 'loading' | undefined;
  #drawn = new Set<Line>();
  #oddClasses: string[] = [];
  #isAligning = false;
  #hasAskedForViewport = false;

  constructor(readonly mesh: Mesh) {
    const name = `z-${mesh.tag}`;
    this.scroller = h('div', `z-mesh-body ${name}-body`, this.table);
    this.head = h('thead', `z-mesh-head ${name}-header`);
    this.foot = h('tfoot', `z-mesh-foot ${name}-footer`);
    this.#emptyCell = h('td', `z-mesh-empty ${name}-emptybody-content`);
    this.#empty = h('tbody', `${name}-emptybody`, h('tr', '', this.#emptyCell));
    this.table.role = 'grid';
    this.#status.role = 'status';
    this.#overflow.observe(this.scroller);
    this.#overflow.observe(this.table);
    for (const type of ['focusin', 'input'])
      this.table.addEventListener(type, ({ target }) => hold(this.rowAround(target as Node)?.row ?? null));
    this.scroller.onscroll = () => {
      if (mesh.isListening('onScrollPos'))
        fire(
          new Event('onScrollPos', mesh, { top: this.scroller.scrollTop, left: this.scroller.scrollLeft }),
        );
    };
  }

  /** The row that has the keyboard focus in it. */
  get focusedRow(): Line | undefined {
    return this.rowAround(focusedElement())?.row;
  }

  rowAround(node: Node | null): ShownRow | undefined {
    return this.mesh.shown.find(
      ({ row }) => row.element?.contains(node) || row.drawExtra?.()?.contains(node),
    );
  }

  scrollToTop(): void {
    this.scroller.scrollTop = 0;
  }

  update(): void {
    const { mesh, table } = this;
    const focused = focusedElement() as HTMLElement | null;
    const hadFocus = table.contains(focused);
    const heads = mesh.partsIn('head').map((part) => part.drawElement());
    const feet = mesh.partsIn('foot').map((part) => part.drawElement());
    place(this.head, heads);
    place(this.foot, feet);
    this.viewport?.beforeDraw();
    const body = mesh.drawBody(this.#drawRows());
    const isEmpty =
      !mesh.source.count && !mesh.builtRows.length && (asLoading(mesh.data)?.state ?? 'ready') === 'ready';
    this.#emptyCell.textContent = mesh.emptyMessage;
    this.#emptyCell.colSpan = Math.max(1, sizeColumns(mesh, table, this.#columns));
    const [above, below] = (mesh.isVirtual && this.viewport?.spacers) || [];
    const isUnmeasured = !mesh.source.count && asLoading(mesh.data)?.state === 'loading';
    const sections = [
      heads[0] && this.head,
      above,
      ...body,
      below,
      isUnmeasured && createPlaceholders(mesh.pager.paging?.pageSize ?? 3, this.#emptyCell.colSpan),
      isEmpty && mesh.emptyMessage && this.#empty,
    ];
    place(table, [this.#columns, ...sections, feet[0] && this.foot].filter((section) => !!section) as Node[]);
    this.#placeFrame();
    if (hadFocus && focusedElement() === document.body) focused!.focus({ preventScroll: true });
    this.requestAlignment();
  }

  /** Has the cells matched with their columns, once all that is waiting has been drawn. */
  requestAlignment(): void {
    if (this.#isAligning) return;
    this.#isAligning = true;
    afterDraw(() => {
      this.#isAligning = false;
      if (this.mesh.view === this) this.#align();
    });
  }

  release(): void {
    for (const row of this.#drawn) if (meshOf(row) === this.mesh) row.undraw();
    this.viewport?.release();
    this.#overflow.disconnect();
  }

  /** What scrolls needs the focus for its keys, unless the table takes that itself. */
  #offerTabStop(): void {
    const { mesh, scroller, table } = this;
    const scrolls =
      mesh.isVirtual ||
      scroller.scrollWidth > scroller.clientWidth + 1 ||
      scroller.scrollHeight > scroller.clientHeight + 1;
    setAttribute(scroller, 'tabindex', scrolls && !table.hasAttribute('tabindex') && '0');
  }

  /** Scrolls as little as brings an element out from under the head and the foot. */
  scrollTo(element: HTMLElement, withPage: boolean): void {
    const { scroller } = this;
    const box = element.getBoundingClientRect();
    const top = scroller.getBoundingClientRect().top + scroller.clientTop;
    const above = box.top - (top + this.head.offsetHeight + (this.mesh.frozen?.heightOver(element) ?? 0));
    const below = box.bottom - (top + scroller.clientHeight - this.foot.offsetHeight);
    scroller.scrollTop += above < 0 ? Math.floor(above) : Math.ceil(Math.max(0, Math.min(above, below)));
    if (!withPage) return;
    const { scrollLeft } = scroller;
    element.scrollIntoView({ block: 'nearest' });
    scroller.scrollLeft = scrollLeft;
  }

  #drawRows(): HTMLElement[] {
    const { mesh } = this;
    const rows = new Set(mesh.shown.map(({ row }) => row).filter((row) => meshOf(row) === mesh));
    const elements: HTMLElement[] = [];
    for (const row of this.#drawn) if (!rows.has(row) && (meshOf(row) ?? mesh) === mesh) row.undraw();
    for (const row of rows) {
      // One that comes from another component was drawn for that.
      if (!this.#drawn.has(row)) row.undraw();
      elements.push(row.drawElement());
      const extra = row.drawExtra?.();
      if (extra) elements.push(extra);
    }
    this.#drawn = rows;
    return elements;
  }

  #placeFrame(): void {
    const { mesh, scroller } = this;
    const [first, second] = mesh.pager.own.map((paging) => paging.drawElement());
    const [top, bottom] = mesh.pagingPosition === 'bottom' ? [undefined, first] : [first, second];
    const menu = childWithTag(mesh, 'menupopup')?.drawElement();
    const parts = [top, scroller, this.#drawStatus(), menu, bottom];
    place(
      this.root,
      parts.filter((part) => !!part),
    );
    const rows = mesh.height || Number(mesh.vflex) || mesh.vflex === 'true' ? 0 : mesh.heightInRows;
    if (!rows) scroller.style.height = '';
    else scroller.style.height ||= `calc(${rows + mesh.heads.length} * var(--z-row-height))`;
    if (this.#hasAskedForViewport || !(rows || mesh.isVirtual || mesh.autopaging)) return;
    this.#hasAskedForViewport = true;
    const loading = import('./viewport.js').then(({ Viewport }) => {
      if (mesh.view !== this) return;
      this.viewport = new Viewport(this);
      mesh.redraw();
    });
    const retry = (): void => {
      this.#hasAskedForViewport = false;
      mesh.redrawChildren();
      mesh.redraw();
    };
    track(loading.catch(offerRetry(retry)));
  }

  #drawStatus(): HTMLElement | undefined {
    const model = asLoading(this.mesh.data);
    const status = this.#status;
    setAttribute(this.table, 'aria-busy', model?.state === 'loading');
    if (!model) return undefined;
    if (status.dataset.state === model.state) return status;
    status.dataset.state = model.state;
    void loadLanguage()?.then(() => {
      delete status.dataset.state;
      this.#drawStatus();
    });
    status.textContent = model.state === 'ready' ? '' : dataText(model.state);
    if (model.state === 'failed') {
      const onclick = (): void => execute(() => asLoading(this.mesh.data)?.retry());
      status.append(
        Object.assign(h('button', 'z-mesh-retry', dataText('tryAgain')), { type: 'button', onclick }),
      );
    }
    return status;
  }

  #align(): void {
    const { mesh, table } = this;
    const oddClasses = mesh.oddRowSclass.split(' ').filter(Boolean);
    const isPartial = mesh.isVirtual || !!mesh.pager.paging;
    const heads = [...this.head.children].filter((row) => !(row as HTMLElement).hidden);
    const feet = [...this.foot.children];
    const number = (row: Element, index: number): void =>
      setAttribute(row, 'aria-rowindex', isPartial && index + 1);
    heads.forEach(number);
    feet.forEach((row, index) => number(row, heads.length + mesh.source.count + index));
    for (const { row, line } of mesh.shown) {
      const element = row.element?.localName === 'tbody' ? row.element.firstElementChild : row.element;
      if (!element) continue;
      if (isPartial ? element.ariaRowIndex !== `${heads.length + line + 1}` : element.ariaRowIndex)
        number(element, heads.length + line);
      for (const name of this.#oddClasses) if (!oddClasses.includes(name)) element.classList.remove(name);
      for (const name of oddClasses) element.classList.toggle(name, line % 2 === 1);
    }
    this.#oddClasses = oddClasses;
    setAttribute(table, 'aria-rowcount', heads.length + mesh.source.count + feet.length);
    setAttribute(table, 'aria-label', this.root.ariaLabel);
    alignCells(mesh, table, mesh.frozen?.prepare(this));
    if (asLoading(mesh.data)) spreadPlaceholders(table);
    mesh.decorate(table);
    this.#stack();
    this.#focus.restore();
    if (this.viewport) this.viewport.afterDraw();
    else if (!mesh.isVirtual) this.revealWanted();
  }

  #stack(): void {
    const { mesh } = this;
    if (typeof this.#stacking === 'object') return this.#stacking.update();
    if (this.#stacking || (Reflect.get(mesh, 'responsive') || setting(mesh, 'responsive')) !== 'stacking')
      return;
    this.#stacking = 'loading';
    const loaded = import('./stacking.js').then(({ Stacking }) => {
      if (mesh.view === this) (this.#stacking = new Stacking(this)).update();
    });
    waitFor(mesh.page, loaded);
  }

  /** Scrolls to the line that was asked for, if it is drawn. */
  revealWanted(): void {
    const { wanted, shown } = this.mesh;
    const element = wanted && shown.find(({ line }) => line === wanted.line)?.row.element;
    if (!element) return;
    this.mesh.wanted = undefined;
    this.scrollTo(element, wanted.isByUser);
  }
}
