import { HeadElement } from '../header/head-element.js';
import { FootElement, FooterElement, meshOf } from '../mesh/parts.js';
import { ItemHeader } from '../selection/item-header.js';
import type { Tree } from './tree.js';

/** The columns of a tree. */
export class Treecols extends HeadElement {
  static override tag = 'treecols';
  static override childTags = ['treecol'];
  static override parentTags = ['tree'];

  get tree(): Tree | null {
    return meshOf(this) as Tree | null;
  }
}

/** A column of a tree, and its header. */
export class Treecol extends ItemHeader {
  static override tag = 'treecol';
  static override parentTags = ['treecols'];

  get tree(): Tree | null {
    return meshOf(this) as Tree | null;
  }
}

/** The footers of a tree. */
export class Treefoot extends FootElement {
  static override tag = 'treefoot';
  static override childTags = ['treefooter'];
  static override parentTags = ['tree'];

  get tree(): Tree | null {
    return meshOf(this) as Tree | null;
  }
}

/** A cell of a tree's foot. */
export class Treefooter extends FooterElement {
  static override tag = 'treefooter';
  static override parentTags = ['treefoot'];

  get tree(): Tree | null {
    return meshOf(this) as Tree | null;
  }

  get treecol(): Treecol | null {
    return (this.tree?.headers[this.columnIndex] as Treecol | undefined) ?? null;
  }
}
