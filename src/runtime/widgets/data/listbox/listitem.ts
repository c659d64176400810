import type { Component } from '../../../core/component.js';
import { toFlag } from '../../../core/convert.js';
import { setAttribute } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import { TableRow } from '../mesh/parts.js';
import { ItemCell } from '../selection/item-cell.js';
import { ItemSelection } from '../selection/item-selection.js';
import type { Item } from '../selection/selectable-mesh.js';
import { groupOf } from '../source/grouping.js';
import { slotOf } from '../source/row-slots.js';
import type { RowKind } from '../source/row-source.js';
import type { Listbox } from './listbox.js';
import type { Listgroup } from './listgroup.js';
import type { Listheader } from './listhead.js';

/** A cell of a listitem. */
export class Listcell extends ItemCell {
  static override tag = 'listcell';
  static override parentTags = ['listitem', 'listgroup', 'listgroupfoot'];

  get listbox(): Listbox | null {
    return (this.parent as Listitem | null)?.listbox ?? null;
  }

  get listheader(): Listheader | null {
    return (this.listbox?.headers[this.columnIndex] as Listheader | undefined) ?? null;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    (this.parent as Listitem | null)?.redrawOption?.();
  }
}

/** An item of a listbox. */
export class Listitem
  extends withProperties(TableRow, {
    /** The label of the first cell, which is made if there is none. */
    label: prop.text(),
    image: prop.url(),
    value: prop.any<unknown>(null),
    selected: prop.flag(),
    selectable: prop.flag(true),
    /** The older name of `selectable`. */
    checkable: prop.flag(true),
    disabled: prop.flag(),
  })
  implements Item
{
  static override tag = 'listitem';
  static override childTags = ['listcell'];
  static override parentTags = ['listbox'];

  /** @internal */
  readonly selectionState: ItemSelection = new ItemSelection(this);

  constructor(label?: string, value?: unknown) {
    super();
    if (label != null) this.label = label;
    if (value !== undefined) this.value = value;
  }

  /** @internal */
  get kind(): RowKind {
    return 'item';
  }

  get listbox(): Listbox | null {
    return this.parent as Listbox | null;
  }

  get listgroup(): Listgroup | null {
    return groupOf(this) as Listgroup | null;
  }

  /** Always: an item that exists is rendered. */
  get loaded(): boolean {
    return true;
  }

  get index(): number {
    return slotOf(this)?.status.index ?? this.listbox?.builtRows.indexOf(this) ?? -1;
  }

  override get label(): string {
    return (this.children[0] as Listcell | undefined)?.label ?? '';
  }

  override set label(label: string) {
    this.#firstCell.label = label;
  }

  override get image(): string {
    return (this.children[0] as Listcell | undefined)?.image ?? '';
  }

  override set image(image: string) {
    this.#firstCell.image = image;
  }

  override get selected(): boolean {
    return this.selectionState.isSelected;
  }

  override set selected(isSelected: boolean) {
    this.selectionState.isSelected = toFlag(isSelected);
  }

  /** @internal */
  rendered(): void {
    this.selectionState.moved();
  }

  /** @internal What the first cell shows before its label. */
  drawLead(): Node[] {
    return this.selectionState.drawCheckmark();
  }

  /** @internal In the select mold, the listbox draws its items. */
  redrawOption(): void {
    if (this.listbox?.mold === 'select') this.listbox.redraw();
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'checkable') this.selectable = this.checkable;
    if (name === 'visible' || name === 'opened') this.listbox?.rowsChanged();
    if (name === 'selectable' || name === 'opened') this.children[0]?.redraw();
    this.redrawOption();
  }

  protected override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    this.redrawOption();
  }

  protected override stateClasses(): (string | false)[] {
    return [this.selected && 'z-listitem-selected', this.disabled && 'z-listitem-disabled'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    this.selectionState.isShown = this.selected;
    setAttribute(element, 'aria-selected', this.selectable && `${this.selected}`);
    setAttribute(element, 'aria-disabled', this.disabled);
  }

  get #firstCell(): Listcell {
    if (!this.children.length) this.appendChild(new Listcell());
    return this.children[0] as Listcell;
  }
}
