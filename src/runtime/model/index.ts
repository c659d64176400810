export { Big } from './big.js';
export * from './chart/index.js';
export { AbstractListModel, DefaultSelectionControl } from './abstract-list-model.js';
export type { Comparator, SortDirection } from './comparator.js';
export { ListDataEvent } from './list-data-event.js';
export type {
  ListDataListener,
  ListModel,
  ListSubModel,
  Pageable,
  PagingListener,
  Selectable,
  SelectionControl,
  Sortable,
} from './list-model.js';
export { ListModelArray } from './list-model-array.js';
export { ListModelList } from './list-model-list.js';
export { ListModelMap } from './list-model-map.js';
export { ListModelSet } from './list-model-set.js';
export { ListModels } from './list-models.js';
export type { MapEntry } from './map-entry.js';
export type { Renderer } from './renderer.js';
export { SimpleListModel } from './simple-list-model.js';
export { AbstractGroupsModel } from './abstract-groups-model.js';
export { AbstractTreeModel } from './abstract-tree-model.js';
export { DefaultTreeModel } from './default-tree-model.js';
export { DefaultTreeNode, type TreeNode } from './default-tree-node.js';
export { ArrayComparator, FieldComparator, type SortField } from './field-comparator.js';
export { GroupsModelArray, type GroupComparator } from './groups-model-array.js';
export {
  GroupsDataEvent,
  type GroupingInfo,
  type GroupsDataListener,
  type GroupsModel,
} from './groups-model.js';
export type { LoadState } from './loading.js';
export type { MatrixComparatorProvider, MatrixModel } from './matrix-model.js';
export { RemoteListModel, type RangeQuery, type RemoteListOptions } from './remote-list-model.js';
export { RemoteTreeModel, type RemoteTreeOptions } from './remote-tree-model.js';
export type { RemoteQuery } from './requests.js';
export { SimpleGroupsModel } from './simple-groups-model.js';
export { TreeDataEvent, type Openable, type TreeDataListener, type TreeModel } from './tree-model.js';
export { DefaultTristateTreeModel } from './default-tristate-tree-model.js';
export { NavigationLevel, NavigationModel } from './navigation-model.js';
