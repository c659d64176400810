import type { Component } from '../../core/component.js';
import { Event } from '../../core/event.js';
import type { Paging } from './paging/paging.js';

/** The user turned to another page. */
export class PagingEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly pageable: Paging,
    readonly activePage: number,
  ) {
    super(name, target);
  }
}

/** `autopaging` found that another number of rows fits. */
export class PageSizeEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly pageable: Paging,
    readonly pageSize: number,
  ) {
    super(name, target);
  }
}

/** The user asked to sort or group by a column. `stopPropagation` keeps the column from doing so itself. */
export class SortEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly ascending: boolean,
  ) {
    super(name, target);
  }
}

/** The user resized a column. */
export class ColSizeEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly colIndex: number,
    readonly column: Component,
    readonly width: string,
    readonly previousWidth: string,
  ) {
    super(name, target);
  }
}

/** The user pressed the checkmark in the header. */
export class CheckSelectAllEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly checked: boolean,
  ) {
    super(name, target);
  }
}
