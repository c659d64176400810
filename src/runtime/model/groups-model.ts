import type { DataListener } from './listeners.js';

/** A change of a groups model. With a `groupIndex` of -1, the indexes are those of groups. */
export class GroupsDataEvent {
  static readonly CONTENTS_CHANGED = 0;
  static readonly INTERVAL_ADDED = 1;
  static readonly INTERVAL_REMOVED = 2;
  static readonly STRUCTURE_CHANGED = 3;
  static readonly GROUPS_CHANGED = 4;
  static readonly GROUPS_ADDED = 5;
  static readonly GROUPS_REMOVED = 6;
  static readonly GROUPS_RESET = 7;
  static readonly GROUPS_OPENED = 8;
  static readonly SELECTION_CHANGED = 9;
  static readonly MULTIPLE_CHANGED = 10;

  constructor(
    readonly model: GroupsModel,
    readonly type: number,
    readonly groupIndex: number,
    readonly index0: number,
    readonly index1: number,
  ) {}
}

export type GroupsDataListener = DataListener<GroupsDataEvent>;

/** Data in groups, each with a head and perhaps a foot, for a grid or a listbox. */
export interface GroupsModel<Data = unknown, Head = unknown, Foot = unknown> {
  getGroupCount(): number;
  getGroup(group: number): Head;
  getChildCount(group: number): number;
  getChild(group: number, index: number): Data;
  hasGroupfoot(group: number): boolean;
  getGroupfoot(group: number): Foot | null;
  isGroupOpened(group: number): boolean;
  addOpenGroup(group: number): boolean;
  removeOpenGroup(group: number): boolean;
  addGroupsDataListener(listener: GroupsDataListener): void;
  removeGroupsDataListener(listener: GroupsDataListener): void;
}

/** What a row of a groups model is. Templates see it as `groupingInfo`. */
export interface GroupingInfo {
  /** 0 for a group's head, 1 for an element, 2 for a foot. */
  readonly type: number;
  readonly groupIndex: number;
  /** The element's index in its group. */
  readonly offset: number;
  readonly open: boolean;
}
