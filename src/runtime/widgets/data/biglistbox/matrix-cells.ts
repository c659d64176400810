import type { Component } from '../../../core/component.js';
import { toText } from '../../../core/convert.js';
import { h } from '../../../core/dom.js';
import { findTemplate, ForEachStatus } from '../../../core/template.js';
import { showSanitized } from '../../essential/html/markup.js';
import type { Biglistbox } from './biglistbox.js';

/** Gives the HTML of the cells of a biglistbox. Script in it is removed. */
export interface MatrixRenderer<Row = never> {
  renderCell(owner: Component, row: Row, rowIndex: number, columnIndex: number): string;
  renderHeader(owner: Component, head: Row, rowIndex: number, columnIndex: number): string;
}

/** The cells of a biglistbox that are in view. Each is made once, and dropped when it leaves. */
export class MatrixCells {
  #kept = new Map<string, { element: HTMLElement; components: Component[] }>();
  #used = new Set<string>();

  constructor(private readonly box: Biglistbox) {}

  get(isHead: boolean, data: unknown, row: number, column: number): HTMLElement {
    const key = `${isHead} ${row} ${column}`;
    this.#used.add(key);
    if (!this.#kept.has(key)) {
      const element = h('div', isHead ? 'z-biglistbox-header' : 'z-biglistbox-cell');
      Object.assign(element, { role: isHead ? 'columnheader' : 'gridcell', ariaColIndex: `${column + 1}` });
      this.#kept.set(key, { element, components: this.#render(element, isHead, data as never, row, column) });
    }
    return this.#kept.get(key)!.element;
  }

  /** Drops the cells that were not asked for since the last time. */
  sweep(): void {
    for (const [key, { components }] of this.#kept) {
      if (this.#used.has(key)) continue;
      this.#kept.delete(key);
      for (const component of components) component.detach();
    }
    this.#used.clear();
  }

  #render(element: HTMLElement, isHead: boolean, data: never, row: number, column: number): Component[] {
    const { box } = this;
    const { matrixRenderer: renderer, model } = box;
    const template = findTemplate(isHead ? 'heads' : 'rows', box);
    if (renderer)
      showSanitized(
        element,
        toText(renderer[isHead ? 'renderHeader' : 'renderCell'](box, data, row, column)),
      );
    else if (!template)
      element.textContent = toText(model![isHead ? 'getHeaderAt' : 'getCellAt'](data, column));
    else {
      box.setAttribute('matrixInfo', [column, row]);
      const components = template.create(
        box,
        null,
        new ForEachStatus(data, row, box.sizeOf(isHead ? 'HeadSize' : 'Size')),
      );
      for (const component of components) component.setAttribute('matrixInfo', [column, row]);
      element.append(...components.map((component) => component.drawElement()));
      return components;
    }
    return [];
  }
}
