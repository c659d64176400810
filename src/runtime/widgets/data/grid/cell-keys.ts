// The keys that move among the cells of a grid. It is loaded when one of them is first pressed.
import { afterDraw } from '../../../core/batch.js';
import { execute } from '../../../core/execution.js';
import { addStyles } from '../../../core/styles.js';
import { clamp } from '../../../floating/drag.js';
import { tabbablesIn } from '../../../floating/focus.js';
import { idOf } from '../../base/element-id.js';
import styles from './cell-keys.css.js';
import type { Grid } from './grid.js';

/** The line before the first of a page stands for the headers. */
interface Position {
  line: number;
  column: number;
  cell?: HTMLElement;
}

const positions = new WeakMap<Grid, Position>();

function cellsAt(grid: Grid, line: number): HTMLElement[] {
  const row = line < grid.range[0] ? grid.head : grid.shown.find((shown) => shown.line === line)?.row;
  return [
    ...(row?.element?.querySelectorAll<HTMLElement>(':scope > :not([data-hidden], .z-mesh-rest)') ?? []),
  ];
}

function mark(grid: Grid, position: Position): void {
  const { view } = grid;
  const cells = cellsAt(grid, position.line);
  const cell = cells[Math.min(position.column, cells.length - 1)];
  if (!view || !cell) return;
  position.cell?.classList.remove('z-grid-current');
  position.cell = cell;
  cell.classList.add('z-grid-current');
  view.table.setAttribute('aria-activedescendant', idOf(cell));
  cell.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** Enter goes to the control in the cell, or else clicks the cell. */
function enter(cell: HTMLElement): void {
  const [control] = cell.localName === 'th' ? [] : tabbablesIn(cell);
  if (control) control.focus();
  else (cell.querySelector<HTMLElement>('.z-mesh-content') ?? cell).click();
}

export function pressInGrid(grid: Grid, key: string): void {
  const { view, range } = grid;
  if (!view) return;
  addStyles(styles);
  const { top } = view.head.getBoundingClientRect();
  const firstInView = grid.shown.find(({ row }) => (row.element?.getBoundingClientRect().top ?? top) > top);
  const position = positions.get(grid) ?? { line: firstInView?.line ?? range[0], column: 0 };
  const isFirstPress = !positions.has(grid);
  positions.set(grid, position);
  if (key === 'Enter') return position.cell && enter(position.cell);

  const rowHeight = firstInView?.row.element?.offsetHeight || Infinity;
  const screenful = Math.max(
    1,
    Math.floor(Math.min(view.scroller.clientHeight, innerHeight) / rowHeight) - 1,
  );
  const forward = view.table.matches(':dir(rtl)') ? -1 : 1;
  const down =
    { ArrowDown: 1, ArrowUp: -1, PageDown: screenful, PageUp: -screenful, End: Infinity, Home: -Infinity }[
      key
    ] ?? 0;
  const across = { ArrowRight: forward, ArrowLeft: -forward }[key] ?? 0;
  // The first arrow shows where the keys start.
  if (!isFirstPress || !key.startsWith('Arrow')) {
    const least = key.startsWith('Arrow') ? range[0] - 1 : range[0];
    position.line = clamp(position.line + down, least, range[1] - 1);
    if (across) position.column = clamp(position.column + across, 0, cellsAt(grid, position.line).length - 1);
  }
  execute(() => position.line >= range[0] && grid.reveal(position.line, true), grid.page);
  afterDraw(() => mark(grid, position));
}
