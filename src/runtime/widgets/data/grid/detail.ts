import { h, place } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { dataText } from '../../../messages/english/data.js';
import { named } from '../../../messages/messages.js';
import { meshOf } from '../mesh/parts.js';
import { toggle } from '../source/grouping.js';
import { hold } from '../source/row-slots.js';
import styles from './detail.css.js';

/** A button in a row that shows its children below that row. */
export class Detail extends withProperties(HtmlBasedComponent, {
  opened: prop.flag(),
  contentStyle: prop.text(),
  contentSclass: prop.text(),
}) {
  static override tag = 'detail';
  static override events = ['onOpen'];
  static override parentTags = ['row'];
  static override styles = [styles];

  #panel: { row: HTMLElement; cell: HTMLTableCellElement; content: HTMLElement } | undefined;

  /** @internal The table row that holds the children, while they are shown. */
  drawPanel(): HTMLElement | null {
    if (!this.opened || !this.visible || !this.element) return null;
    if (!this.#panel) {
      const content = h('div');
      const cell = h('td', 'z-mesh-detail', content);
      this.#panel = { row: h('tr', 'z-detail-faker', cell), cell, content };
      this.#fillPanel();
    }
    const columns =
      meshOf(this)!.headers.filter((header) => header.visible).length || this.parent!.children.length;
    if (this.#panel.cell.colSpan !== columns) this.#panel.cell.colSpan = columns;
    return this.#panel.row;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    meshOf(this)?.redraw();
  }

  protected override createElement(): HTMLElement {
    const button = named(Object.assign(h('button'), { type: 'button' }), () => dataText('details'));
    button.onclick = () => {
      hold(this.parent);
      toggle(this);
    };
    this.onUndraw(() => (this.#panel = undefined));
    return button;
  }

  protected override stateClasses(): (string | false)[] {
    return ['z-mesh-toggle', this.opened && 'z-detail-open'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    element.ariaExpanded = `${this.opened}`;
    this.#fillPanel();
  }

  protected override placeChildren(): void {}

  #fillPanel(): void {
    const content = this.#panel?.content;
    if (!content) return;
    content.className = `z-detail-content ${this.contentSclass}`;
    content.style.cssText = this.contentStyle;
    place(content, this.drawChildren());
  }
}
