import { HeadElement } from '../header/head-element.js';
import { HeaderElement } from '../header/header-element.js';
import { FootElement, FooterElement, meshOf } from '../mesh/parts.js';
import type { Grid } from './grid.js';

/** The columns of a grid. */
export class Columns extends HeadElement {
  static override tag = 'columns';
  static override childTags = ['column'];
  static override parentTags = ['grid'];

  get grid(): Grid | null {
    return meshOf(this) as Grid | null;
  }
}

/** A column of a grid, and its header. */
export class Column extends HeaderElement {
  static override tag = 'column';
  static override parentTags = ['columns'];

  get grid(): Grid | null {
    return meshOf(this) as Grid | null;
  }
}

/** The footers of a grid. */
export class Foot extends FootElement {
  static override tag = 'foot';
  static override childTags = ['footer'];
  static override parentTags = ['grid'];

  get grid(): Grid | null {
    return meshOf(this) as Grid | null;
  }
}

/** A cell of a grid's foot. */
export class Footer extends FooterElement {
  static override tag = 'footer';
  static override parentTags = ['foot'];

  get grid(): Grid | null {
    return meshOf(this) as Grid | null;
  }

  get column(): Column | null {
    return (this.grid?.headers[this.columnIndex] as Column | undefined) ?? null;
  }
}
