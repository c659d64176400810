import type { ListModel } from './list-model.js';

/** A change of a list model. Both indexes are inclusive; -1 stands for the whole model. */
export class ListDataEvent<E = unknown> {
  static readonly CONTENTS_CHANGED = 0;
  static readonly INTERVAL_ADDED = 1;
  static readonly INTERVAL_REMOVED = 2;
  /** The same elements in another order. */
  static readonly STRUCTURE_CHANGED = 3;
  static readonly SELECTION_CHANGED = 4;
  static readonly MULTIPLE_CHANGED = 6;

  constructor(
    readonly model: ListModel<E>,
    readonly type: number,
    readonly index0: number,
    readonly index1: number,
  ) {}
}
