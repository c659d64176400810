import { prop, withProperties } from '../../../core/property.js';
import { meshOf, TableCell } from '../mesh/parts.js';
import type { ItemHeader } from './item-header.js';

export function shorten(text: string, length: number): string {
  return length > 0 && text.length > length ? `${text.slice(0, length).trimEnd()}...` : text;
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
