import type { Component } from '../../../core/component.js';
import { prop, withProperties } from '../../../core/property.js';
import type { Renderer } from '../../../model/renderer.js';
import type { TreeModel } from '../../../model/tree-model.js';
import { childWithTag } from '../mesh/parts.js';
import { SelectableMesh, type Item } from '../selection/selectable-mesh.js';
import { hold, keyOf } from '../source/row-slots.js';
import type { Line } from '../source/row-source.js';
import { TreeRows } from '../source/tree-rows.js';
import styles from './tree.css.js';
import type { Treecols, Treefoot } from './treecols.js';
import { Treechildren } from './treechildren.js';
import { Treeitem } from './treeitem.js';

/** Items in branches that open and close, in one column or several. */
export class Tree extends withProperties(SelectableMesh, {
  model: prop.any<TreeModel | null>(null),
  itemRenderer: prop.any<Renderer<Treeitem> | null>(null),
  /** The older name of `itemRenderer`. */
  treeitemRenderer: prop.any<Renderer<Treeitem> | null>(null),
  selectedItem: prop.any<Treeitem | null>(null),
  selectedItems: prop.any<Iterable<Treeitem> | null>(null),
}) {
  static override tag = 'tree';
  static override childTags = ['treecols', 'treechildren', 'treefoot', 'auxhead', 'frozen', 'paging'];
  static override styles = [styles];

  override get model(): TreeModel | null {
    return this.data as TreeModel | null;
  }

  /** Assigning the same model renders it anew. */
  override set model(model: TreeModel | null) {
    if (model && !(model instanceof Object && 'getChild' in model))
      throw new TypeError('The model of a tree must be a TreeModel, such as a DefaultTreeModel');
    super.model = model;
    this.useModel(model || null, model ? new TreeRows(this, model) : null);
  }

  get treechildren(): Treechildren | null {
    return this.data ? this.rowParent : childWithTag(this, 'treechildren');
  }

  get treecols(): Treecols | null {
    return childWithTag(this, 'treecols');
  }

  get treefoot(): Treefoot | null {
    return childWithTag(this, 'treefoot');
  }

  /** The items at all levels. With a model, this builds those of the open branches. */
  get items(): Treeitem[] {
    this.renderAll();
    return this.treechildren?.items ?? [];
  }

  get itemCount(): number {
    return this.items.length;
  }

  get visibleItemCount(): number {
    return this.source.count;
  }

  override get selectedItem(): Treeitem | null {
    return this.firstSelected as Treeitem | null;
  }

  override set selectedItem(item: Treeitem | null) {
    this.selection = item == null ? [] : [item];
  }

  override get selectedItems(): Set<Treeitem> {
    return this.selection as Set<Treeitem>;
  }

  override set selectedItems(items: Iterable<Treeitem> | null) {
    this.selection = items ?? [];
  }

  /** Removes all items. */
  clear(): void {
    for (const item of this.builtRows) item.detach();
  }

  /** The item of a node of the model, which is built if need be. */
  renderItemByNode(node: unknown): Treeitem | null {
    return this.data ? (hold(this.itemFor(node)) as Treeitem | null) : null;
  }

  /** The item that the indexes lead to, which is built if need be. */
  renderItemByPath(path: readonly number[]): Treeitem | null {
    if (this.source instanceof TreeRows) return hold(this.source.rowAtPath(path)) as Treeitem | null;
    let item: Treeitem | null | undefined;
    for (const index of path)
      item = ((item === undefined ? this : item)?.treechildren?.children[index] as Treeitem) ?? null;
    return item ?? null;
  }

  /** Keeps an item of the model when it leaves the view. An item that exists is always rendered. */
  renderItem(item: Treeitem): void {
    hold(item);
  }

  /** @internal */
  override get rowParent(): Treechildren {
    return Treechildren.of(this);
  }

  /** @internal */
  override get builtRows(): Line[] {
    return [...(childWithTag(this, 'treechildren')?.children ?? [])] as Treeitem[];
  }

  /** @internal */
  override get renderer(): Renderer<never> | null {
    return this.itemRenderer ?? this.treeitemRenderer;
  }

  /** @internal */
  override createRow(): Line {
    return new Treeitem();
  }

  /** @internal */
  override relativeLine(key: string, line: number): number | undefined {
    const item = this.source.peek(line) as Treeitem | null;
    if (key === 'ArrowLeft') return item?.parentItem ? this.source.lineOf(keyOf(item.parentItem)) : undefined;
    const next = key === 'ArrowRight' ? (this.source.rowAt(line + 1) as Treeitem | null) : null;
    return next?.parentItem === item ? line + 1 : undefined;
  }

  /** @internal */
  override decorate(table: HTMLTableElement): void {
    super.decorate(table);
    table.role = 'treegrid';
    for (const { row } of this.shown) (row as Treeitem).drawBranchState();
  }

  protected override itemFor(key: unknown): Item | null {
    const found = super.itemFor(key);
    if (found || !(this.source instanceof TreeRows)) return found;
    return this.source.rowAtPath(this.source.model.getPath(key) ?? []) as Item | null;
  }

  /** @internal */
  protected override collectRows(): Line[] {
    const rows: Line[] = [];
    const visit = (branch: Treechildren | null): void => {
      for (const item of (branch?.visible ? branch.children : []) as readonly Treeitem[]) {
        if (!item.visible || item.treerow?.visible === false) continue;
        rows.push(item);
        if (item.opened) visit(item.treechildren);
      }
    };
    visit(this.treechildren);
    return rows;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name.endsWith('Renderer')) this.renderAgain();
  }

  protected override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    if (child instanceof Treechildren) child.moved();
  }

  protected override onChildRemoved(child: Component): void {
    super.onChildRemoved(child);
    if (child instanceof Treechildren) child.moved();
  }
}
