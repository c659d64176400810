import type { Component } from '../../../core/component.js';
import { toFlag } from '../../../core/convert.js';
import { fire } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { ListDataEvent } from '../../../model/list-data-event.js';
import { asLoading } from '../../../model/loading.js';
import { SelectEvent } from '../../base/select-event.js';
import { Mesh } from '../mesh/mesh.js';
import { toggle, type GroupLine } from '../source/grouping.js';
import { hold, keyOf } from '../source/row-slots.js';
import { MOST_DRAWN_WHOLE, type Line, type RowSource } from '../source/row-source.js';
import { SelectionView } from './selection-view.js';
import { OwnSelection, type Store } from './store.js';
import styles from './selection.css.js';

/** A listitem or a treeitem. */
export interface Item extends Line {
  label: string;
  disabled: boolean;
  selectable: boolean;
  selected: boolean;
}

/** What listbox and tree share: a selection, which is the model's where it has one. */
export class SelectableMesh extends withProperties(Mesh, {
  multiple: prop.flag(),
  /** The older way to say `multiple`. */
  seltype: prop.choice('single', 'multiple'),
  /** Shows a checkbox or a radio button in each item. */
  checkmark: prop.flag(),
  /** How many rows high the component is. */
  rows: prop.integer(),
  /** The name under which a form submits the values of the selected items. */
  name: prop.text(),
  /** The HTML tags in an item that do not select it when clicked; `*` for all. */
  nonselectableTags: prop.text('button, input, textarea, select, label, a'),
}) {
  static override events = ['onSelect', 'onCheckSelectAll', 'onFocus', 'onBlur'];
  static override styles = [styles];

  readonly #own = new OwnSelection(this);
  #selectionView: SelectionView | undefined;
  #isChoosing = false;
  #mustReveal = false;

  /** @internal The keys that are selected. */
  get store(): Store {
    return this.data && 'addToSelection' in this.data ? (this.data as Store) : this.#own;
  }

  override get multiple(): boolean {
    return this.store.multiple;
  }

  override set multiple(multiple: boolean) {
    super.multiple = multiple;
    this.store.multiple = this.#own.multiple = toFlag(multiple);
  }

  override get seltype(): 'single' | 'multiple' {
    return this.multiple ? 'multiple' : 'single';
  }

  override set seltype(type: 'single' | 'multiple') {
    this.multiple = type === 'multiple';
  }

  get selectedCount(): number {
    return this.store.selection.size;
  }

  /** @internal */
  override get heightInRows(): number {
    return this.rows;
  }

  /** Selects only this item. */
  selectItem(item: Component | null): void {
    this.store.selection = item ? [keyOf(item)] : [];
  }

  addItemToSelection(item: Component): void {
    this.store.addToSelection(keyOf(item));
  }

  removeItemFromSelection(item: Component): void {
    this.store.removeFromSelection(keyOf(item));
  }

  toggleItemSelection(item: Component): void {
    if (!this.store.removeFromSelection(keyOf(item))) this.addItemToSelection(item);
  }

  clearSelection(): void {
    this.store.selection = [];
  }

  selectAll(): void {
    if (!this.multiple) throw new RangeError(`Set "multiple" on the ${this.tag} before selecting all`);
    this.store.selection = this.selectableKeys(0, this.source.count);
  }

  /** @internal Whether the user can select a line. */
  canSelect(line: number): boolean {
    const key = this.source.keyAt(line);
    const item = this.source.peek(line) as Item | null;
    if (key === undefined || (item && (item.disabled || !item.selectable || !item.visible))) return false;
    return this.store.selectionControl?.isSelectable(key) ?? true;
  }

  /** @internal */
  selectableKeys(start: number, end: number): unknown[] {
    const keys: unknown[] = [];
    for (let line = start; line < end; line++) if (this.canSelect(line)) keys.push(this.source.keyAt(line));
    return keys;
  }

  /** @internal The user selected these keys. */
  choose(keys: Iterable<unknown>, reference: Component | null, modifiers = 0): void {
    const previous = new Set(this.store.selection);
    const chosen = new Set(keys);
    if (chosen.size === previous.size && [...chosen].every((key) => this.store.isSelected(key))) return;
    this.#isChoosing = true;
    try {
      this.store.selection = chosen;
    } finally {
      this.#isChoosing = false;
    }
    // The model may have selected more, or less.
    const selected = new Set(this.store.selection);
    const event = new SelectEvent('onSelect', this, this.#itemsForEvent(selected), reference, modifiers);
    event.previousSelectedItems = this.#itemsForEvent(previous);
    if (this.data) Object.assign(event, { selectedObjects: selected, previousSelectedObjects: previous });
    fire(event);
  }

  /** @internal */
  override modelStateChanged(type: number): void {
    super.modelStateChanged(type);
    if (type === ListDataEvent.MULTIPLE_CHANGED) this.redrawRows();
    if (type === ListDataEvent.SELECTION_CHANGED) this.#mustReveal = !this.#isChoosing && !this.multiple;
  }

  /** @internal Handles the keys that open and close. True if it used the key. */
  handleKey(key: string, line: number): boolean {
    const row = this.source.peek(line);
    const opens = key === 'ArrowRight';
    if (!row || !(opens || key === 'ArrowLeft') || !isOpenable(row) || row.opened === opens) return false;
    toggle(row);
    return true;
  }

  /** @internal The line of the parent or the child that a key leads to, in a tree. */
  relativeLine(_key: string, _line: number): number | undefined {
    return undefined;
  }

  /** @internal */
  override decorate(table: HTMLTableElement): void {
    super.decorate(table);
    this.#selectionView?.update();
  }

  /** @internal The checkmark that selects all, for the first header. */
  drawSelectAll(): HTMLElement[] {
    return this.checkmark && this.multiple && this.#selectionView ? [this.#selectionView.selectAll] : [];
  }

  /** The item of a key, which is built if need be. */
  protected itemFor(key: unknown): Item | null {
    return (this.data ? this.source.rowAt(this.source.lineOf(key)) : key) as Item | null;
  }

  protected get selection(): Set<Item> {
    return this.#itemsFor(this.store.selection);
  }

  /** The selection, from items or from elements of the model. */
  protected set selection(items: Iterable<unknown>) {
    const keys = Array.from(items, (item) =>
      item instanceof Object && 'drawElement' in item ? keyOf(item as Item) : item,
    );
    if (keys.length > 1) this.multiple = true;
    this.store.selection = keys;
  }

  protected get firstSelected(): Item | null {
    const { selection } = this.store;
    if (selection.size <= 1) return selection.size ? hold(this.itemFor([...selection][0])) : null;
    for (let line = 0; line < this.source.count; line++)
      if (this.store.isSelected(this.source.keyAt(line))) return hold(this.source.rowAt(line) as Item);
    return hold(this.itemFor([...selection][0]));
  }

  /** @internal */
  protected override useModel(model: object | null, source: RowSource | null): void {
    if (model !== this.data) this.#own.clearSelection();
    super.useModel(model, source);
    if (this.#own.multiple) this.store.multiple = true;
    this.#mustReveal = !this.multiple;
    this.redrawRows();
  }

  protected override refresh(): void {
    const { selection } = this.store;
    if (this.#mustReveal && selection.size && !asLoading(this.data))
      this.reveal(this.source.lineOf([...selection][0]), false);
    this.#mustReveal = false;
    super.refresh();
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'checkmark') this.redrawRows();
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.view?.table ?? this.element;
  }

  protected override createElement(): HTMLElement {
    const element = super.createElement();
    this.#selectionView = new SelectionView(this, this.view!);
    this.onUndraw(() => (this.#selectionView = undefined));
    return element;
  }

  #itemsFor(keys: ReadonlySet<unknown>): Set<Item> {
    const items = new Map<unknown, Item | null>();
    // One pass over the lines is cheaper than a search for each key.
    for (let line = 0; this.data && keys.size > 8 && line < this.source.count; line++) {
      const key = this.source.keyAt(line);
      if (keys.has(key)) items.set(key, this.source.rowAt(line) as Item | null);
    }
    return new Set(
      Array.from(keys, (key) => hold(items.get(key) ?? this.itemFor(key))).filter((item) => !!item),
    );
  }

  /** Of a long selection in a model, an event has the items that are shown. */
  #itemsForEvent(keys: ReadonlySet<unknown>): Set<Component> {
    if (!this.data || keys.size <= MOST_DRAWN_WHOLE) return this.#itemsFor(keys);
    return new Set(this.shown.map(({ row }) => row).filter((row) => keys.has(keyOf(row))));
  }
}

function isOpenable(row: Line): row is GroupLine {
  return row.kind === 'group' || Reflect.get(row, 'container') === true;
}
