import type { Component } from '../../../core/component.js';
import { h } from '../../../core/dom.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { tabbablesIn } from '../../../floating/focus.js';
import { itemForKey } from '../../base/arrow-keys.js';
import toolStyles from '../../base/tool-button.css.js';
import { SelectEvent } from '../../base/select-event.js';
import type { Nav } from './nav.js';
import styles from './navbar.css.js';
import type { Navitem } from './navitem.js';

const descendantsOf = (parent: Component): Component[] =>
  parent.children.flatMap((child) => [child, ...descendantsOf(child)]);

/** A site's navigation: items, and groups of them that open. */
export class Navbar extends withProperties(HtmlBasedComponent, {
  orient: prop.choice('horizontal', 'vertical'),
  /** Shows only the icons. */
  collapsed: prop.flag(),
  /** Opening a group closes the others. */
  autoclose: prop.flag(true),
  selectedItem: prop.any<Navitem | null>(null),
}) {
  static override tag = 'navbar';
  static override childTags = ['nav', 'navitem', 'navseparator'];
  static override events = ['onSelect'];
  static override styles = [toolStyles, styles];

  /** @internal */
  get groups(): Nav[] {
    return descendantsOf(this).filter((each): each is Nav => each.tag === 'nav');
  }

  override get selectedItem(): Navitem | null {
    return this.#items.find((item) => item.selected) ?? null;
  }

  override set selectedItem(selected: Navitem | null) {
    for (const item of this.#items) if (item !== selected) item.selected = false;
    if (selected) selected.selected = true;
  }

  selectItem(item: Navitem | null): void {
    this.selectedItem = item;
  }

  clearSelection(): void {
    this.selectedItem = null;
  }

  /** @internal The user chose an item. */
  choose(item: Navitem): void {
    const previous = this.selectedItem;
    this.selectedItem = item;
    if (this.groups.some((group) => group.opened && group.floats))
      for (const group of this.groups) group.toggle(false);
    const event = new SelectEvent('onSelect', this, new Set([item]), item);
    if (previous) event.previousSelectedItems = new Set([previous]);
    fire(event);
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name !== 'collapsed' && name !== 'orient') return;
    for (const group of this.groups) {
      if (group.floats && this.element) group.opened = false;
      group.redraw();
    }
  }

  protected override createElement(): HTMLElement {
    const element = h('nav');
    element.addEventListener('keydown', (event) => {
      const current = event.target as HTMLElement;
      const isVertical = this.orient === 'vertical' || /Up|Down/.test(event.key);
      itemForKey(event, tabbablesIn(element), current, isVertical)?.focus();
    });
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [`z-navbar-${this.orient}`, this.collapsed && 'z-navbar-collapsed'];
  }

  get #items(): Navitem[] {
    return descendantsOf(this).filter((each): each is Navitem => each.tag === 'navitem');
  }
}
