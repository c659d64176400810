// What the groups of a grid and of a listbox share.
import type { Component } from '../../../core/component.js';
import { h, setAttribute } from '../../../core/dom.js';
import { OpenEvent } from '../../../core/events.js';
import { fire } from '../../../core/execution.js';
import { dataText } from '../../../messages/english/data.js';
import { named } from '../../../messages/messages.js';
import { meshOf } from '../mesh/parts.js';
import { GroupRows } from './group-rows.js';
import { slotOf } from './row-slots.js';
import { isLine, type Line } from './row-source.js';

export interface GroupLine extends Line {
  opened: boolean;
}

function placeInModel(group: Line): { source: GroupRows; index: number } | undefined {
  const source = meshOf(group)?.source;
  const slot = slotOf(group);
  if (!slot || !group.parent || !(source instanceof GroupRows)) return undefined;
  return { source, index: source.groups.infoAt(slot.status.index).groupIndex };
}

/** Whether the model has the group open. Undefined without a groups model. */
export function isOpenInModel(group: Line): boolean | undefined {
  const place = placeInModel(group);
  return place?.source.groups.model.isGroupOpened(place.index);
}

export function openInModel(group: Line, isOpen: boolean): void {
  const place = placeInModel(group);
  if (!place || isOpenInModel(group) === isOpen) return;
  const { model } = place.source.groups;
  if (isOpen) model.addOpenGroup(place.index);
  else model.removeOpenGroup(place.index);
  // An application's own model may fire no event.
  place.source.followOpening();
}

/** The rows after the head of a group, up to and including its foot. */
export function membersOf(group: Line): Line[] {
  const rows = group.parent?.children.filter(isLine) ?? [];
  const members: Line[] = [];
  for (const row of rows.slice(rows.indexOf(group) + 1)) {
    if (row.kind === 'group') break;
    members.push(row);
    if (row.kind === 'groupfoot') break;
  }
  return members;
}

export function groupOf(row: Line): Line | null {
  const rows = row.parent?.children.filter(isLine) ?? [];
  const nearest = rows.slice(0, rows.indexOf(row)).findLast((other) => other.kind !== 'item');
  return row.kind === 'group' ? row : nearest?.kind === 'group' ? nearest : null;
}

/** The user opened or closed a group, a branch or a detail. */
export function toggle(component: Component & { opened: boolean }): void {
  component.opened = !component.opened;
  fire(new OpenEvent('onOpen', component, component.opened));
}

/** The button that opens and closes a group. Pass the one from before, to update it. */
export function drawToggle(group: GroupLine, old: HTMLElement | undefined): HTMLElement {
  const button = old ?? Object.assign(h('button', `z-mesh-toggle z-${group.tag}-icon`), { type: 'button' });
  button.onclick = () => toggle(group);
  named(button, () => dataText('group'));
  setAttribute(button, 'aria-expanded', `${group.opened}`);
  return button;
}
