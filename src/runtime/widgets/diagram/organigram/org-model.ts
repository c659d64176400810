import type { Component } from '../../../core/component.js';
import { findTemplate, ForEachStatus } from '../../../core/template.js';
import { callRenderer } from '../../../model/renderer.js';
import type { Organigram } from './organigram.js';
import { Orgchildren, Orgitem } from './orgitem.js';

type Listener = (event: { readonly type: number }) => void;

/** The part of a tree model that an organigram uses. */
export interface OrgModel {
  readonly root: unknown;
  getChild(parent: never, index: number): unknown;
  getChildCount(parent: never): number;
  isLeaf(node: never): boolean;
  addTreeDataListener?(listener: Listener): void;
  removeTreeDataListener?(listener: Listener): void;
  isPathOpened?(path: number[]): boolean;
  addOpenPath?(path: number[]): unknown;
  removeOpenPath?(path: number[]): unknown;
  isPathSelected?(path: number[]): boolean;
  addSelectionPath?(path: number[]): unknown;
  removeSelectionPath?(path: number[]): unknown;
}

/** The node of the model that each rendered item stands for. */
export const nodes = new WeakMap<Component, unknown>();

export function pathOf(item: Orgitem): number[] {
  return [...(item.parentItem ? pathOf(item.parentItem) : []), item.parent!.children.indexOf(item)];
}

function renderItem(owner: Organigram, row: Orgchildren, status: ForEachStatus): Orgitem {
  const template = findTemplate('model', owner);
  const made = template?.create(row, null, status).find((each) => each instanceof Orgitem);
  const item = made ?? new Orgitem();
  item.value ??= status.current;
  if (made) return made;
  row.appendChild(item);
  if (owner.itemRenderer) callRenderer(owner.itemRenderer, item, status.current, status.index);
  else item.label = String(status.current);
  return item;
}

/** Brings a row in line with the model: renders it if it is empty, and then the open rows below it. */
export function renderRow(
  owner: Organigram,
  model: OrgModel,
  row: Orgchildren,
  parent: unknown,
  path: number[],
): void {
  const size = model.getChildCount(parent as never);
  for (let index = 0; index < size; index++) {
    const node = model.getChild(parent as never, index);
    const item =
      (row.children[index] as Orgitem | undefined) ??
      renderItem(owner, row, new ForEachStatus(node, index, size));
    const own = [...path, index];
    nodes.set(item, node);
    item.selected = model.isPathSelected?.(own) ?? item.selected;
    if (model.isLeaf(node as never)) continue;
    if (!item.orgchildren) item.appendChild(new Orgchildren());
    item.open = model.isPathOpened?.(own) ?? item.open;
    if (item.open) renderRow(owner, model, item.orgchildren!, node, own);
  }
}
