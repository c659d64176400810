import { addStyles } from '../../../core/styles.js';
import { isOnPhone } from '../../base/phone.js';
import styles from './form-grid.css.js';
import type { Grid } from './grid.js';

const CONTROLS = 'input, textarea, select, [role=combobox], [role=slider]';

/** Whether the rows are labels, each followed by its field. A row with one cell, such as that of the buttons, may be among them. */
function isForm(table: HTMLTableElement): boolean {
  const rows = [...table.tBodies]
    .flatMap((body) => [...body.rows])
    .map((row) => [...row.cells].filter((cell) => cell.className !== 'z-mesh-rest'));
  const pairs = rows.filter((cells) => cells.length > 1 && cells.length % 2 === 0);
  const isLabelled = (cells: HTMLElement[]): boolean =>
    cells.every((cell, index) => index % 2 || !cell.querySelector(CONTROLS));
  return (
    pairs.length * 2 >= rows.filter((cells) => cells.length > 1).length &&
    pairs.every(isLabelled) &&
    pairs.some(([, field]) => field.querySelector(CONTROLS))
  );
}

/** On a phone, a grid that lays out a form puts its labels above its fields. */
export function stackIfForm(grid: Grid, table: HTMLTableElement): void {
  const isStacked = isOnPhone(grid) && !grid.data && !table.tHead?.textContent.trim() && isForm(table);
  if (isStacked) addStyles(styles);
  table.classList.toggle('z-grid-form', isStacked);
}
