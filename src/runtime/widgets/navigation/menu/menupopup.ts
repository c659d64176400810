import { afterDraw } from '../../../core/batch.js';
import { componentOf } from '../../../core/component.js';
import { prop, withProperties } from '../../../core/property.js';
import { itemForKey, sidewaysKeys } from '../../base/arrow-keys.js';
import { Popup, type Opening } from '../popup/popup.js';
import { collapseOthers, MenuEntry, usableEntries, type MenuHolder } from './menu-entry.js';
import styles from './menu.css.js';

/** A list of commands that floats: under a menu, or as a context menu. */
export class Menupopup
  extends withProperties(Popup, {
    /** Setting it moves the focus to that entry, counting those that are visible and enabled. */
    active: prop.integer(),
  })
  implements MenuHolder
{
  static override tag = 'menupopup';
  static override childTags = ['menu', 'menuitem', 'menuseparator'];
  static override styles = [styles];

  setActive(index: number): void {
    afterDraw(() => usableEntries(this)[index]?.row?.focus({ preventScroll: true }));
  }

  /** @internal */
  hover(entry: MenuEntry): void {
    collapseOthers(this, entry);
    if (!entry.disabled) entry.row?.focus({ preventScroll: true });
    entry.expand(false);
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'active') this.setActive(this.active);
    if (name === 'visible' && !this.visible) collapseOthers(this);
  }

  protected override createElement(): HTMLElement {
    const element = super.createElement();
    element.role = 'menu';
    element.tabIndex = -1;
    element.addEventListener('keydown', (event) => this.#respondTo(event));
    element.addEventListener('contextmenu', (event) => event.preventDefault());
    return element;
  }

  /** @internal */
  protected override onShown(element: HTMLElement, { takesFocus = true }: Opening): void {
    if (!takesFocus) return;
    element.focus({ preventScroll: true });
    this.setActive(this.active);
  }

  #respondTo(event: KeyboardEvent): void {
    if (event.key === 'Tab') return this.dismiss();
    if (event.defaultPrevented || (event.target as Element).closest('.z-floating') !== this.element) return;
    const entries = usableEntries(this);
    const current = componentOf(event.target as Node) as MenuEntry;
    const [back, forward] = sidewaysKeys(event);
    const isSubmenu = this.parent instanceof MenuEntry && !this.parent.topmost;
    const next = itemForKey(event, entries, current, true) ?? this.#entryForLetter(event, entries, current);
    if (next) {
      collapseOthers(this, next);
      next.row?.focus();
    } else if (event.key === forward && entries.includes(current) && current.expand(true))
      event.preventDefault();
    else if (event.key === back && isSubmenu) {
      event.preventDefault();
      this.dismiss();
    }
  }

  #entryForLetter(
    { key, ctrlKey, altKey, metaKey }: KeyboardEvent,
    entries: MenuEntry[],
    current: MenuEntry,
  ): MenuEntry | undefined {
    if (key.length > 1 || ctrlKey || altKey || metaKey) return undefined;
    const following = [...entries.slice(entries.indexOf(current) + 1), ...entries];
    return following.find((entry) => entry.label.toLowerCase().startsWith(key.toLowerCase()));
  }
}
