import { Event } from '../../../core/event.js';
import { execute, fire, post } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { areEqual } from '../../../model/equality.js';
import { uiError } from '../../../core/errors.js';
import type { Comparator } from '../../../model/comparator.js';
import { ListDataEvent } from '../../../model/list-data-event.js';
import { isSelectable, isSortable } from '../../../model/list-model.js';
import type { MatrixComparatorProvider, MatrixModel } from '../../../model/matrix-model.js';
import { SelectEvent } from '../../base/select-event.js';
import styles from './biglistbox.css.js';
import type { SortEventExt } from './events.js';
import type { MatrixRenderer } from './matrix-cells.js';
import { MatrixView } from './matrix-view.js';

/** A table of any number of rows and columns, of which only the cells in view are made. */
export class Biglistbox extends withProperties(HtmlBasedComponent, {
  model: prop.any<MatrixModel | null>(null),
  matrixRenderer: prop.any<MatrixRenderer | null>(null),
  colWidth: prop.text('60px'),
  rowHeight: prop.text('32px'),
  /** How many columns are shown, unless `autoCols` fills the width. */
  cols: prop.integer(30),
  /** How many rows are shown, unless `autoRows` fills the height. */
  rows: prop.integer(30),
  autoCols: prop.flag(true),
  autoRows: prop.flag(true),
  /** How many columns stay at the start. */
  frozenCols: prop.integer(),
  /** Keeps the user from dragging the edge of the frozen columns. */
  fixFrozenCols: prop.flag(),
  oddRowSclass: prop.text('z-biglistbox-odd'),
  sortAscending: prop.any<MatrixComparatorProvider | null>(null),
  sortDescending: prop.any<MatrixComparatorProvider | null>(null),
  selectedIndex: prop.integer(-1),
}) {
  static override tag = 'biglistbox';
  static override events = [
    'onSelect',
    'onSort',
    'onAfterRender',
    'onCellClick',
    'onScroll',
    'onScrollX',
    'onScrollY',
    'onAdjustRows',
    'onAdjustCols',
    'onAdjustFrozenCols',
  ];
  static override childTags = [];
  static override styles = [styles];

  /** @internal */
  sorted: { column: number; ascending: boolean } | undefined;
  #view: MatrixView | undefined;
  #isRendering = false;

  constructor() {
    super();
    this.whileAttached(() => {
      this.model?.addListDataListener(this.#follow);
      return () => this.model?.removeListDataListener(this.#follow);
    });
  }

  /** The selected row of the model, or null. */
  get selectedObject(): unknown {
    const { model, selectedIndex } = this;
    if (isSelectable(model)) return [...model.selection][0] ?? null;
    return model && selectedIndex >= 0 ? model.getElementAt(selectedIndex) : null;
  }

  /** Sorts by a column. False if there is no comparator for that direction. */
  sort(column: number, ascending: boolean): boolean {
    const provider = ascending ? this.sortAscending : this.sortDescending;
    const { model } = this;
    if (!provider || !model) return false;
    if (!isSortable(model)) throw uiError('The model of this biglistbox has no sort() method');
    const order = typeof provider === 'function' ? provider(column) : provider.getColumnComparator(column);
    this.sorted = { column, ascending };
    model.sort(order as Comparator<unknown>, ascending);
    return true;
  }

  onSort(event: SortEventExt): void {
    this.sort(event.columnIndex, event.ascending);
  }

  /** @internal A size of the model. Java's `getColumnSize()` may have become the accessor `columnSize`. */
  sizeOf(name: 'Size' | 'HeadSize' | 'ColumnSize'): number {
    const { model } = this;
    if (!model) return 0;
    const accessor: unknown = Reflect.get(model, name[0].toLowerCase() + name.slice(1));
    return typeof accessor === 'number' ? accessor : model[`get${name}`]();
  }

  /** @internal A model may make a row anew each time, so the index counts as well. */
  isRowSelected(index: number, row: unknown): boolean {
    return index === this.selectedIndex || (isSelectable(this.model) && this.model.isSelected(row));
  }

  /** @internal The user selected a row. */
  choose(index: number): void {
    if (index === this.selectedIndex) return;
    const previous = this.selectedObject;
    const event = new SelectEvent('onSelect', this);
    execute(() => {
      this.selectedIndex = index;
      event.selectedObjects = new Set([this.selectedObject]);
      event.previousSelectedObjects = new Set(previous === null ? [] : [previous]);
      fire(event);
    }, this.page);
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    const { model } = this;
    if (name === 'model') {
      if (model && !(model instanceof Object && 'getCellAt' in model))
        throw new TypeError('The model of a biglistbox must be a MatrixModel');
      (old as MatrixModel | null)?.removeListDataListener(this.#follow);
      if (this.page) model?.addListDataListener(this.#follow);
      if (old) this.assigned.selectedIndex = -1;
      this.sorted = undefined;
    }
    if (name === 'model' || name === 'matrixRenderer') this.#renderAgain();
    if (name === 'selectedIndex' && isSelectable(model)) {
      const index = this.selectedIndex;
      model.selection = index < 0 ? [] : [model.getElementAt(index)];
      this.assigned.selectedIndex = index;
    }
  }

  protected override createElement(): HTMLElement {
    const view = (this.#view = new MatrixView(this));
    this.onUndraw(() => view.release());
    return view.root;
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.#view?.scroller ?? null;
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    this.#view!.update();
  }

  /** The children are the contents of cells, which the view makes and places. */
  protected override childrenChanged(): void {}

  protected override placeChildren(): void {}

  #renderAgain(): void {
    this.#view?.cells.sweep();
    if (this.#isRendering) return;
    this.#isRendering = true;
    post(() => {
      this.#isRendering = false;
      if (this.model) fire(new Event('onAfterRender', this));
    });
  }

  readonly #follow = ({ type }: ListDataEvent): void => {
    const { model, selectedIndex: index } = this;
    const isThere = index >= 0 && index < this.sizeOf('Size');
    if (!isThere || (isSelectable(model) && !areEqual(model.getElementAt(index), this.selectedObject)))
      this.assigned.selectedIndex = -1;
    if (type < ListDataEvent.SELECTION_CHANGED) this.#renderAgain();
    this.redraw();
  };
}
