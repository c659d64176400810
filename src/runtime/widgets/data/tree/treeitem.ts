import type { Component } from '../../../core/component.js';
import { toFlag } from '../../../core/convert.js';
import { h, place, setAttribute } from '../../../core/dom.js';
import { execute } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import type { DefaultTristateTreeModel } from '../../../model/default-tristate-tree-model.js';
import { asLoading } from '../../../model/loading.js';
import { childWithTag, meshOf } from '../mesh/parts.js';
import { ItemSelection } from '../selection/item-selection.js';
import type { Item } from '../selection/selectable-mesh.js';
import { toggle } from '../source/grouping.js';
import { hold, keyOf, slotOf } from '../source/row-slots.js';
import type { RowKind } from '../source/row-source.js';
import type { TreeRows } from '../source/tree-rows.js';
import type { Tree } from './tree.js';
import { Treechildren } from './treechildren.js';
import { Treerow } from './treerow.js';

/** An item of a tree: a row, and perhaps items below it. */
export class Treeitem
  extends withProperties(HtmlBasedComponent, {
    /** The label of the first cell, which is made if there is none. */
    label: prop.text(),
    image: prop.url(),
    value: prop.any<unknown>(null),
    opened: prop.flag(true),
    selected: prop.flag(),
    selectable: prop.flag(true),
    /** The older name of `selectable`. */
    checkable: prop.flag(true),
    disabled: prop.flag(),
  })
  implements Item
{
  static override tag = 'treeitem';
  static override events = ['onOpen'];
  static override childTags = ['treerow', 'treechildren'];
  static override parentTags = ['treechildren'];

  /** @internal */
  readonly selectionState: ItemSelection = new ItemSelection(this);
  #toggle: HTMLElement | undefined;
  /** What a template said, before the item knew its node. */
  #wantsOpen: boolean | undefined;
  #shownState = '';

  constructor(label?: string, value?: unknown) {
    super();
    if (label != null) this.label = label;
    if (value !== undefined) this.value = value;
  }

  /** @internal */
  get kind(): RowKind {
    return 'item';
  }

  get tree(): Tree | null {
    return meshOf(this) as Tree | null;
  }

  get treerow(): Treerow | null {
    return childWithTag(this, 'treerow');
  }

  get treechildren(): Treechildren | null {
    return childWithTag(this, 'treechildren');
  }

  /** @internal */
  get rowParent(): Treechildren {
    return Treechildren.of(this);
  }

  get parentItem(): Treeitem | null {
    const owner = this.parent?.parent;
    return owner instanceof Treeitem ? owner : null;
  }

  /** 0 for the top level. */
  get level(): number {
    return (this.parentItem?.level ?? -1) + 1;
  }

  /** The position among its siblings. */
  get index(): number {
    return slotOf(this)?.status.index ?? this.parent?.children.indexOf(this) ?? -1;
  }

  /** Whether it can have items below it. */
  get container(): boolean {
    const source = this.#source;
    return source ? !source.model.isLeaf(keyOf(this)) : !!this.treechildren;
  }

  /** Whether the items below it are built, which with a model they are once it opens. */
  get loaded(): boolean {
    return !this.#source || !this.container || !this.empty;
  }

  /** How many rows it and the open items below it have. */
  get visibleItemCount(): number {
    return this.visible ? 1 + ((this.opened && this.treechildren?.visibleItemCount) || 0) : 0;
  }

  get empty(): boolean {
    return !this.treechildren?.children.length;
  }

  override get label(): string {
    return this.treerow?.label ?? '';
  }

  override set label(label: string) {
    this.#row.label = label;
  }

  override get image(): string {
    return this.treerow?.image ?? '';
  }

  override set image(image: string) {
    this.#row.image = image;
  }

  override get opened(): boolean {
    return this.#source?.isOpen(keyOf(this)) ?? super.opened;
  }

  override set opened(isOpen: boolean) {
    super.opened = isOpen;
    this.#wantsOpen = super.opened;
    this.#source?.setOpen(this, keyOf(this), super.opened);
  }

  override get selected(): boolean {
    return this.selectionState.isSelected;
  }

  override set selected(isSelected: boolean) {
    this.selectionState.isSelected = toFlag(isSelected);
  }

  /** @internal */
  rendered(): void {
    if (this.container) Treechildren.of(this);
    if (this.#wantsOpen !== undefined) this.opened = this.#wantsOpen;
    this.selectionState.moved();
  }

  /** @internal What the first cell shows before its label. */
  drawLead(): Node[] {
    return [this.#toggle!, ...this.selectionState.drawCheckmark()];
  }

  /** @internal Shows the level, and whether it is open. Both can change without the item being told. */
  drawBranchState(): void {
    const row = this.treerow?.element;
    if (!row || !this.#toggle) return;
    const { level } = this;
    const status = slotOf(this)?.status;
    const open = this.container && `${this.opened}`;
    const isLoading = !!asLoading(this.tree!.data)?.isLoading?.(keyOf(this) as never);
    const isPartial = !!(this.#source?.model as Partial<DefaultTristateTreeModel> | undefined)?.isPartial?.(
      keyOf(this) as never,
    );
    const state = [level, open, isLoading, isPartial, status?.index, status?.size].join();
    if (state === this.#shownState && row.ariaLevel) return;
    this.#shownState = state;
    this.#toggle.style.setProperty('--z-level', `${level}`);
    setAttribute(this.#toggle, 'data-open', open);
    row.classList.toggle('z-treerow-partial', isPartial);
    setAttribute(row, 'aria-expanded', open);
    setAttribute(row, 'aria-level', level + 1);
    setAttribute(row, 'aria-busy', isLoading);
    setAttribute(row, 'aria-posinset', status && status.index + 1);
    setAttribute(row, 'aria-setsize', status?.size);
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'checkable') this.selectable = this.checkable;
    if (name === 'visible' || name === 'opened') this.tree?.rowsChanged();
    if (name === 'selectable') this.treerow?.children[0]?.redraw();
  }

  protected override childrenChanged(): void {
    super.childrenChanged();
    this.tree?.rowsChanged();
  }

  protected override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    if (child instanceof Treechildren) child.moved();
    // A renderer may bring a row of its own after setting the label.
    const [first] = this.children.filter((other) => other.tag === child.tag);
    if (first !== child) first.detach();
  }

  protected override onChildRemoved(child: Component): void {
    super.onChildRemoved(child);
    if (child instanceof Treechildren) child.moved();
  }

  /** A section of the table, so that what is set on the item, such as a listener or a popup, applies to its row. */
  protected override createElement(): HTMLElement {
    this.#toggle = h('span', 'z-mesh-toggle z-tree-icon');
    this.#toggle.onclick = (event) => {
      if (!this.container) return;
      event.stopPropagation();
      execute(() => toggle(hold(this)), this.page);
    };
    return h('tbody');
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    // The classes go on the row, where the page's CSS expects them.
    element.classList.remove(...this.sclass.split(/\s+/).filter(Boolean));
    this.selectionState.isShown = this.selected;
    this.treerow?.redraw();
  }

  protected override placeChildren(element: HTMLElement): void {
    place(element, this.treerow ? [this.treerow.drawElement()] : []);
  }

  get #source(): TreeRows | undefined {
    const { tree } = this;
    return tree?.data && slotOf(this) ? (tree.source as TreeRows) : undefined;
  }

  get #row(): Treerow {
    if (!this.treerow) this.insertBefore(new Treerow(), this.children[0] ?? null);
    return this.treerow!;
  }
}
