import type { Component } from '../../core/component.js';
import { Event } from '../../core/event.js';

/** The user changed a selection. Items are components; objects are the elements of a model. */
export class SelectEvent<Item extends Component = Component, Data = unknown> extends Event {
  static readonly ALT_KEY = 1;
  static readonly CTRL_KEY = 2;
  static readonly SHIFT_KEY = 4;

  previousSelectedItems: ReadonlySet<Item> = new Set();
  selectedObjects: ReadonlySet<Data> = new Set();
  previousSelectedObjects: ReadonlySet<Data> = new Set();

  constructor(
    name: string,
    target: Component | null,
    readonly selectedItems: ReadonlySet<Item> = new Set(),
    /** The item that the user acted on. */
    readonly reference: Item | null = null,
    /** The modifier keys, as in `MouseEvent.keys`. */
    readonly keys = 0,
  ) {
    super(name, target);
  }

  get unselectedItems(): Set<Item> {
    return new Set([...this.previousSelectedItems].filter((item) => !this.selectedItems.has(item)));
  }

  get unselectedObjects(): Set<Data> {
    return new Set([...this.previousSelectedObjects].filter((data) => !this.selectedObjects.has(data)));
  }
}
