import { componentOf } from '../../../core/component.js';
import { h, setAttribute } from '../../../core/dom.js';
import { isOnPhone } from '../../base/phone.js';
import type { HeaderElement } from '../header/header-element.js';
import type { Mesh } from './mesh.js';

/** What a column without a width asks for, where nothing gives the component one. */
const PREFERRED_WIDTH = 220;
/** The least of such a column on a phone, where the table scrolls rather than cut its words. */
const READABLE_WIDTH = 116;
const SCROLLBAR = 16;

/** Told of each cell, with its first column and the one after its last. */
export type CellVisitor = (cell: HTMLTableCellElement, start: number, end: number) => void;

/** A column's width: a CSS length, `min` for that of its content, or a share of what is left. */
function widthOf(mesh: Mesh, header: HeaderElement): string | number {
  const share = header.hflex === 'true' ? 1 : Number(header.hflex);
  if (share > 0) return share;
  if (header.hflex === 'min') return 'min';
  if (header.width && !/^(?:auto|\*)$/.test(header.width))
    return /^[\d.]+$/.test(header.width) ? `${header.width}px` : header.width;
  return mesh.sizedByContent || mesh.hflex === 'min' ? 'min' : 1;
}

/** Writes the widths to the `<col>` elements, and gives their number. The browser does the rest. */
export function sizeColumns(mesh: Mesh, table: HTMLTableElement, group: HTMLElement): number {
  const all = mesh.headers;
  const spanning = /^\d+$/.test(`${mesh.span}`) ? all[Number(mesh.span)] : undefined;
  const headers = all.filter((header) => header.visible);
  const widths = headers.map((header) => widthOf(mesh, header));
  const isPercent = (width: string | number): boolean => `${width}`.endsWith('%');
  const lengths = widths.filter((width) => typeof width === 'string' && width !== 'min' && !isPercent(width));
  const shares = widths.filter((width) => typeof width === 'number');
  const allShares = shares.reduce((sum, share) => sum + share, 0);
  const percentLeft = widths
    .filter(isPercent)
    .reduce<number>((left, width) => left - parseFloat(`${width}`), 100);
  const fitsContent = widths.includes('min');
  const hasRoom = widths.length > 0 && !shares.length && percentLeft === 100 && mesh.hflex !== 'min';
  const stretches = `${mesh.span}` === 'true' || mesh.hflex === 'min';

  const isPhone = isOnPhone(mesh);
  const least = isPhone ? READABLE_WIDTH : 48;
  const flexible = isPhone ? shares.length + widths.filter(isPercent).length : shares.length;

  const styles = widths.map((width, index): [width: string, least?: string] => {
    const isLength = lengths.some((length) => length === width);
    if (hasRoom && headers[index] === spanning) return ['100%', isLength ? `${width}` : ''];
    if (width === 'min') return [stretches && !shares.length ? '' : '1px'];
    if (typeof width === 'string') return [width, isLength ? width : ''];
    // Without a width, equal columns share exactly what fixed and percent widths leave.
    const isEven = !fitsContent && shares.every((share) => share === width);
    return [isEven ? '' : `${(Math.max(percentLeft, 10) * width) / allShares}%`, `${least}px`];
  });
  const hasFiller = hasRoom && !stretches && !spanning?.visible;
  if (hasFiller) styles.push([fitsContent ? '100%' : '']);

  while (group.children.length > styles.length) group.lastChild!.remove();
  styles.forEach(([width, minWidth = ''], index) => {
    const column = (group.children[index] ?? group.appendChild(h('col'))) as HTMLElement;
    Object.assign(column.style, { width, minWidth: fitsContent ? minWidth : '' });
  });
  const isFixed = widths.length > 0 && !fitsContent;
  table.classList.toggle('z-mesh-fixed', isFixed);
  table.classList.toggle('z-mesh-filled', hasFiller);
  table.classList.toggle('z-mesh-nowrap', !widths.length && mesh.sizedByContent);
  table.style.width = mesh.hflex === 'min' && isFixed ? '0' : mesh.innerWidth;
  table.style.minWidth = isFixed ? `calc(${[...lengths, `${flexible * least}px`].join(' + ')})` : '';
  // Left to itself, such a table would claim all the room in a popup or a box that fits its content.
  const isGreedy = (isFixed || shares.length > 0 || hasFiller) && mesh.hflex !== 'min';
  const preferred = [...lengths, `${(widths.length - lengths.length) * PREFERRED_WIDTH + SCROLLBAR}px`];
  Object.assign(table.parentElement!.style, {
    contain: isGreedy ? 'inline-size' : '',
    containIntrinsicWidth: isGreedy ? `calc(${preferred.join(' + ')})` : '',
  });
  return styles.length;
}

