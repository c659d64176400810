import { prop, withProperties } from '../../../core/property.js';
import { HeaderElement } from '../header/header-element.js';
import { meshOf, TableCell } from '../mesh/parts.js';
import type { SelectableMesh } from './selectable-mesh.js';

export function shorten(text: string, length: number): string {
  return length > 0 && text.length > length ? `${text.slice(0, length).trimEnd()}...` : text;
}

/** A header of a listbox or a tree. */
export class ItemHeader extends withProperties(HeaderElement, {
  /** Cuts longer labels in the column's cells. */
  maxlength: prop.integer(),
}) {
  constructor(label?: string, image?: string, width?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
    if (width) this.width = width;
  }

  override get ignoresCase(): boolean {
    return true;
  }

  protected override contentNodes(): Node[] {
    const mesh = this.columnIndex ? null : (meshOf(this) as SelectableMesh);
    return [...(mesh?.drawSelectAll() ?? []), ...super.contentNodes()];
  }
}

/** A cell of a listitem or a treerow. */
export class ItemCell extends withProperties(TableCell, {
  /** How many columns it takes. */
  span: prop.integer(1),
  value: prop.any<unknown>(null),
}) {
  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }

  get maxlength(): number {
    return (meshOf(this)?.headers[this.columnIndex] as ItemHeader | undefined)?.maxlength ?? 0;
  }

  protected override labelNodes(): Node[] {
    const nodes = super.labelNodes();
    const text = nodes.at(-1);
    const shown = shorten(this.label, this.maxlength);
    if (text instanceof Text && text.data !== shown) text.data = shown;
    return nodes;
  }

  protected override contentNodes(): Node[] {
    const row = this.parent as { drawLead?(): Node[] } | null;
    return [...((!this.columnIndex && row?.drawLead?.()) || []), ...super.contentNodes()];
  }
}
