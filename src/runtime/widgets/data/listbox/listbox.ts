import type { Component } from '../../../core/component.js';
import { toNumber } from '../../../core/convert.js';
import { h, place, setAttribute } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import type { GroupsModel } from '../../../model/groups-model.js';
import type { ListModel } from '../../../model/list-model.js';
import type { Renderer } from '../../../model/renderer.js';
import type { ModelSource } from '../../../model/to-list-model.js';
import { childWithTag } from '../mesh/parts.js';
import { SelectableMesh } from '../selection/selectable-mesh.js';
import { GroupRows, sourceFor, toRowModel, type RowModel } from '../source/group-rows.js';
import { hold } from '../source/row-slots.js';
import type { Line, RowKind } from '../source/row-source.js';
import { describeList } from './list-roles.js';
import { Listgroup, Listgroupfoot, selectsGroups } from './listgroup.js';
import type { Listfoot, Listhead } from './listhead.js';
import { Listitem } from './listitem.js';
import { createSelect, updateSelect } from './select-mold.js';

/** A list of items to select from, in one column or several. */
export class Listbox extends withProperties(SelectableMesh, {
  /** `select` is the browser's own list. */
  mold: prop.choice<string>('default', 'paging', 'select'),
  /** A list model, a groups model or an array. */
  model: prop.any<ModelSource | GroupsModel | null>(null),
  itemRenderer: prop.any<Renderer<Listitem> | null>(null),
  selectedIndex: prop.integer(-1),
  selectedItem: prop.any<Listitem | null>(null),
  selectedItems: prop.any<Iterable<Listitem> | null>(null),
  disabled: prop.flag(),
  /** `stacking` shows each row as a card of labelled values where the component is narrow. */
  responsive: prop.choice('', 'stacking', 'none'),
  /** How many cards are side by side from each width on, as in `sm-1 md-2 lg-none`. The default is `sm-1 md-none`. */
  responsiveColumns: prop.text(),
  /** Cuts longer labels in the select mold. */
  maxlength: prop.integer(),
}) {
  static override tag = 'listbox';
  static override events = ['onResponsiveModeChange'];
  static override childTags = [
    'listitem',
    'listgroup',
    'listgroupfoot',
    'listhead',
    'listfoot',
    'auxhead',
    'frozen',
    'paging',
  ];

  #body: HTMLElement | undefined;
  /** An index that was selected before its item was there. */
  #wantedIndex = -1;

  override get zclass(): string {
    return this.mold === 'select' && !this.assigned.zclass ? 'z-select' : super.zclass;
  }

  override set zclass(name: string) {
    super.zclass = name;
  }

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

  get listhead(): Listhead | null {
    return childWithTag(this, 'listhead');
  }

  get listfoot(): Listfoot | null {
    return childWithTag(this, 'listfoot');
  }

  /** All items. With a model, this builds them; `itemCount` and `getItemAtIndex` do not. */
  get items(): Listitem[] {
    this.renderAll();
    return this.builtRows as Listitem[];
  }

  get itemCount(): number {
    return this.data ? this.source.count : this.builtRows.length;
  }

  get visibleItemCount(): number {
    return this.source.count;
  }

  get groups(): Listgroup[] {
    return this.items.filter((item) => item instanceof Listgroup);
  }

  get groupCount(): number {
    return this.groups.length;
  }

  hasGroup(): boolean {
    return this.groupCount > 0;
  }

  getItemAtIndex(index: number): Listitem | null {
    return (
      ((this.data ? hold(this.source.rowAt(index)) : this.builtRows[index]) as Listitem | undefined) ?? null
    );
  }

  getIndexOfItem(item: Listitem | null): number {
    return item?.parent === this ? item.index : -1;
  }

  appendItem(label: string, value?: unknown): Listitem {
    const item = new Listitem(label, value);
    this.appendChild(item);
    return item;
  }

  removeItemAt(index: number): Listitem | null {
    const item = this.getItemAtIndex(index);
    item?.detach();
    return item;
  }

  /** Keeps an item of the model when it leaves the view. An item that exists is always rendered. */
  renderItem(item: Listitem): Listitem {
    return hold(item);
  }

  renderItems(items: Iterable<Listitem>): void {
    for (const item of items) hold(item);
  }

  override get selectedItem(): Listitem | null {
    this.#selectWanted();
    return this.firstSelected as Listitem | null;
  }

  override set selectedItem(item: Listitem | null) {
    this.selectedItems = item == null ? [] : [item];
  }

  override get selectedItems(): Set<Listitem> {
    this.#selectWanted();
    return this.selection as Set<Listitem>;
  }

  override set selectedItems(items: Iterable<Listitem> | null) {
    this.#wantedIndex = -1;
    this.selection = items ?? [];
  }

  override get selectedIndex(): number {
    return this.selectedItem?.index ?? -1;
  }

  override set selectedIndex(index: number) {
    this.#wantedIndex = toNumber(index ?? -1);
    if (this.#wantedIndex < 0) this.clearSelection();
    this.#selectWanted();
  }

  /** @internal */
  override get renderer(): Renderer<never> | null {
    return this.itemRenderer;
  }

  /** @internal */
  override get isVirtual(): boolean {
    return this.mold !== 'select' && super.isVirtual;
  }

  /** @internal */
  override canSelect(line: number): boolean {
    const { source } = this;
    const type = source instanceof GroupRows ? source.groups.infoAt(line).type : 1;
    return (type === 1 || (type === 0 && selectsGroups(this))) && super.canSelect(line);
  }

  /** @internal */
  override createRow(kind: RowKind): Line {
    return new { group: Listgroup, item: Listitem, groupfoot: Listgroupfoot }[kind]();
  }

  /** @internal */
  override drawBody(rows: HTMLElement[]): HTMLElement[] {
    place((this.#body ??= h('tbody', 'z-listbox-rows')), rows);
    return [this.#body];
  }

  /** @internal */
  override decorate(table: HTMLTableElement): void {
    super.decorate(table);
    setAttribute(table, 'aria-disabled', this.disabled);
    describeList(this, table);
  }

  protected override refresh(): void {
    this.#selectWanted();
    this.#wantedIndex = -1;
    super.refresh();
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'itemRenderer') this.renderAgain();
    if (name === 'mold' && this.element && (old === 'select' || this.mold === 'select')) {
      this.undraw();
      this.holder?.redrawChildren();
    }
  }

  protected override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    if (child instanceof Listitem) child.selectionState.moved();
  }

  protected override onChildRemoved(child: Component): void {
    super.onChildRemoved(child);
    if (child instanceof Listitem) child.selectionState.moved();
  }

  protected override createElement(): HTMLElement {
    return this.mold === 'select' ? createSelect(this) : super.createElement();
  }

  protected override stateClasses(): (string | false)[] {
    if (this.mold === 'select') return ['z-field', this.disabled && 'z-field-disabled'];
    return [...super.stateClasses(), this.disabled && 'z-listbox-disabled'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    if (this.mold === 'select') updateSelect(this, element as HTMLSelectElement);
  }

  #selectWanted(): void {
    const index = this.#wantedIndex;
    if (index < 0) return;
    if (index >= this.itemCount) return this.requestRefresh();
    this.#wantedIndex = -1;
    this.store.selection = [this.data ? this.source.keyAt(index) : this.builtRows[index]];
  }
}
