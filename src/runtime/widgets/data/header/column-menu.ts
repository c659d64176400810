import type { Component } from '../../../core/component.js';
import { uiError } from '../../../core/errors.js';
import { execute, fire } from '../../../core/execution.js';
import { dataText } from '../../../messages/english/data.js';
import { Menuitem } from '../../navigation/menu/menuitem.js';
import { Menupopup } from '../../navigation/menu/menupopup.js';
import { Menuseparator } from '../../navigation/menu/menuitem.js';
import { SortEvent } from '../events.js';
import { meshOf } from '../mesh/parts.js';
import type { HeadElement } from './head-element.js';
import { textOf } from './cell-comparator.js';
import type { HeaderElement } from './header-element.js';
import { canGroup } from './sorting.js';

const menus = new WeakMap<Component, Menupopup>();

function createItem(label: string, choose: () => void): Menuitem {
  const item = new Menuitem(label);
  item.addEventListener('onClick', choose);
  return item;
}

function createItems(header: HeaderElement, head: HeadElement, reopen: () => void): Component[] {
  const mesh = meshOf(header)!;
  const items: Component[] = [];
  const offer = (text: Parameters<typeof dataText>[0], name: string, ascending: boolean): void => {
    items.push(createItem(dataText(text), () => fire(new SortEvent(name, header, ascending))));
  };
  if (header.sortAscending) offer('ascending', 'onSort', true);
  if (header.sortDescending) offer('descending', 'onSort', false);
  if (
    head.columnsgroup &&
    header.sortAscending &&
    (canGroup(mesh) || header.registrations('onGroup').length)
  ) {
    offer('group', 'onGroup', header.sortDirection !== 'descending');
    const isGrouped = mesh.builtRows.some((row) => row.kind === 'group');
    if (isGrouped && (!mesh.data || header.registrations('onUngroup').length))
      offer('ungroup', 'onUngroup', true);
  }
  if (!head.columnshide) return items;
  if (items.length) items.push(new Menuseparator());
  const visibleCount = mesh.headers.filter(({ visible }) => visible).length;
  for (const column of mesh.headers.filter(textOf)) {
    const item = createItem(textOf(column), () => {
      column.visible = !column.visible;
      if (head.menupopup === 'auto-keep' && header.visible) reopen();
    });
    items.push(
      Object.assign(item, {
        checkmark: true,
        checked: column.visible,
        disabled: column.visible && visibleCount === 1,
      }),
    );
  }
  return items;
}

function menuFor(header: HeaderElement, reopen: () => void): Menupopup {
  const head = header.parent as HeadElement;
  const { menupopup } = head;
  if (typeof menupopup !== 'string') return menupopup as Menupopup;
  if (!/^auto(-keep)?$/.test(menupopup)) {
    const found = head.getFellowIfAny<Menupopup>(menupopup, true);
    if (!found) throw uiError(`There is no menupopup with the id "${menupopup}"`);
    return found;
  }
  const mesh = meshOf(header)!;
  const menu = menus.get(mesh) ?? new Menupopup();
  menus.set(mesh, menu);
  mesh.appendChild(menu);
  for (const item of menu.children.slice()) item.detach();
  for (const item of createItems(header, head, reopen)) menu.appendChild(item);
  return menu;
}

/** Opens the menu that the `menupopup` of a head names, or the automatic one. */
export function openColumnMenu(header: HeaderElement, opener: HTMLElement): void {
  execute(() => {
    const menu = menuFor(header, () => openColumnMenu(header, opener));
    menu.openFor({ reference: header, position: 'after_end', opener, takesFocus: true, isByUser: true });
  }, header.page);
}
