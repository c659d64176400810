import { afterDraw } from '../../../core/batch.js';
import { focusedElement, h, place } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { itemForKey, sidewaysKeys } from '../../base/arrow-keys.js';
import { Scroller } from '../../base/scroller.js';
import scrollerStyles from '../../base/scroller.css.js';
import toolStyles from '../../base/tool-button.css.js';
import { collapseOthers, usableEntries, type MenuEntry, type MenuHolder } from './menu-entry.js';
import styles from './menu.css.js';

/** Time for the pointer to cross from an entry to its menu. */
const LEAVE_DELAY = 300;

/** Unlike `focused`, it sees into an open menu. */
const holdsFocus = (entry: MenuEntry): boolean => !!entry.element?.contains(focusedElement());

/** A bar of menus. */
export class Menubar
  extends withProperties(HtmlBasedComponent, {
    orient: prop.choice('horizontal', 'vertical'),
    /** Opens a menu when the pointer is over it. */
    autodrop: prop.flag(),
    /** Entries that do not fit scroll in place of wrapping. */
    scrollable: prop.flag(),
  })
  implements MenuHolder
{
  static override tag = 'menubar';
  static override childTags = ['menu', 'menuitem', 'menuseparator'];
  static override styles = [toolStyles, scrollerStyles, styles];

  #scroller!: Scroller;

  constructor(orient?: 'horizontal' | 'vertical') {
    super();
    if (orient) this.orient = orient;
  }

  /** @internal */
  hover(entry: MenuEntry): void {
    const isActive = usableEntries(this).some((each) => each.isExpanded);
    if (!isActive && !this.autodrop) return;
    if (!this.autodrop) entry.row?.focus();
    collapseOthers(this, entry);
    entry.expand(false);
  }

  protected override createElement(): HTMLElement {
    const list = Object.assign(h('div', 'z-menubar-content'), { role: 'menubar' });
    let timer: ReturnType<typeof setTimeout> | undefined;
    list.addEventListener('keydown', (event) => this.#respondTo(event));
    list.addEventListener('focusin', () => this.#chooseTabStop());
    list.onpointerenter = () => clearTimeout(timer);
    list.onpointerleave = ({ pointerType }) => {
      if (this.autodrop && pointerType !== 'touch')
        timer = setTimeout(() => collapseOthers(this), LEAVE_DELAY);
    };
    this.onUndraw(() => clearTimeout(timer));
    this.#scroller = new Scroller(this, list);
    return h('div', '', ...this.#scroller.parts);
  }

  protected override stateClasses(): (string | false)[] {
    return [`z-menubar-${this.orient}`, this.scrollable && 'z-menubar-scroll'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    this.#scroller.list.ariaOrientation = this.orient;
    this.#scroller.update(this.orient === 'vertical');
    afterDraw(() => this.#chooseTabStop());
  }

  protected override placeChildren(): void {
    place(this.#scroller.list, this.drawChildren());
  }

  /** The whole bar is one stop for Tab. */
  #chooseTabStop(): void {
    const entries = usableEntries(this);
    const stop = entries.find(holdsFocus) ?? entries[0];
    for (const entry of this.children as MenuEntry[])
      if (entry.row) entry.row.tabIndex = entry === stop ? 0 : -1;
  }

  #respondTo(event: KeyboardEvent): void {
    const entries = usableEntries(this);
    const current = entries.find(holdsFocus);
    if (!current || event.defaultPrevented) return;
    const isVertical = this.orient === 'vertical';
    const [back, forward] = sidewaysKeys(event);
    const wasExpanded = current.isExpanded;
    const next = itemForKey(event, entries, current, isVertical);
    if (next) {
      collapseOthers(this, next);
      next.row?.focus();
      if (wasExpanded) next.expand(true);
    } else if (event.key === (isVertical ? forward : 'ArrowDown') && current.expand(true))
      event.preventDefault();
    else if (event.key === back) current.collapse();
  }
}
