import { prop, withProperties } from '../../../core/property.js';
import { HeaderElement } from '../header/header-element.js';
import { meshOf } from '../mesh/parts.js';
import type { SelectableMesh } from './selectable-mesh.js';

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