function spanOf(cell: HTMLTableCellElement): number {
  const owner = componentOf(cell) as { element: unknown; colspan?: number; span?: number } | null;
  return (owner?.element === cell ? (owner.colspan ?? owner.span) : Number(cell.dataset.span)) || 1;
}

function mark(cell: HTMLElement, name: string, value: string | false | undefined): void {
  if (cell.getAttribute(name) !== (value || null)) setAttribute(cell, name, value);
}

/** A row's background ends with its last cell, so a short row gets an empty one. */
function padRow(row: HTMLElement, missing: number): void {
  const last = row.lastElementChild as HTMLTableCellElement | null;
  const rest = last?.className === 'z-mesh-rest' ? last : null;
  if (!missing) rest?.remove();
  else if (rest?.colSpan !== missing) (rest ?? row.appendChild(h('td', 'z-mesh-rest'))).colSpan = missing;
}

/** Finds the columns of each cell, spans considered, and gives it their alignment and visibility. */
export function alignCells(mesh: Mesh, table: HTMLTableElement, visit?: CellVisitor): void {
  const widths = mesh.headers.map((header) => widthOf(mesh, header));
  const fitsContent = widths.includes('min');
  const columns = mesh.headers.map(({ visible, align, valign }, index) => {
    return { visible, align, valign, fit: fitsContent && (widths[index] === 'min' ? 'content' : 'column') };
  });
  // As in ZK, a cell past the last column is shown unless every column has a size.
  const hasRoom = !columns.length || mesh.headers.some(({ width, hflex }) => !width && !hflex);
  const headRow = mesh.head?.element;
  let section: Node | null = null;
  /** For each column, the last row that a cell from above reaches. */
  let reach: number[] = [];
  Array.from(table.rows).forEach((row, rowIndex) => {
    if (row.parentNode !== section) reach = [];
    section = row.parentNode;
    const isHead = section === table.tHead;
    const fillsRow = row.hasAttribute('data-fill');
    let start = 0;
    for (
      let cell = row.firstElementChild;
      cell instanceof HTMLTableCellElement;
      cell = cell.nextElementSibling
    ) {
      if (cell.className.startsWith('z-mesh-') || (cell.hidden && row !== headRow)) continue;
      if (row !== headRow) while (reach[start] >= rowIndex) start++;
      const end = Math.max(start + spanOf(cell), fillsRow && !cell.nextElementSibling ? columns.length : 0);
      let span = 0;
      for (let index = start; index < end; index++) {
        if (columns[index]?.visible ?? (hasRoom || isHead)) span++;
        if (cell.rowSpan > 1) reach[index] = rowIndex + cell.rowSpan - 1;
      }
      const column = columns[start] as (typeof columns)[number] | undefined;
      if (span && cell.colSpan !== span) cell.colSpan = span;
      mark(cell, 'data-hidden', !span && 'true');
      mark(cell, 'data-fit', end - start > 1 ? fitsContent && 'column' : column?.fit);
      mark(cell, 'data-column-align', !isHead && !fillsRow && column?.align);
      mark(cell, 'data-column-valign', !isHead && column?.valign);
      visit?.(cell, start, end);
      start = end;
    }
    const missing = columns.filter(({ visible }, index) => visible && index >= start).length;
    const isReached = reach.some((last, index) => index >= start && last >= rowIndex);
    padRow(row, start && !isReached ? missing : 0);
  });
}
