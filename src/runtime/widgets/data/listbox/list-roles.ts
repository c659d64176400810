import { setAttribute } from '../../../core/dom.js';
import { dataText } from '../../../messages/english/data.js';
import { named } from '../../../messages/messages.js';
import type { Listbox } from './listbox.js';

/** Plain items without headers are the options of a listbox to a screen reader. Anything more is a grid. */
export function describeList(listbox: Listbox, table: HTMLTableElement): void {
  const { shown, source } = listbox;
  const isPlain =
    shown.length > 0 &&
    !table.tHead &&
    !table.tFoot &&
    shown.every(
      ({ row }) => row.kind === 'item' && row.children.length < 2 && !row.children[0]?.children.length,
    );
  if (!isPlain && table.role !== 'listbox') return;
  table.role = isPlain ? 'listbox' : 'grid';
  if (isPlain) {
    table.removeAttribute('aria-rowcount');
    if (!table.ariaLabel) named(table, () => listbox.tooltiptext || dataText('items'));
  }
  for (const body of table.tBodies) setAttribute(body, 'role', isPlain && 'none');
  for (const { row, line } of shown) {
    const { element } = row;
    const position = isPlain ? `${line + 1}` : null;
    const size = isPlain ? `${source.count}` : null;
    if (!element) continue;
    if (isPlain) element.removeAttribute('aria-rowindex');
    if (element.ariaPosInSet === position && element.ariaSetSize === size) continue;
    Object.assign(element, { role: isPlain ? 'option' : null, ariaPosInSet: position, ariaSetSize: size });
    for (const cell of element.children) setAttribute(cell, 'role', isPlain && 'none');
  }
}
