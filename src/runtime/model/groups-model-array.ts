import { AbstractGroupsModel } from './abstract-groups-model.js';
import { compareFunction, type Comparator } from './comparator.js';
import { GroupsDataEvent } from './groups-model.js';

/** A comparator that puts elements in groups by `compareGroup`, and orders a group by `compare`. */
export interface GroupComparator<Data> {
  compare(first: Data, second: Data): number;
  compareGroup(first: Data, second: Data): number;
}

interface Grouped<Data, Head, Foot> {
  readonly elements: Data[];
  readonly head: Head;
  readonly foot: Foot | null;
}

/** Puts elements that compare as equal in a group. Override `createGroupHead` and `createGroupFoot` to describe it. */
export class GroupsModelArray<Data = unknown, Head = unknown, Foot = unknown> extends AbstractGroupsModel<
  Data,
  Head,
  Foot
> {
  readonly #elements: Data[];
  #comparator: Comparator<Data> | GroupComparator<Data>;
  #column: number;
  #groups: Grouped<Data, Head, Foot>[] | undefined;

  constructor(data: Iterable<Data>, comparator: Comparator<Data> | GroupComparator<Data>, column = 0) {
    super();
    this.#elements = [...data];
    this.#comparator = comparator;
    this.#column = column;
  }

  override getGroupCount(): number {
    return this.#grouped.length;
  }

  getGroup(group: number): Head {
    return this.#grouped[group].head;
  }

  getChildCount(group: number): number {
    return this.#grouped[group].elements.length;
  }

  getChild(group: number, index: number): Data {
    return this.#grouped[group].elements[index];
  }

  override getGroupfoot(group: number): Foot | null {
    return this.#grouped[group].foot;
  }

  override isGroupOpened(group: number): boolean {
    return group < this.getGroupCount() && super.isGroupOpened(group);
  }

  /** Sorts the elements within each group; without arguments, as it did last. */
  sort(
    comparator = this.sorted?.comparator,
    ascending = this.sorted?.ascending ?? true,
    _column?: number,
  ): void {
    if (!comparator) return;
    this.sorted = { comparator, ascending };
    for (const { elements } of this.#grouped) elements.sort(compareFunction(comparator));
    this.fireEvent(GroupsDataEvent.STRUCTURE_CHANGED, -1, -1, -1);
  }

  /** Makes the groups anew. */
  group(comparator: Comparator<Data> | GroupComparator<Data>, _ascending?: boolean, column = 0): void {
    this.#comparator = comparator;
    this.#column = column;
    this.#groups = undefined;
    this.closedGroups.clear();
    this.fireEvent(GroupsDataEvent.GROUPS_RESET, -1, -1, -1);
  }

  /** The elements of each group. This and the next few are ZK's fields, which its subclasses read. */
  protected get _data(): Data[][] {
    return this.#grouped.map(({ elements }) => elements);
  }

  protected get _heads(): Head[] {
    return this.#grouped.map(({ head }) => head);
  }

  protected get _foots(): (Foot | null)[] {
    return this.#grouped.map(({ foot }) => foot);
  }

  protected get _opens(): boolean[] {
    return this.#grouped.map((_, index) => this.isGroupOpened(index));
  }

  /** ZK's name for all the elements. */
  protected get _nativedata(): Data[] {
    return this.#elements;
  }

  /** The first element or, if that is an array, its value in the column that makes the groups. */
  protected createGroupHead(elements: Data[], _index: number, column: number): Head {
    const [first] = elements;
    return Array.isArray(first) && column in first ? first[column] : (first as unknown as Head);
  }

  protected createGroupFoot(_elements: Data[], _index: number, _column: number): Foot | null {
    return null;
  }

  protected createGroupOpen(_elements: Data[], _index: number, _column: number): boolean {
    return true;
  }

  /** Made on first use, when the fields of a subclass are there. */
  get #grouped(): Grouped<Data, Head, Foot>[] {
    if (this.#groups) return this.#groups;
    const comparator = this.#comparator;
    const compare = compareFunction(comparator);
    const compareGroup = 'compareGroup' in comparator ? comparator.compareGroup.bind(comparator) : compare;
    const runs: Data[][] = [];
    for (const element of this.#elements.toSorted((a, b) => compareGroup(a, b) || compare(a, b))) {
      const run = runs.at(-1);
      if (run && !compareGroup(run[0], element)) run.push(element);
      else runs.push([element]);
    }
    return (this.#groups = runs.map((elements, index) => {
      if (!this.createGroupOpen(elements, index, this.#column)) this.closedGroups.add(index);
      const head = this.createGroupHead(elements, index, this.#column);
      return { elements, head, foot: this.createGroupFoot(elements, index, this.#column) };
    }));
  }
}
