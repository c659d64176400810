import { Component } from '../../../core/component.js';
import { toText } from '../../../core/convert.js';
import { compareValues } from '../../../model/field-comparator.js';
import type { HeaderElement } from './header-element.js';

/** The text that a cell shows: its label, or that of what it holds. */
export function textOf(cell: Component | undefined): string {
  if (!cell) return '';
  const { label, text, value } = cell as { label?: string; text?: string; value?: unknown };
  if (label) return label;
  return cell.children.length ? cell.children.map(textOf).join(' ').trim() : toText(label ?? text ?? value);
}

/** The cells of a row, a listitem or a treeitem. */
export function cellsOf(row: Component): readonly Component[] {
  return (row.children.find((child) => child.tag === 'treerow') ?? row).children;
}

/** Compares rows by the text in a column or, without a column, by their `value`. Other things compare as they are. */
export class CellComparator {
  /** @internal Compares the number in the text. */
  isNumeric = false;

  /** `column` is a header or its index. With `byValue`, a cell's `value` counts in place of its text. */
  constructor(
    private readonly column: HeaderElement | number | null = null,
    readonly ascending = true,
    private readonly ignoreCase = false,
    private readonly nullAsMax = false,
    private readonly byValue = false,
  ) {}

  compare(first: unknown, second: unknown): number {
    const order = compareValues(this.#keyOf(first), this.#keyOf(second), this.ignoreCase, this.nullAsMax);
    return this.ascending ? order : -order;
  }

  #keyOf(row: unknown): unknown {
    const index = typeof this.column === 'number' ? this.column : (this.column?.columnIndex ?? -1);
    if (!(row instanceof Component)) return Array.isArray(row) ? row[index] : row;
    const cell = index < 0 ? row : cellsOf(row)[index];
    if (index < 0 || this.byValue) return cell && Reflect.get(cell, 'value');
    if (!this.isNumeric) return textOf(cell);
    const number = parseFloat(textOf(cell).replace(/[^\d.-]/g, ''));
    return Number.isNaN(number) ? null : number;
  }
}

/** Compares the rows of a grid. */
export class RowComparator extends CellComparator {}

/** Compares listitems. */
export class ListitemComparator extends CellComparator {
  constructor(
    column?: HeaderElement | number | null,
    ascending = true,
    ignoreCase = true,
    byValue = false,
    nullAsMax = false,
  ) {
    super(column, ascending, ignoreCase, nullAsMax, byValue);
  }
}

/** Compares treeitems. */
export class TreeitemComparator extends ListitemComparator {}
