import { afterDraw } from '../../../core/batch.js';
import { focusedElement, h, place } from '../../../core/dom.js';
import { OpenEvent } from '../../../core/events.js';
import { fire } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { onDismiss } from '../../../floating/dismiss.js';
import { float } from '../../../floating/float.js';
import { glyph } from '../../base/tool-button.js';
import popupStyles from '../popup/popup.css.js';
import { NavEntry } from './nav-entry.js';

/** A group of entries in a navbar. */
export class Nav extends withProperties(NavEntry, {
  opened: prop.flag(),
  /** The older way to show a badge: it counts the entries. */
  detailed: prop.flag(),
}) {
  static override tag = 'nav';
  static override childTags = ['nav', 'navitem', 'navseparator'];
  static override events = ['onOpen'];
  static override styles = [popupStyles];

  #stops: (() => void)[] = [];

  constructor(label?: string) {
    super();
    if (label) this.label = label;
  }

  /** @internal Whether its entries open over the page rather than in it. */
  get floats(): boolean {
    const { navbar } = this;
    return this.topmost && !!navbar && (navbar.collapsed || navbar.orient === 'horizontal');
  }

  /** @internal The user opened or closed it. */
  toggle(isOpen: boolean): void {
    if (isOpen === this.opened) return;
    if (isOpen && (this.navbar?.autoclose || this.floats)) {
      for (const sibling of this.parent!.children) if (sibling instanceof Nav) sibling.toggle(false);
    }
    this.opened = isOpen;
    fire(new OpenEvent('onOpen', this, isOpen));
  }

  protected override createElement(): HTMLElement {
    const row = this.createRow();
    row.role = 'button';
    row.append(glyph('down'));
    row.addEventListener('click', () => this.disabled || this.toggle(!this.opened));
    this.onUndraw(() => this.#land());
    return h('div', '', row, h('div', 'z-nav-list'));
  }

  protected override stateClasses(): (string | false)[] {
    return [this.opened && 'z-nav-open'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const list = element.lastElementChild as HTMLElement;
    this.row!.ariaExpanded = `${this.opened}`;
    if (this.detailed && !this.badgeText) this.row!.children[2].textContent = `${this.children.length}`;
    list.hidden = !this.opened;
    list.classList.toggle('z-floating', this.floats);
    if (this.opened && this.floats) afterDraw(() => this.#float(list));
    else this.#land();
  }

  protected override placeChildren(element: HTMLElement): void {
    place(element.lastElementChild!, this.drawChildren());
  }

  #float(list: HTMLElement): void {
    if (this.#stops.length || !this.opened || !list.isConnected) return;
    const reset = (): void => {
      if (list.contains(focusedElement())) this.row!.focus();
      list.removeAttribute('popover');
      list.removeAttribute('style');
    };
    this.#stops = [
      float(list, this.row!, this.navbar!.orient === 'vertical' ? 'end_before' : 'after_start'),
      onDismiss(
        () => [this.element],
        () => this.toggle(false),
      ),
      reset,
    ];
  }

  #land(): void {
    for (const stop of this.#stops.splice(0).reverse()) stop();
  }
}
