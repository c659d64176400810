import type { Component } from '../../../core/component.js';
import { prop, withProperties } from '../../../core/property.js';
import { meshOf, TableRow } from '../mesh/parts.js';
import type { HeaderElement } from './header-element.js';
import { followModelOrder, forgetOrder } from './sorting.js';

/** The row of headers that defines the columns. */
export class HeadElement extends withProperties(TableRow, {
  /** Lets the user resize the columns. */
  sizable: prop.flag(),
  /** The menu of each header: `auto`, `auto-keep` (which stays open), `none`, or a menupopup or its id. */
  menupopup: prop.any<Component | string>('none'),
  /** Whether the automatic menu can hide columns. */
  columnshide: prop.flag(true),
  /** Whether the automatic menu can group by a column. */
  columnsgroup: prop.flag(true),
  value: prop.any<unknown>(null),
}) {
  static override events = ['onColSize'];

  /** @internal */
  override get section(): 'head' {
    return 'head';
  }

  /** @internal Sorting is reached only through a head, so that a list without one does not carry it. */
  followModelOrder(cause: 'model' | 'change' | false): void {
    followModelOrder(meshOf(this)!, cause);
  }

  /** @internal */
  forgetOrder(): void {
    forgetOrder(meshOf(this)!);
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    for (const header of this.children) header.redraw();
  }

  protected override childrenChanged(): void {
    super.childrenChanged();
    meshOf(this)?.redraw();
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    // Columns that only give widths, as in a form, show no header.
    element.hidden = !this.visible || (this.children as HeaderElement[]).every((header) => header.isBlank);
  }
}
