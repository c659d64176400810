import type { Component } from '../../../core/component.js';
import { Event } from '../../../core/event.js';
import { MouseEvent } from '../../../core/mouse.js';
import { SortEvent } from '../events.js';

/** A click on a cell of a biglistbox. */
export class CellClickEvent extends MouseEvent {
  constructor(
    name: string,
    target: Component | null,
    readonly columnIndex: number,
    readonly rowIndex: number,
  ) {
    super(name, target);
  }
}

/** A biglistbox scrolled. `x` and `y` are the first column and row in view. */
export class ScrollEventExt extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly x: number,
    readonly y: number,
  ) {
    super(name, target);
  }
}

/** The user asked to sort a biglistbox by a column. */
export class SortEventExt extends SortEvent {
  constructor(
    name: string,
    target: Component | null,
    ascending: boolean,
    readonly columnIndex: number,
  ) {
    super(name, target, ascending);
  }

  get direction(): 'ascending' | 'descending' {
    return this.ascending ? 'ascending' : 'descending';
  }
}
