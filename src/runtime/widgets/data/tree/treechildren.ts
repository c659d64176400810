import type { Component } from '../../../core/component.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { childWithTag, meshOf } from '../mesh/parts.js';
import type { Tree } from './tree.js';
import type { Treeitem } from './treeitem.js';
import type { Treerow } from './treerow.js';

/** The items of a tree, or those below an item. It has no element: the tree draws the items. */
export class Treechildren extends HtmlBasedComponent {
  static override tag = 'treechildren';
  static override childTags = ['treeitem'];
  static override parentTags = ['tree', 'treeitem'];

  /** @internal That of a tree or an item, which is made if there is none. */
  static of(owner: Component): Treechildren {
    const children = childWithTag<Treechildren>(owner, 'treechildren') ?? new Treechildren();
    children.parent = owner;
    return children;
  }

  get tree(): Tree | null {
    return meshOf(this) as Tree | null;
  }

  get linkedTreerow(): Treerow | null {
    return this.parent && childWithTag(this.parent, 'treerow');
  }

  /** The items at all levels below. */
  get items(): Treeitem[] {
    return (this.children as readonly Treeitem[]).flatMap((item) => [
      item,
      ...(item.treechildren?.items ?? []),
    ]);
  }

  get itemCount(): number {
    return this.items.length;
  }

  get visibleItemCount(): number {
    return (this.children as readonly Treeitem[]).reduce((count, item) => count + item.visibleItemCount, 0);
  }

  /** @internal It came into a tree, or left one. */
  moved(): void {
    for (const item of this.items) item.selectionState.moved();
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'visible') this.childrenChanged();
  }

  protected override childrenChanged(): void {
    this.tree?.rowsChanged();
  }

  protected override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    this.#itemMoved(child as Treeitem);
  }

  protected override onChildRemoved(child: Component): void {
    super.onChildRemoved(child);
    this.#itemMoved(child as Treeitem);
  }

  #itemMoved(item: Treeitem): void {
    item.selectionState?.moved();
    item.treechildren?.moved();
  }
}
