import type { Component } from '../../../core/component.js';
import { areEqual } from '../../../model/equality.js';
import { ListDataEvent } from '../../../model/list-data-event.js';
import type { ListModel } from '../../../model/list-model.js';
import { asLoading } from '../../../model/loading.js';
import type { Mesh } from '../mesh/mesh.js';
import { renderPlaceholder, renderRow } from './render-row.js';
import { RowSlots, slotOf, type Slot } from './row-slots.js';
import { isLine, MOST_DRAWN_WHOLE, type Line, type RowSource, type ShownRow } from './row-source.js';

/** The rows of a list model. */
export class ListRows implements RowSource {
  protected readonly slots: RowSlots;

  constructor(
    protected readonly mesh: Mesh,
    private readonly list: Pick<ListModel, 'getSize' | 'getElementAt'>,
  ) {
    this.slots = new RowSlots(
      (slot, before) => this.render(slot, before),
      () => mesh.requestRefresh(),
    );
  }

  get count(): number {
    return this.list.getSize();
  }

  keyAt(line: number): unknown {
    return this.list.getElementAt(line);
  }

  lineOf(key: unknown): number {
    const built = this.slots.all.find(({ status }) => status.current === key);
    if (built) return built.status.index;
    for (let line = 0, { count } = this; line < count; line++)
      if (areEqual(key, this.keyAt(line))) return line;
    return -1;
  }

  peek(line: number): Line | null {
    return this.slots.peek(line)?.row ?? null;
  }

  rowAt(line: number): Line | null {
    const { count } = this;
    if (!(line >= 0 && line < count)) return null;
    return (this.slots.peek(line) ?? this.slots.build(line, this.keyAt(line), count)).row;
  }

  show(start: number, end: number, pinned: readonly Line[] = []): ShownRow[] {
    const pinnedSlots = pinned.map(slotOf);
    const isShown = (slot: Slot): boolean =>
      pinnedSlots.includes(slot) || (slot.status.index >= start && slot.status.index < end);
    asLoading(this.list)?.load?.(start, end);
    if (this.count > MOST_DRAWN_WHOLE) this.slots.drop((slot) => !slot.isHeld && !isShown(slot));
    for (let line = start; line < end; line++) this.rowAt(line);
    // A renderer may have added rows of its own, which go with the one before them.
    const shown: ShownRow[] = [];
    let slot: Slot | undefined;
    for (const row of this.mesh.rowParent.children) {
      slot = slotOf(row) ?? slot;
      if (isLine(row) && (!slot || isShown(slot))) shown.push({ row, line: slot?.status.index ?? start });
    }
    return shown;
  }

  reset(): void {
    this.slots.drop();
  }

  listen(): () => void {
    const model = this.list as ListModel;
    const listener = ({ type, index0, index1 }: ListDataEvent): void => {
      if (type >= ListDataEvent.SELECTION_CHANGED) return this.mesh.modelStateChanged(type);
      this.slots.follow(type, index0, index1, this.count, (line) => this.keyAt(line));
      this.mesh.modelDataChanged(type);
    };
    model.addListDataListener(listener);
    return () => model.removeListDataListener(listener);
  }

  protected render(slot: Slot, before: Component | null): void {
    const { mesh } = this;
    if (asLoading(this.list)?.isLoaded?.(slot.status.index) === false) renderPlaceholder(mesh, slot, before);
    else renderRow(mesh, mesh.rowParent, slot, before);
  }
}
