import type { Component } from '../../../core/component.js';
import { h, place, setAttribute } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import { childWithTag, meshOf, TableRow } from '../mesh/parts.js';
import { groupOf } from '../source/grouping.js';
import { slotOf } from '../source/row-slots.js';
import type { Line, RowKind } from '../source/row-source.js';
import type { Detail } from './detail.js';
import type { Grid } from './grid.js';
import type { Group } from './group.js';

/** A row of a grid. Each child takes a cell. */
export class Row
  extends withProperties(TableRow, {
    align: prop.text('', (element, value) => setAttribute(element, 'align', value)),
    valign: prop.text('', (element, value) => setAttribute(element, 'valign', value)),
    nowrap: prop.flag(false, (element, value) => setAttribute(element, 'data-nowrap', value)),
    /** How many columns each child takes, such as `1,2`. */
    spans: prop.text(),
    value: prop.any<unknown>(null),
  })
  implements Line
{
  static override tag = 'row';
  static override parentTags = ['rows'];

  /** @internal */
  get kind(): RowKind {
    return 'item';
  }

  get grid(): Grid | null {
    return meshOf(this) as Grid | null;
  }

  get index(): number {
    return slotOf(this)?.status.index ?? this.parent?.children.indexOf(this) ?? -1;
  }

  get group(): Group | null {
    return groupOf(this) as Group | null;
  }

  get detailChild(): Detail | null {
    return childWithTag(this, 'detail');
  }

  /** @internal */
  drawExtra(): HTMLElement | null {
    return this.element && this.visible ? (this.detailChild?.drawPanel() ?? null) : null;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'spans') this.redrawChildren();
    if (name === 'visible' || name === 'opened') this.grid?.rowsChanged();
  }

  protected override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    if (child.tag === 'detail') this.grid?.redraw();
  }

  protected override onChildRemoved(child: Component): void {
    super.onChildRemoved(child);
    if (child.tag === 'detail') this.grid?.redraw();
  }

  protected override placeChildren(element: HTMLElement): void {
    const spans = this.spans.split(',');
    place(
      element,
      this.children.map((child, index) => this.#drawCell(element, child, spans[index]?.trim())),
    );
  }

  #drawCell(row: HTMLElement, child: Component, span: string | undefined): HTMLElement {
    const element = child.drawElement();
    if (child.tag === 'cell') return element;
    const around = element.parentElement?.parentElement;
    const content = (): HTMLElement => h('div', `z-mesh-content z-${this.tag}-content`, element);
    const cell = around?.parentElement === row ? around : h('td', `z-${this.tag}-inner`, content());
    if (span || around) setAttribute(cell, 'data-span', span);
    return cell;
  }
}
