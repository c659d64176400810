import { ArrayBackedModel } from './array-backed-model.js';
import type { ListModel } from './list-model.js';
import { entriesOf } from './map-entry.js';

/** What a `model` attribute accepts. */
export type ModelSource<E = unknown> = ListModel<E> | Iterable<E>;

/** A copy of a plain collection, so that sorting a column leaves the caller's data alone. */
class SnapshotModel<E> extends ArrayBackedModel<E> {}

/** A model as it is, or a new selectable, sortable model of the elements of an array, set or map. */
export function toListModel<E>(source: ModelSource<E> | null | undefined): ListModel<E> | null {
  if (source == null || source === '') return null;
  if (typeof source === 'object') {
    if ('getElementAt' in source) return withGetSize(source);
    if (source instanceof Map) return new SnapshotModel(entriesOf(source) as E[]);
    if (Symbol.iterator in source) return new SnapshotModel([...source]);
  }
  throw new TypeError(`A model must be a ListModel, an array, a Set or a Map, not "${String(source)}"`);
}

/** Java's `getSize()` may have become the accessor `size`. */
function withGetSize<E>(model: ListModel<E>): ListModel<E> {
  model.getSize ??= () => Number(Reflect.get(model, 'size'));
  return model;
}

/** Whether `toListModel` made this model, rather than the application. */
export function isSnapshot(model: unknown): boolean {
  return model instanceof SnapshotModel;
}
