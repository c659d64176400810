import { h, place } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import { LabelImageElement } from '../../base/label-image-element.js';
import { activateByKeys } from '../link.js';
import type { Navbar } from './navbar.js';

/** What a group and an item of a navbar share: a row with a picture, a label and a badge. */
export class NavEntry extends withProperties(LabelImageElement, {
  badgeText: prop.text(),
  disabled: prop.flag(),
}) {
  static override parentTags = ['navbar', 'nav'];

  protected row: HTMLElement | null = null;

  get navbar(): Navbar | null {
    return this.parent instanceof NavEntry ? this.parent.navbar : (this.parent as Navbar | null);
  }

  /** Whether it is directly in the navbar. */
  get topmost(): boolean {
    return !(this.parent instanceof NavEntry);
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.element && this.row;
  }

  protected createRow(): HTMLElement {
    const parts = ['z-nav-picture', `z-${this.tag}-text z-nav-label`, `z-${this.tag}-info z-nav-badge`];
    return (this.row = activateByKeys(
      h('a', `z-${this.tag}-content z-nav-row`, ...parts.map((name) => h('span', name))),
    ));
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const row = this.row!;
    const [picture, label, badge] = row.children;
    place(
      picture,
      this.labelNodes().filter((node) => !(node instanceof Text)),
    );
    label.textContent = this.label;
    badge.textContent = this.badgeText;
    row.tabIndex = this.disabled ? -1 : (this.tabindex ?? 0);
    row.ariaDisabled = this.disabled ? 'true' : null;
  }
}
