import { h } from '../../../core/dom.js';

const MOST_ROWS = 8;

const createCell = (): HTMLElement => h('td', 'z-mesh-gap', h('div', 'z-mesh-content'));

/** Rows for a list that has yet to learn how long it is. */
export function createPlaceholders(rows: number, columns: number): HTMLElement {
  const createRow = (): HTMLElement =>
    h('tr', 'z-mesh-placeholder', ...Array.from({ length: columns }, createCell));
  const body = h('tbody', '', ...Array.from({ length: Math.min(rows, MOST_ROWS) }, createRow));
  body.ariaHidden = 'true';
  return body;
}

/** The row of an element that is not loaded has one cell, and an empty one for the rest. This gives each column its own. */
export function spreadPlaceholders(table: HTMLTableElement): void {
  for (const rest of table.querySelectorAll<HTMLTableCellElement>(
    ':scope > * > .z-mesh-placeholder > .z-mesh-rest',
  )) {
    for (const old of rest.parentElement!.querySelectorAll('.z-mesh-gap')) old.remove();
    rest.replaceWith(...Array.from({ length: rest.colSpan }, createCell));
  }
}
