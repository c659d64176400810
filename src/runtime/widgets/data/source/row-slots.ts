import type { Component } from '../../../core/component.js';
import { attempt } from '../../../core/execution.js';
import { ForEachStatus, type Template } from '../../../core/template.js';
import { ListDataEvent } from '../../../model/list-data-event.js';
import { isLine, MOST_DRAWN_WHOLE, type Line } from './row-source.js';

const slots = new WeakMap<Component, Slot>();

/** The slot that a row was built for. */
export function slotOf(row: Component): Slot | undefined {
  return slots.get(row);
}

/** What selects a row: its element of the model, or else itself. */
export function keyOf(row: Component): unknown {
  const slot = slots.get(row);
  return slot ? slot.status.current : row;
}

/** Keeps a row's components when it leaves the view, because the user or a script may have changed them. */
export function hold<Row extends Component | null>(row: Row): Row {
  const slot = row && slots.get(row);
  if (slot) slot.isHeld = true;
  return row;
}

/** The components of one element of a model. */
export class Slot {
  readonly components: Component[] = [];
  isHeld = false;
  /** Whether the index was written into the components, which are then wrong once it changes. */
  showsIndex = false;

  constructor(
    readonly status: ForEachStatus,
    /** Has the element rendered anew. */
    readonly again: () => void,
  ) {}

  get row(): Line | null {
    return this.components.find(isLine) ?? null;
  }

  add(component: Component): void {
    this.components.push(component);
    slots.set(component, this);
  }

  /** Builds a template, and notes whether `${…}` in it read the index. */
  expand(template: Template, parent: Component, before: Component | null): void {
    const { status } = this;
    const { index } = status;
    const isWatched = template.parameters['#evaluatesOnce'] === true;
    const readIndex = (): number => {
      this.showsIndex = true;
      return index;
    };
    if (isWatched) Object.defineProperty(status, 'index', { get: readIndex });
    try {
      for (const component of template.create(parent, before, status, this.again)) this.add(component);
    } finally {
      if (isWatched) Object.defineProperty(status, 'index', { value: index, writable: true });
    }
  }
}

/** The elements of a list that have components, which may be few of many. */
export class RowSlots {
  /** In order of index. */
  all: Slot[] = [];

  constructor(
    private readonly render: (slot: Slot, before: Component | null) => void,
    private readonly requestRefresh: () => void,
  ) {}

  peek(index: number): Slot | undefined {
    const slot = this.all[this.#positionOf(index)];
    return slot?.status.index === index ? slot : undefined;
  }

  build(index: number, element: unknown, size: number): Slot {
    const position = this.#positionOf(index);
    const slot: Slot = new Slot(new ForEachStatus(element, index, size), () => {
      this.drop((other) => other === slot);
      this.requestRefresh();
    });
    let before: Component | undefined;
    for (let next = position; !before && next < this.all.length; next++)
      before = this.all[next].components.find((component) => component.parent);
    this.all.splice(position, 0, slot);
    attempt(() => this.render(slot, before ?? null));
    return slot;
  }

  drop(isUnwanted: (slot: Slot) => boolean = () => true): void {
    const dropped = new Set(this.all.filter(isUnwanted));
    if (dropped.size) this.all = this.all.filter((slot) => !dropped.has(slot));
    for (const { components } of dropped) for (const component of components) component.detach();
  }

  /** Follows a change of the list, as `ListDataEvent` and `TreeDataEvent` describe it. */
  follow(type: number, from: number, to: number, size: number, elementAt: (index: number) => unknown): void {
    if (type === ListDataEvent.STRUCTURE_CHANGED) return this.#reorder(size, elementAt);
    if (from < 0 || to < 0) return this.drop();
    const count = to - from + 1;
    const shift =
      type === ListDataEvent.INTERVAL_ADDED ? count : type === ListDataEvent.INTERVAL_REMOVED ? -count : 0;
    if (shift <= 0) this.drop(({ status }) => status.index >= from && status.index <= to);
    this.#move(size, ({ status }) => (status.index < from ? status.index : status.index + shift));
  }

  #reorder(size: number, elementAt: (index: number) => unknown): void {
    // Looking through a long list is worth it only for rows that hold something.
    if (size > MOST_DRAWN_WHOLE && !this.all.some((slot) => slot.isHeld)) return this.drop();
    const waiting = new Map<unknown, Slot[]>();
    for (const slot of this.all)
      waiting.set(slot.status.current, [...(waiting.get(slot.status.current) ?? []), slot]);
    const places = new Map<Slot, number>();
    for (let index = 0; index < size && places.size < this.all.length; index++) {
      const slot = waiting.get(elementAt(index))?.shift();
      if (slot) places.set(slot, index);
    }
    this.#move(size, (slot) => places.get(slot) ?? size);
    this.all.sort((a, b) => a.status.index - b.status.index);
    for (const { components } of this.all)
      for (const component of components) component.parent?.appendChild(component);
  }

  #move(size: number, indexOf: (slot: Slot) => number): void {
    this.drop((slot) => {
      const index = indexOf(slot);
      const isWrong = index >= size || (slot.showsIndex && index !== slot.status.index);
      slot.status.index = index;
      slot.status.size = size;
      return isWrong;
    });
  }

  #positionOf(index: number): number {
    let low = 0;
    let high = this.all.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.all[middle].status.index < index) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
