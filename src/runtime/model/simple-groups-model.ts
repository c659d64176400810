import { AbstractGroupsModel } from './abstract-groups-model.js';
import { compareFunction } from './comparator.js';
import { GroupsDataEvent } from './groups-model.js';

/** Data that is in groups already. Without `heads`, a group's head is its list of elements. */
export class SimpleGroupsModel<Data = unknown, Head = unknown, Foot = unknown> extends AbstractGroupsModel<
  Data,
  Head,
  Foot
> {
  readonly #data: Data[][];
  readonly #heads: Head[] | null;
  readonly #foots: Foot[];

  constructor(
    data: Iterable<Iterable<Data>>,
    heads?: Iterable<Head> | null,
    foots?: Iterable<Foot> | null,
    closes?: Iterable<boolean> | null,
  ) {
    super();
    this.#data = Array.from(data, (group) => [...group]);
    this.#heads = heads ? [...heads] : null;
    this.#foots = [...(foots ?? [])];
    Array.from(closes ?? []).forEach((isClosed, group) => isClosed && this.closedGroups.add(group));
  }

  override getGroupCount(): number {
    return this.#data.length;
  }

  getGroup(group: number): Head {
    return this.#heads ? this.#heads[group] : (this.#data[group] as Head);
  }

  getChildCount(group: number): number {
    return this.#data[group].length;
  }

  getChild(group: number, index: number): Data {
    return this.#data[group][index];
  }

  override getGroupfoot(group: number): Foot | null {
    return this.#foots[group] ?? null;
  }

  /** Sorts the elements within each group; without arguments, as it did last. */
  sort(
    comparator = this.sorted?.comparator,
    ascending = this.sorted?.ascending ?? true,
    _column?: number,
  ): void {
    if (!comparator) return;
    this.sorted = { comparator, ascending };
    for (const group of this.#data) group.sort(compareFunction(comparator));
    this.fireEvent(GroupsDataEvent.STRUCTURE_CHANGED, -1, -1, -1);
  }
}
