import type { Component } from '../../../core/component.js';
import { setAttribute } from '../../../core/dom.js';
import { track } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import type { GroupsModel } from '../../../model/groups-model.js';
import type { ListModel } from '../../../model/list-model.js';
import type { Renderer } from '../../../model/renderer.js';
import type { ModelSource } from '../../../model/to-list-model.js';
import { Label } from '../../essential/label/label.js';
import { Mesh } from '../mesh/mesh.js';
import { childWithTag } from '../mesh/parts.js';
import { sourceFor, toRowModel, type RowModel } from '../source/group-rows.js';
import { hold } from '../source/row-slots.js';
import { isLine, type Line, type RowKind } from '../source/row-source.js';
import type { Columns, Foot } from './columns.js';
import { stackIfForm } from './form-grid.js';
import { Group, Groupfoot } from './group.js';
import { Row } from './row.js';
import { Rows } from './rows.js';

const CELL_KEYS = /^(?:Arrow|Page|Home|End|Enter)/;

/** Whether the page asks for the key with `ctrlKeys`, which name `ArrowUp` as `#up` and `PageDown` as `#pgdn`. */
function isCtrlKey(component: (Component & { ctrlKeys?: string }) | null, event: KeyboardEvent): boolean {
  const name = event.key.replace('Arrow', '').replace('PageDown', 'pgdn').replace('Page', 'pg').toLowerCase();
  return !!component && (!!component.ctrlKeys?.includes(`#${name}`) || isCtrlKey(component.parent, event));
}

/** Components in rows and columns. */
export class Grid extends withProperties(Mesh, {
  /** A list model, a groups model or an array. */
  model: prop.any<ModelSource | GroupsModel | null>(null),
  rowRenderer: prop.any<Renderer<Row> | null>(null),
  /** `stacking` shows each row as a card of labelled values where the component is narrow. */
  responsive: prop.choice('', 'stacking', 'none'),
  /** How many cards are side by side from each width on, as in `sm-1 md-2 lg-none`. The default is `sm-1 md-none`. */
  responsiveColumns: prop.text(),
  /** How many rows high the grid is. */
  visibleRows: prop.integer(),
}) {
  static override tag = 'grid';
  static override events = ['onResponsiveModeChange'];
  static override childTags = ['columns', 'rows', 'foot', 'auxhead', 'frozen', 'paging'];

  #madeRows: Rows | undefined;

  override get model(): RowModel | null {
    return this.data as RowModel | null;
  }

  /** Assigning the same model renders it anew. */
  override set model(source: ModelSource | GroupsModel | null) {
    const model = toRowModel(source);
    super.model = model;
    this.useModel(model, model && sourceFor(this, model));
  }

  get listModel(): ListModel | null {
    return this.model && 'getElementAt' in this.model ? this.model : null;
  }

  get groupsModel(): GroupsModel | null {
    return this.model && 'getGroup' in this.model ? this.model : null;
  }

  get rows(): Rows | null {
    return this.data ? this.rowParent : childWithTag(this, 'rows');
  }

  get columns(): Columns | null {
    return childWithTag(this, 'columns');
  }

  get foot(): Foot | null {
    return childWithTag(this, 'foot');
  }

  /** The component in a row and a column, or null. */
  getCell(row: number, column: number): Component | null {
    return (this.data ? hold(this.source.rowAt(row)) : this.builtRows[row])?.children[column] ?? null;
  }

  /** Keeps a row of the model when it leaves the view. A row that exists is always rendered. */
  renderRow(row: Row): void {
    hold(row);
  }

  renderRows(rows: Iterable<Row>): void {
    for (const row of rows) hold(row);
  }

  /** @internal */
  override get rowParent(): Rows {
    const rows = childWithTag<Rows>(this, 'rows') ?? (this.#madeRows = new Rows());
    rows.parent = this;
    return rows;
  }

  /** @internal */
  override get builtRows(): Line[] {
    return childWithTag(this, 'rows')?.children.filter(isLine) ?? [];
  }

  /** @internal */
  override get renderer(): Renderer<never> | null {
    return this.rowRenderer;
  }

  /** @internal */
  override get heightInRows(): number {
    return this.visibleRows;
  }

  /** @internal */
  override createRow(kind: RowKind): Line {
    return new { group: Group, item: Row, groupfoot: Groupfoot }[kind]();
  }

  /** @internal */
  override labelRow(row: Line, label: string): void {
    row.appendChild(new Label(label));
  }

  /** @internal */
  override drawBody(elements: HTMLElement[]): HTMLElement[] {
    const rows = childWithTag<Rows>(this, 'rows');
    return rows ? [rows.drawWith(elements)] : [];
  }

  /** @internal With headers, it is a grid whose cells the keys move among. Without, it only lays out, as in a form. */
  override decorate(table: HTMLTableElement): void {
    super.decorate(table);
    const hasHeaders = !!table.tHead?.querySelector(':scope > :not([hidden])');
    stackIfForm(this, table);
    table.role = hasHeaders ? 'grid' : 'table';
    setAttribute(table, 'tabindex', hasHeaders && '0');
    table.onkeydown = (event) => {
      const isOurs = event.target === table && !event.altKey && CELL_KEYS.test(event.key);
      if (
        !isOurs ||
        (event.key === 'Enter' && !table.hasAttribute('aria-activedescendant')) ||
        isCtrlKey(this, event)
      )
        return;
      event.preventDefault();
      track(import('./cell-keys.js').then(({ pressInGrid }) => pressInGrid(this, event.key)));
    };
  }

  protected override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    if (child.tag === 'rows' && child !== this.#madeRows) this.#madeRows?.detach();
  }

  protected override onChildRemoved(child: Component): void {
    super.onChildRemoved(child);
    if (child.tag === 'rows') this.renderAgain();
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'rowRenderer') this.renderAgain();
  }
}
