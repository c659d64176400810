import { setAttribute } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import { meshOf, TableRow } from '../mesh/parts.js';
import { ItemCell } from '../selection/item-cell.js';
import type { Tree } from './tree.js';
import type { Treecol } from './treecols.js';
import type { Treechildren } from './treechildren.js';
import type { Treeitem } from './treeitem.js';

/** A cell of a treerow. */
export class Treecell extends ItemCell {
  static override tag = 'treecell';
  static override parentTags = ['treerow'];

  get tree(): Tree | null {
    return meshOf(this) as Tree | null;
  }

  get treecol(): Treecol | null {
    return (this.tree?.headers[this.columnIndex] as Treecol | undefined) ?? null;
  }

  get level(): number {
    return (this.parent as Treerow | null)?.level ?? 0;
  }
}

/** The cells of a treeitem. */
export class Treerow extends withProperties(TableRow, {
  /** The label of the first cell, which is made if there is none. */
  label: prop.text(),
  image: prop.url(),
}) {
  static override tag = 'treerow';
  static override childTags = ['treecell'];
  static override parentTags = ['treeitem'];

  constructor(label?: string, image?: string) {
    super();
    if (label != null) this.label = label;
    if (image) this.image = image;
  }

  get tree(): Tree | null {
    return meshOf(this) as Tree | null;
  }

  get level(): number {
    return this.#item?.level ?? 0;
  }

  get linkedTreechildren(): Treechildren | null {
    return this.#item?.treechildren ?? null;
  }

  override get label(): string {
    return (this.children[0] as Treecell | undefined)?.label ?? '';
  }

  override set label(label: string) {
    this.#firstCell.label = label;
  }

  override get image(): string {
    return (this.children[0] as Treecell | undefined)?.image ?? '';
  }

  override set image(image: string) {
    this.#firstCell.image = image;
  }

  /** @internal */
  drawLead(): Node[] {
    return this.#item?.drawLead() ?? [];
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'visible') this.tree?.rowsChanged();
  }

  protected override stateClasses(): (string | false)[] {
    const { selected, disabled, sclass } = this.#item ?? { selected: false, disabled: false, sclass: '' };
    return [selected && 'z-treerow-selected', disabled && 'z-treerow-disabled', !this.sclass && sclass];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    if (!this.#item) return;
    const { selected, selectable, disabled } = this.#item;
    setAttribute(element, 'aria-selected', selectable && `${selected}`);
    setAttribute(element, 'aria-disabled', disabled);
  }

  get #item(): Treeitem | null {
    return this.parent as Treeitem | null;
  }

  get #firstCell(): Treecell {
    if (!this.children.length) this.appendChild(new Treecell());
    return this.children[0] as Treecell;
  }
}
