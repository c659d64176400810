import type { Component } from '../../../core/component.js';
import { uiError } from '../../../core/errors.js';
import { post } from '../../../core/execution.js';
import { compareFunction, type Comparator } from '../../../model/comparator.js';
import { FieldComparator } from '../../../model/field-comparator.js';
import type { Sortable } from '../../../model/list-model.js';
import { asLoading } from '../../../model/loading.js';
import type { Mesh } from '../mesh/mesh.js';
import { meshOf } from '../mesh/parts.js';
import { setting } from '../settings.js';
import { isLine, type Line } from '../source/row-source.js';
import { CellComparator, cellsOf, textOf } from './cell-comparator.js';
import type { HeaderElement } from './header-element.js';

type Order = Comparator<unknown>;
type Compare = (first: Line, second: Line) => number;
type Reorder = (order: Order, ascending: boolean, column: number) => void;

function orderOf(header: HeaderElement, ascending: boolean): Order | null {
  return (ascending ? header.sortAscending : header.sortDescending) as Order | null;
}

function showDirection(mesh: Mesh, sorted: HeaderElement, ascending: boolean): void {
  for (const header of mesh.headers)
    header.sortDirection = header !== sorted ? 'natural' : ascending ? 'ascending' : 'descending';
}

/** Fields are those of a row's value, where it has one. */
function compareRows(order: Order): Compare {
  return order instanceof FieldComparator
    ? (a, b) => order.compare(a.value ?? a, b.value ?? b)
    : compareFunction(order);
}

/** Sorts the rows of each group, and of each branch of a tree, among themselves. */
function sortChildren(parent: Component, compare: Compare): void {
  const runs: Line[][] = [[]];
  for (const row of parent.children.filter(isLine)) {
    if (row.kind === 'item') runs.at(-1)!.push(row);
    else runs.push([row], []);
  }
  for (const row of runs.flatMap((run) => run.sort(compare))) {
    parent.appendChild(row);
    for (const child of row.children) if (child.tag === 'treechildren') sortChildren(child, compare);
  }
}

/** Elements with no order of their own are sorted by what their rows show, for which all rows are built. */
function orderForModel(mesh: Mesh, order: Order): Order {
  const { source } = mesh;
  if (!(order instanceof CellComparator) || !source.count || asLoading(mesh.data)) return order;
  const sample = source.keyAt(source.count - 1);
  const hasOrder =
    typeof sample !== 'object' ||
    Array.isArray(sample) ||
    'compareTo' in Object(sample) ||
    sample instanceof Date;
  if (hasOrder && !order.isNumeric) return order;
  const rows = new Map(
    Array.from({ length: source.count }, (_, line) => [source.keyAt(line), source.rowAt(line)]),
  );
  return (a, b) => order.compare(rows.get(a), rows.get(b));
}

function modelMethod(mesh: Mesh, name: 'sort' | 'group'): Reorder {
  const method: unknown = Reflect.get(mesh.data!, name);
  if (typeof method !== 'function') throw uiError(`The model of this ${mesh.tag} has no ${name}() method`);
  return method.bind(mesh.data);
}

export function sortBy(header: HeaderElement, ascending: boolean): boolean {
  const mesh = meshOf(header);
  const order = orderOf(header, ascending);
  if (!mesh || !order) return false;
  if (!mesh.data) sortChildren(mesh.rowParent, compareRows(order));
  else if ('getGroup' in mesh.data)
    modelMethod(mesh, 'sort')(orderForModel(mesh, order), ascending, header.columnIndex);
  else (modelMethod(mesh, 'sort') as Sortable['sort'])(orderForModel(mesh, order), ascending);
  showDirection(mesh, header, ascending);
  return true;
}

/** Whether the rows can be put in groups: they are the page's own, or the model does it. */
export function canGroup(mesh: Mesh): boolean {
  return mesh.tag !== 'tree' && (!mesh.data || 'group' in mesh.data);
}

export function groupBy(header: HeaderElement, ascending: boolean): boolean {
  const mesh = meshOf(header);
  const order = orderOf(header, ascending);
  if (!mesh || !order) return false;
  if (mesh.data) modelMethod(mesh, 'group')(orderForModel(mesh, order), ascending, header.columnIndex);
  else {
    const compare = compareRows(order);
    ungroup(header);
    sortChildren(mesh.rowParent, compare);
    mesh.builtRows.forEach((row, index, rows) => {
      if (index && !compare(rows[index - 1], row)) return;
      const group = mesh.createRow('group');
      mesh.labelRow(group, textOf(cellsOf(row)[header.columnIndex]));
      mesh.rowParent.insertBefore(group, row);
    });
  }
  showDirection(mesh, header, ascending);
  return true;
}

export function ungroup(header: HeaderElement): void {
  const mesh = meshOf(header);
  if (mesh && !mesh.data) for (const row of mesh.builtRows) if (row.kind !== 'item') row.detach();
}

const sorting = new WeakSet<Mesh>();

/** Shows how the model is sorted or, with `autoSort`, sorts a new or changed model as the headers say. */
export function followModelOrder(mesh: Mesh, cause: 'model' | 'change' | false): void {
  const model = mesh.data as Partial<Sortable>;
  if (sorting.has(mesh)) return;
  const sorted = mesh.headers.find((header) => header.sortDirection !== 'natural');
  const autoSort = sorted && cause ? setting(mesh, 'autoSort') : '';
  const sortsAgain =
    cause === 'model' ? /^(true|ignore.change)$/.test(autoSort) : autoSort === 'true' && !asLoading(model);
  if (sortsAgain && model.sort) {
    sorting.add(mesh);
    // Other listeners of the model have yet to hear of the change.
    post(() => {
      sorting.delete(mesh);
      sortBy(sorted!, sorted!.sortDirection === 'ascending');
    }, 1);
  } else if (cause !== 'change') {
    for (const header of mesh.headers) {
      for (const ascending of [true, false]) {
        const order = orderOf(header, ascending);
        if (order && (model.getSortDirection?.(order) ?? 'natural') !== 'natural')
          showDirection(mesh, header, ascending);
      }
    }
  }
}

/** Another model does not have the order of the last, unless `autoSort` is about to give it that. */
export function forgetOrder(mesh: Mesh): void {
  if (/^(true|ignore.change)$/.test(setting(mesh, 'autoSort'))) return;
  for (const header of mesh.headers) header.sortDirection = 'natural';
}
