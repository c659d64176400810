import type { Component } from '../../../core/component.js';
import { h, place } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import { LabelImageElement } from '../../base/label-image-element.js';
import toolStyles from '../../base/tool-button.css.js';
import { activateByKeys } from '../link.js';
import styles from './menu.css.js';

/** A menubar or a menupopup. */
export interface MenuHolder extends Component {
  /** The pointer came over one of its entries. */
  hover(entry: MenuEntry): void;
}

/** What a menu and a menu item share: a row with a picture and a label. */
export class MenuEntry extends withProperties(LabelImageElement, {
  disabled: prop.flag(),
}) {
  static override styles = [toolStyles, styles];

  /** @internal The element that takes the focus. */
  row: HTMLElement | null = null;

  /** Whether it is directly in a menubar. */
  get topmost(): boolean {
    return this.parent?.tag !== 'menupopup';
  }

  /** @internal Opens its submenu, if it has one. */
  expand(_takesFocus: boolean): boolean {
    return false;
  }

  /** @internal Closes its submenu, if that is open. */
  collapse(): void {}

  /** @internal */
  get isExpanded(): boolean {
    return false;
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.element && this.row;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'disabled' || name === 'visible') this.parent?.redraw();
  }

  protected createRow(): HTMLElement {
    const row = h(
      'a',
      `z-${this.tag}-content z-menu-row`,
      h('span', 'z-menu-picture'),
      h('span', `z-${this.tag}-text z-menu-label`),
    );
    row.role = 'menuitem';
    row.tabIndex = -1;
    row.addEventListener('pointerover', (event) => {
      const isEntering = !row.contains(event.relatedTarget as Node);
      if (isEntering && event.pointerType !== 'touch')
        (this.parent as unknown as Partial<MenuHolder>).hover?.(this);
    });
    return (this.row = activateByKeys(row));
  }

  /** Draws the label, with `sign` in place of a missing picture. */
  protected drawRow(sign?: Node): void {
    const [picture, label] = this.row!.children;
    const nodes = this.labelNodes();
    const pictures = nodes.filter((node) => !(node instanceof Text));
    place(picture, sign && !pictures.length ? [sign] : pictures);
    place(label, nodes.slice(pictures.length));
    this.row!.ariaLabel = this.label ? null : this.tooltiptext || null;
  }
}

/** The entries of a menubar or menupopup that the keys can reach. */
export function usableEntries(holder: Component): MenuEntry[] {
  return holder.children.filter(
    (child): child is MenuEntry => child instanceof MenuEntry && child.visible && !child.disabled,
  );
}

export function collapseOthers(holder: Component, entry?: MenuEntry): void {
  for (const other of holder.children) if (other !== entry && other instanceof MenuEntry) other.collapse();
}
