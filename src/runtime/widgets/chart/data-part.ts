import { Component } from '../../core/component.js';
import type { ListModel } from '../../model/list-model.js';

/** A child that has no element: its parent draws it, anew whenever it or one of its list models changes. */
export class DataPart extends Component {
  readonly #follow = (): void => this.redraw();

  constructor() {
    super();
    this.whileAttached(() => {
      for (const value of Object.values(this.assigned)) asModel(value)?.addListDataListener(this.#follow);
      return () => {
        for (const value of Object.values(this.assigned))
          asModel(value)?.removeListDataListener(this.#follow);
      };
    });
  }

  override redraw(): void {
    this.parent?.redraw();
  }

  protected override childrenChanged(): void {
    this.redraw();
  }

  protected override propertyChanged(name: string, old: unknown): void {
    asModel(old)?.removeListDataListener(this.#follow);
    if (this.page) asModel(this.assigned[name])?.addListDataListener(this.#follow);
    this.redraw();
  }
}

function asModel(value: unknown): ListModel | undefined {
  return value instanceof Object && 'addListDataListener' in value ? (value as ListModel) : undefined;
}

export function elementsOf<Element>(source: ListModel | Iterable<Element> | null): Element[] {
  const model = asModel(source);
  if (!model) return [...((source ?? []) as Iterable<Element>)];
  return Array.from({ length: model.getSize() }, (_, index) => model.getElementAt(index) as Element);
}
