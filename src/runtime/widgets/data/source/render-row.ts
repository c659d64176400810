import type { Component } from '../../../core/component.js';
import { findTemplate } from '../../../core/template.js';
import { propertyText } from '../../../format/property-text.js';
import { callRenderer } from '../../../model/renderer.js';
import type { Mesh } from '../mesh/mesh.js';
import type { Slot } from './row-slots.js';
import { isLine, type RowKind } from './row-source.js';

/** Builds the components of an element of a model: by the renderer, else by the template, else as its text. */
export function renderRow(
  mesh: Mesh,
  parent: Component,
  slot: Slot,
  before: Component | null,
  kind: RowKind = 'item',
): void {
  const { current: element, index } = slot.status;
  const { renderer } = mesh;
  const owners = [mesh.rowParent, mesh];
  const template =
    (kind !== 'item' && findTemplate(`model:${kind}`, ...owners)) || findTemplate('model', ...owners);
  if (template && !renderer) slot.expand(template, parent, before);
  else {
    const row = mesh.createRow(kind);
    slot.add(row);
    parent.insertBefore(row, before);
    if (renderer) {
      slot.showsIndex = (typeof renderer === 'function' ? renderer : renderer.render).length > 2;
      callRenderer(renderer, row as never, element, index);
    } else mesh.labelRow(row, propertyText(element));
  }
  for (const row of slot.components.filter(isLine)) {
    row.value ??= element;
    row.rendered?.();
  }
}

/** Builds the row that stands for an element which has not arrived. */
export function renderPlaceholder(mesh: Mesh, slot: Slot, before: Component | null): void {
  const row = Object.assign(mesh.createRow('item'), { sclass: 'z-mesh-placeholder' });
  slot.add(row);
  mesh.rowParent.insertBefore(row, before);
  mesh.labelRow(row, '\u00a0');
}
