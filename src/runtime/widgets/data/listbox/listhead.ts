import { HeadElement } from '../header/head-element.js';
import { FootElement, FooterElement, meshOf } from '../mesh/parts.js';
import { ItemHeader } from '../selection/item-header.js';
import type { Listbox } from './listbox.js';

/** The columns of a listbox. */
export class Listhead extends HeadElement {
  static override tag = 'listhead';
  static override childTags = ['listheader'];
  static override parentTags = ['listbox'];

  get listbox(): Listbox | null {
    return meshOf(this) as Listbox | null;
  }
}

/** A column of a listbox, and its header. */
export class Listheader extends ItemHeader {
  static override tag = 'listheader';
  static override parentTags = ['listhead'];

  get listbox(): Listbox | null {
    return meshOf(this) as Listbox | null;
  }
}

/** The footers of a listbox. */
export class Listfoot extends FootElement {
  static override tag = 'listfoot';
  static override childTags = ['listfooter'];
  static override parentTags = ['listbox'];

  get listbox(): Listbox | null {
    return meshOf(this) as Listbox | null;
  }
}

/** A cell of a listbox's foot. */
export class Listfooter extends FooterElement {
  static override tag = 'listfooter';
  static override parentTags = ['listfoot'];

  get listbox(): Listbox | null {
    return meshOf(this) as Listbox | null;
  }

  get listheader(): Listheader | null {
    return (this.listbox?.headers[this.columnIndex] as Listheader | undefined) ?? null;
  }
}
