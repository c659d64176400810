import type { Component } from '../../../core/component.js';
import { Event } from '../../../core/event.js';
import { execution, fire, post } from '../../../core/execution.js';
import { prop, type Property } from '../../../core/property.js';
import { findTemplate, ForEachStatus } from '../../../core/template.js';
import { ListDataEvent } from '../../../model/list-data-event.js';
import { isSelectable, type ListModel } from '../../../model/list-model.js';
import { toListModel, type ModelSource } from '../../../model/to-list-model.js';

/** A property that holds a renderer or a converter. */
export function helperProperty<Helper>(): Property<Helper | null> {
  return prop.any(null, (value) => {
    if (value && typeof value === 'string')
      throw new TypeError(`"${value}" must be a function or an object, not text`);
    return (value || null) as Helper | null;
  });
}

/** Keeps an input in step with its model, which it hears only while it is on a page. */
export class ModelLink {
  model: ListModel | null = null;
  readonly #owner: Component;
  readonly #render: () => void;
  readonly #listener: (event: ListDataEvent) => void;
  #stale = false;
  #selecting = false;

  constructor(owner: Component, render: () => void, selectionChanged: () => void) {
    this.#owner = owner;
    this.#render = render;
    this.#listener = ({ type }) => {
      if (type < ListDataEvent.SELECTION_CHANGED) this.invalidate();
      else if (!this.#selecting) selectionChanged();
    };
    owner.whileAttached(() => {
      this.model?.addListDataListener(this.#listener);
      if (this.model) this.invalidate();
      return () => this.model?.removeListDataListener(this.#listener);
    });
  }

  /** Whether a change of the model has yet to be rendered. */
  get stale(): boolean {
    return this.#stale;
  }

  /** What is selected in the model. */
  get selection(): unknown[] {
    return isSelectable(this.model) ? [...this.model.selection] : [];
  }

  /** The input is not told of its own change. */
  set selection(elements: unknown[]) {
    if (!isSelectable(this.model)) return;
    this.#selecting = true;
    try {
      this.model.selection = new Set(elements);
    } finally {
      this.#selecting = false;
    }
  }

  use(source: ModelSource | null): void {
    const model = toListModel(source);
    if (!model && !this.model) return;
    this.model?.removeListDataListener(this.#listener);
    this.model = model;
    if (this.#owner.page) model?.addListDataListener(this.#listener);
    this.invalidate();
  }

  /** Renders later in this turn, when templates and other attributes have arrived too. */
  invalidate(): void {
    if (!this.#stale) post(() => this.#renderIfStale());
    this.#stale = true;
  }

  /** Renders now, for code that reads the items. While a page is being built, that would be too early. */
  catchUp(): void {
    if (!execution.arg) this.#renderIfStale();
  }

  /** Builds the template `model` for an element. Without such a template, gives nothing. */
  createFromTemplate(data: unknown, index: number, count: number): Component[] | undefined {
    const status = new ForEachStatus(data, index, count);
    return findTemplate('model', this.#owner)?.create(this.#owner, null, status, () => this.invalidate());
  }

  #renderIfStale(): void {
    if (!this.#stale) return;
    this.#stale = false;
    this.#render();
    post(() => fire(new Event('onAfterRender', this.#owner)));
  }
}

export function removeChildren(owner: Component): void {
  for (const child of owner.children.slice()) child.detach();
}
