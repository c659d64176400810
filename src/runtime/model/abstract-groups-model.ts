import type { Comparator, SortDirection } from './comparator.js';
import { areEqual } from './equality.js';
import { GroupsDataEvent, type GroupsDataListener, type GroupsModel } from './groups-model.js';
import type { SelectionControl } from './list-model.js';
import { tell } from './listeners.js';
import { SelectableModel } from './selectable-model.js';

/** Listeners, selection and open groups for a groups model. A subclass supplies the data. */
export abstract class AbstractGroupsModel<Data = unknown, Head = unknown, Foot = unknown>
  extends SelectableModel<Data | Head | Foot>
  implements GroupsModel<Data, Head, Foot>
{
  /** Decides which elements the user can select. */
  selectionControl: Pick<SelectionControl<Data>, 'isSelectable'> | null = null;
  /** Whether the heads of groups can be selected in a listbox. */
  groupSelectable = false;
  /** @internal */
  protected sorted: { comparator: Comparator<Data>; ascending: boolean } | undefined;
  protected readonly closedGroups = new Set<number>();
  readonly #listeners = new Set<GroupsDataListener>();

  abstract getGroup(group: number): Head;
  abstract getChildCount(group: number): number;
  abstract getChild(group: number, index: number): Data;

  /** Override this, or define the accessor `groupCount`. */
  getGroupCount(): number {
    const { groupCount } = this as { groupCount?: unknown };
    if (typeof groupCount !== 'number')
      throw new TypeError(`${this.constructor.name} must define getGroupCount()`);
    return groupCount;
  }

  getGroupfoot(_group: number): Foot | null {
    return null;
  }

  hasGroupfoot(group: number): boolean {
    return this.getGroupfoot(group) != null;
  }

  isGroupOpened(group: number): boolean {
    return !this.closedGroups.has(group);
  }

  addOpenGroup(group: number): boolean {
    const wasClosed = this.closedGroups.delete(group);
    if (wasClosed) this.fireEvent(GroupsDataEvent.GROUPS_OPENED, group, group, group);
    return wasClosed;
  }

  removeOpenGroup(group: number): boolean {
    if (this.closedGroups.has(group)) return false;
    this.closedGroups.add(group);
    this.fireEvent(GroupsDataEvent.GROUPS_OPENED, group, group, group);
    return true;
  }

  /** How the model was last sorted by a comparator. */
  getSortDirection(comparator: unknown): SortDirection {
    if (!this.sorted || !areEqual(this.sorted.comparator, comparator)) return 'natural';
    return this.sorted.ascending ? 'ascending' : 'descending';
  }

  isClose(group: number): boolean {
    return !this.isGroupOpened(group);
  }

  setClose(group: number, close: boolean): void {
    if (close) this.removeOpenGroup(group);
    else this.addOpenGroup(group);
  }

  addGroupsDataListener(listener: GroupsDataListener): void {
    this.#listeners.add(listener);
  }

  removeGroupsDataListener(listener: GroupsDataListener): void {
    this.#listeners.delete(listener);
  }

  /** Tells the components that show this model of a change; `type` is a constant of `GroupsDataEvent`. */
  protected fireEvent(type: number, group: number, index0: number, index1: number): void {
    tell(this.#listeners, new GroupsDataEvent(this, type, group, index0, index1));
  }

  protected selectionChanged(): void {
    this.fireEvent(GroupsDataEvent.SELECTION_CHANGED, -1, -1, -1);
  }

  protected multipleChanged(): void {
    this.fireEvent(GroupsDataEvent.MULTIPLE_CHANGED, -1, -1, -1);
  }
}
