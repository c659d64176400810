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
