import type { Component } from '../../core/component.js';
import { post } from '../../core/execution.js';
import { ForEachStatus } from '../../core/template.js';
import { ListDataEvent } from '../../model/list-data-event.js';
import { isSelectable, type ListModel } from '../../model/list-model.js';
import { toListModel, type ModelSource } from '../../model/to-list-model.js';

/** Makes the components of one element. `next` has those of the element after it. */
type Render = (status: ForEachStatus, next: readonly Component[], again: () => void) => Component[];

interface Entry {
  status: ForEachStatus;
  components: Component[];
}

/** Keeps some components for each element of a list model, for widgets that show all elements at once. */
export class ModelRendering {
  model: ListModel | null = null;
  #entries: Entry[] = [];
  #isStale = false;
  readonly #owner: Component;
  readonly #render: Render;
  readonly #showSelection: () => void;

  constructor(owner: Component, render: Render, showSelection: () => void = () => {}) {
    this.#owner = owner;
    this.#render = render;
    this.#showSelection = showSelection;
    owner.whileAttached(() => {
      this.use(this.model);
      return () => this.model?.removeListDataListener(this.#follow);
    });
  }

  /** The index of the model's selected element, or -1. */
  get selectedIndex(): number {
    const { model } = this;
    return isSelectable(model)
      ? this.#entries.findIndex(({ status }) => model.isSelected(status.current))
      : -1;
  }

  /** Selects an element in the model, and returns it. */
  select(index: number): unknown {
    const item = this.#entries[index]?.status.current;
    if (this.#entries[index] && isSelectable(this.model)) this.model.selection = [item];
    return item;
  }

  /** Changes the model. Templates arrive after attributes, so it is rendered later in the turn, or by `flush`. */
  use(source: ModelSource | null): void {
    this.model?.removeListDataListener(this.#follow);
    this.model = toListModel(source);
    if (this.#owner.page) this.model?.addListDataListener(this.#follow);
    if (!this.model && !this.#entries.length) return;
    this.#isStale = true;
    post(() => this.flush());
  }

  flush(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    this.#splice(0, this.#entries.length, this.model?.getSize() ?? 0);
  }

  readonly #follow = ({ type, index0, index1 }: ListDataEvent): void => {
    if (this.#isStale) return;
    const count = index1 - index0 + 1;
    if (type >= ListDataEvent.SELECTION_CHANGED) this.#showSelection();
    else if (index0 < 0 || type === ListDataEvent.STRUCTURE_CHANGED)
      this.#splice(0, this.#entries.length, this.model!.getSize());
    else
      this.#splice(
        index0,
        type === ListDataEvent.INTERVAL_ADDED ? 0 : count,
        type === ListDataEvent.INTERVAL_REMOVED ? 0 : count,
      );
  };

  #splice(start: number, removed: number, added: number): void {
    const size = this.model?.getSize() ?? 0;
    for (const { components } of this.#entries.splice(start, removed))
      components.forEach((each) => each.detach());
    for (let index = start; index < start + added; index++) {
      const status = new ForEachStatus(this.model!.getElementAt(index), index, size);
      const components = this.#render(status, this.#entries[index]?.components ?? [], () =>
        this.#splice(status.index, 1, 1),
      );
      this.#entries.splice(index, 0, { status, components });
    }
    this.#entries.forEach(({ status }, index) => Object.assign(status, { index, size }));
    this.#showSelection();
  }
}
