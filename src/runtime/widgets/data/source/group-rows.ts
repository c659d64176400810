import type { Component } from '../../../core/component.js';
import { GroupsDataEvent, type GroupingInfo, type GroupsModel } from '../../../model/groups-model.js';
import { ListDataEvent } from '../../../model/list-data-event.js';
import { toListModel, type ModelSource } from '../../../model/to-list-model.js';
import type { ListModel } from '../../../model/list-model.js';
import type { Mesh } from '../mesh/mesh.js';
import { ListRows } from './list-rows.js';
import { renderRow } from './render-row.js';
import type { Slot } from './row-slots.js';
import type { RowSource } from './row-source.js';

const KINDS = ['group', 'item', 'groupfoot'] as const;

/** The heads, elements and feet of a groups model as one list. A closed group has only its head. */
class FlatGroups {
  /** The line of each head, and after them the number of lines. */
  #starts: number[] | undefined;

  constructor(readonly model: GroupsModel) {}

  get starts(): number[] {
    if (this.#starts) return this.#starts;
    const { model } = this;
    const starts = [0];
    const count = model.getGroupCount?.() ?? Reflect.get(model, 'groupCount');
    for (let group = 0; group < count; group++) {
      const below = model.isGroupOpened(group)
        ? model.getChildCount(group) + Number(model.hasGroupfoot(group))
        : 0;
      starts.push(starts[group] + 1 + below);
    }
    return (this.#starts = starts);
  }

  forget(): void {
    this.#starts = undefined;
  }

  getSize(): number {
    return this.starts.at(-1)!;
  }

  infoAt(line: number): GroupingInfo {
    const groupIndex = this.starts.findIndex((start) => start > line) - 1;
    const offset = line - this.starts[groupIndex] - 1;
    const type = offset < 0 ? 0 : offset < this.model.getChildCount(groupIndex) ? 1 : 2;
    return { type, groupIndex, offset, open: this.model.isGroupOpened(groupIndex) };
  }

  getElementAt(line: number): unknown {
    const { type, groupIndex, offset } = this.infoAt(line);
    if (type === 1) return this.model.getChild(groupIndex, offset);
    return type ? this.model.getGroupfoot(groupIndex) : this.model.getGroup(groupIndex);
  }
}

/** The rows of a groups model. */
export class GroupRows extends ListRows {
  constructor(
    mesh: Mesh,
    readonly groups: FlatGroups,
  ) {
    super(mesh, groups);
  }

  override reset(): void {
    super.reset();
    this.groups.forget();
  }

  override listen(): () => void {
    const { model } = this.groups;
    const listener = ({ type }: GroupsDataEvent): void => {
      if (type === GroupsDataEvent.SELECTION_CHANGED)
        this.mesh.modelStateChanged(ListDataEvent.SELECTION_CHANGED);
      else if (type === GroupsDataEvent.MULTIPLE_CHANGED)
        this.mesh.modelStateChanged(ListDataEvent.MULTIPLE_CHANGED);
      else if (type === GroupsDataEvent.GROUPS_OPENED) this.followOpening();
      else {
        this.reset();
        this.mesh.modelDataChanged(ListDataEvent.STRUCTURE_CHANGED);
      }
    };
    model.addGroupsDataListener(listener);
    return () => model.removeGroupsDataListener(listener);
  }

  /** Adds and drops the rows of the groups that opened or closed, and leaves the others alone. */
  followOpening(): void {
    const old = this.groups.starts;
    this.groups.forget();
    const { starts } = this.groups;
    for (let group = 0; group + 1 < Math.min(old.length, starts.length); group++) {
      const growth = starts[group + 1] - starts[group] - (old[group + 1] - old[group]);
      const type = growth > 0 ? ListDataEvent.INTERVAL_ADDED : ListDataEvent.INTERVAL_REMOVED;
      const from = starts[group] + 1;
      const size = old.at(-1)! + starts[group + 1] - old[group + 1];
      if (growth) this.slots.follow(type, from, from + Math.abs(growth) - 1, size, () => null);
    }
    this.mesh.redrawRows();
    this.mesh.requestRefresh();
  }

  protected override render(slot: Slot, before: Component | null): void {
    const parent = this.mesh.rowParent;
    const info = this.groups.infoAt(slot.status.index);
    parent.setAttribute('groupingInfo', info);
    renderRow(this.mesh, parent, slot, before, KINDS[info.type]);
    for (const component of slot.components) component.setAttribute('groupingInfo', info);
  }
}

export type RowModel = ListModel | GroupsModel;

/** What the `model` of a grid or a listbox becomes. */
export function toRowModel(value: unknown): RowModel | null {
  return value instanceof Object && 'getGroup' in value
    ? (value as GroupsModel)
    : toListModel(value as ModelSource);
}

export function sourceFor(mesh: Mesh, model: RowModel): RowSource {
  return 'getGroup' in model ? new GroupRows(mesh, new FlatGroups(model)) : new ListRows(mesh, model);
}
