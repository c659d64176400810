import { h } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { showSanitized } from '../../essential/html/markup.js';
import { drawLink } from '../link.js';
import { NavEntry } from './nav-entry.js';

/** A destination in a navbar. */
export class Navitem extends withProperties(NavEntry, {
  selected: prop.flag(),
  href: prop.url(),
  target: prop.text(),
  /** Sanitised HTML to show below the label. */
  content: prop.text(),
}) {
  static override tag = 'navitem';
  static override childTags = [];

  constructor(label?: string) {
    super();
    if (label) this.label = label;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'selected' && this.selected) this.navbar?.selectItem(this);
  }

  protected override createElement(): HTMLElement {
    const row = this.createRow();
    row.addEventListener('click', () => this.disabled || this.navbar?.choose(this));
    return h('div', '', row);
  }

  protected override stateClasses(): (string | false)[] {
    return [this.selected && 'z-navitem-selected', this.disabled && 'z-navitem-disabled'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const row = this.row!;
    drawLink(row, this);
    row.role = 'link';
    row.ariaCurrent = this.selected ? 'page' : null;
    if (this.content) showSanitized(row.children[1].appendChild(h('span', 'z-navitem-detail')), this.content);
  }
}

/** A line between the entries of a navbar. */
export class Navseparator extends HtmlBasedComponent {
  static override tag = 'navseparator';
  static override childTags = [];

  protected override createElement(): HTMLElement {
    return Object.assign(h('div'), { role: 'separator' });
  }
}
