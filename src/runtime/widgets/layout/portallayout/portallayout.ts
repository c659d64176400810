import type { Component } from '../../../core/component.js';
import { h, place } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import type { Panel } from '../../container/panel/panel.js';
import { watchPanels } from './move-panel.js';
import styles from './portallayout.css.js';

/** Columns of panels, which the user rearranges by dragging their title bars, or with Alt and the arrow keys. */
export class Portallayout extends withProperties(HtmlBasedComponent, {
  /** With `horizontal`, the children are rows. */
  orient: prop.choice('vertical', 'horizontal'),
  /** What a maximised panel fills. */
  maximizedMode: prop.choice('column', 'whole'),
}) {
  static override tag = 'portallayout';
  static override childTags = ['portalchildren'];
  static override events = ['onPortalMove', 'onPortalDrop'];
  static override styles = [styles];

  getPanel(column: number, row: number): Panel | null {
    return (this.children[column]?.children[row] as Panel | undefined) ?? null;
  }

  setPanel(panel: Panel, column: number, row: number): boolean {
    const holder = this.children[column] as Component | undefined;
    return !!holder?.insertBefore(panel, holder.children.filter((each) => each !== panel)[row] ?? null);
  }

  /** The column and the row, or -1 twice. */
  getPosition(panel: Panel): [column: number, row: number] {
    const column = this.children.findIndex((each) => each === panel.parent);
    return [column, this.children[column]?.children.indexOf(panel) ?? -1];
  }

  protected override createElement(): HTMLElement {
    const element = h('div');
    watchPanels(this, element);
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [
      `z-portallayout-${this.orient}`,
      this.orient === 'vertical' ? 'z-flex-row' : 'z-flex-column',
      this.maximizedMode === 'whole' && 'z-portallayout-whole',
    ];
  }
}

/** A column of a portallayout. With a title, it is framed, like a column of a kanban board. */
export class Portalchildren extends withProperties(HtmlBasedComponent, {
  title: prop.text(),
  /** Shows the number of panels beside the title. */
  counterVisible: prop.flag(true),
}) {
  static override tag = 'portalchildren';
  static override childTags = ['panel'];
  static override parentTags = ['portallayout'];

  protected override createElement(): HTMLElement {
    const title = h('div', 'z-portalchildren-title', h('span'), h('span', 'z-portalchildren-counter'));
    return h('div', '', title, h('div', 'z-portalchildren-content'));
  }

  protected override stateClasses(): (string | false)[] {
    return [!!this.title && 'z-portalchildren-frame'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const title = element.firstElementChild as HTMLElement;
    title.hidden = !this.title;
    title.firstChild!.textContent = this.title;
    title.lastChild!.textContent = this.counterVisible ? `${this.children.length}` : '';
  }

  protected override placeChildren(element: HTMLElement): void {
    place(element.lastElementChild!, this.drawChildren());
  }
}
