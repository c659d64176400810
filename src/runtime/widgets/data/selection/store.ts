import { ListDataEvent } from '../../../model/list-data-event.js';
import type { Selectable, SelectionControl } from '../../../model/list-model.js';
import { SelectableModel } from '../../../model/selectable-model.js';
import type { Mesh } from '../mesh/mesh.js';

/** The keys that are selected in a listbox or a tree. */
export interface Store extends Pick<
  Selectable,
  'multiple' | 'isSelected' | 'addToSelection' | 'removeFromSelection'
> {
  get selection(): ReadonlySet<unknown>;
  set selection(keys: Iterable<unknown>);
  selectionControl?: Pick<SelectionControl, 'isSelectable'> | null;
}

/** Holds the selection where no model does. */
export class OwnSelection extends SelectableModel<unknown> {
  constructor(private readonly mesh: Mesh) {
    super();
  }

  protected selectionChanged(): void {
    this.mesh.modelStateChanged(ListDataEvent.SELECTION_CHANGED);
  }

  protected multipleChanged(): void {
    this.mesh.modelStateChanged(ListDataEvent.MULTIPLE_CHANGED);
  }
}
