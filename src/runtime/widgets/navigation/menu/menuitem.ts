import type { Component } from '../../../core/component.js';
import { h } from '../../../core/dom.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { MouseEvent } from '../../../core/mouse.js';
import { prop, withProperties } from '../../../core/property.js';
import { glyph } from '../../base/tool-button.js';
import { CheckEvent } from '../../input/events.js';
import { drawLink } from '../link.js';
import { MenuEntry } from './menu-entry.js';
import styles from './menu.css.js';
import type { Menupopup } from './menupopup.js';

/** A command in a menu. */
export class Menuitem extends withProperties(MenuEntry, {
  value: prop.text(),
  href: prop.url(),
  target: prop.text(),
  /** Keeps room for a tick. */
  checkmark: prop.flag(),
  checked: prop.flag(),
  /** A click changes `checked`. */
  autocheck: prop.flag(),
  autodisable: prop.text(),
  upload: prop.text(),
}) {
  static override tag = 'menuitem';
  static override childTags = [];
  static override events = ['onCheck', 'onUpload'];

  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'checked' && this.checked) this.checkmark = true;
  }

  protected override createElement(): HTMLElement {
    const row = this.createRow();
    row.addEventListener('click', (source) => {
      // Its events have an order, and no component around it hears of the click.
      source.stopPropagation();
      if (!this.disabled) this.#choose(new MouseEvent('onClick', this).from(source));
    });
    return row;
  }

  protected override stateClasses(): (string | false)[] {
    return [
      'z-menu-row',
      this.checkmark && 'z-menuitem-checkable',
      this.checked && 'z-menuitem-checked',
      this.disabled && 'z-menuitem-disabled',
    ];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const isCheckable = this.checkmark || this.autocheck;
    drawLink(element, this);
    element.role = isCheckable ? 'menuitemcheckbox' : 'menuitem';
    element.ariaChecked = isCheckable ? `${this.checked}` : null;
    this.drawRow(isCheckable ? glyph('check') : undefined);
  }

  #choose(click: MouseEvent): void {
    const holders: Component[] = [];
    for (let holder = this.parent; holder?.tag.startsWith('menu'); holder = holder.parent)
      holders.push(holder);
    if (this.autocheck) {
      this.checked = !this.checked;
      fire(new CheckEvent('onCheck', this, this.checked));
    }
    fire(click);
    for (const holder of holders) if (holder.tag === 'menupopup') (holder as Menupopup).dismiss();
  }
}

/** A line between the entries of a menu. */
export class Menuseparator extends HtmlBasedComponent {
  static override tag = 'menuseparator';
  static override childTags = [];
  static override styles = [styles];

  protected override createElement(): HTMLElement {
    return Object.assign(h('div'), { role: 'separator' });
  }
}
