import type { Component } from '../../../core/component.js';
import type { HtmlBasedComponent } from '../../../core/html-based-component.js';

/** With a model, this many rows are drawn whole. Of more, only those in view are built. */
export const MOST_DRAWN_WHOLE = 200;

/** What takes a line of a grid, listbox or tree: a row, a listitem or a treeitem. */
export interface Line extends HtmlBasedComponent {
  /** The element of the model, unless the page gave another value. */
  value: unknown;
  /** @internal Whether it heads a group, ends one, or neither. */
  readonly kind: RowKind;
  /** @internal What follows its own element in the table. */
  drawExtra?(): HTMLElement | null;
  /** @internal Called when it has been built for an element of a model. */
  rendered?(): void;
}

export type RowKind = 'group' | 'item' | 'groupfoot';

export interface ShownRow {
  readonly row: Line;
  readonly line: number;
}

/**
 * The lines that can be scrolled or paged to, in order: those in closed groups and branches are left out.
 * A line's key is what selects it: the element of the model, or else the component.
 */
export interface RowSource {
  readonly count: number;
  keyAt(line: number): unknown;
  /** -1 for a key that has no line. */
  lineOf(key: unknown): number;
  /** The component of a line, if it has one yet. */
  peek(line: number): Line | null;
  /** The component of a line, which is built if need be. */
  rowAt(line: number): Line | null;
  /** Builds the rows from `start` up to `end` and gives them, with `pinned`. Others may be dropped. */
  show(start: number, end: number, pinned?: readonly Line[]): ShownRow[];
  /** Forgets what it has worked out and built. */
  reset(): void;
  /** Follows the model, until what it returns is called. */
  listen?(): () => void;
}

export function isLine(component: Component): component is Line {
  return 'kind' in component;
}

/** Rows that are written in the page or added by script. */
export class StaticRows implements RowSource {
  #lines: Line[] | undefined;

  constructor(private readonly collect: () => Line[]) {}

  get #all(): Line[] {
    return (this.#lines ??= this.collect());
  }

  get count(): number {
    return this.#all.length;
  }

  keyAt(line: number): unknown {
    return this.#all[line];
  }

  lineOf(key: unknown): number {
    return this.#all.indexOf(key as Line);
  }

  peek(line: number): Line | null {
    return this.#all[line] ?? null;
  }

  rowAt(line: number): Line | null {
    return this.peek(line);
  }

  show(start: number, end: number): ShownRow[] {
    return this.#all.slice(start, end).map((row, offset) => ({ row, line: start + offset }));
  }

  reset(): void {
    this.#lines = undefined;
  }
}

/** The rows that are visible, and not in a closed group. */
export function visibleRows(rows: readonly Line[]): Line[] {
  let isOpen = true;
  return rows.filter((row) => {
    if (row.kind === 'group') isOpen = Reflect.get(row, 'opened') === true;
    const isShown = row.visible && (isOpen || row.kind === 'group');
    if (row.kind === 'groupfoot') isOpen = true;
    return isShown;
  });
}
