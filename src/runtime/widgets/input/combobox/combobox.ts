import { h, place } from '../../../core/dom.js';
import { execute, fire } from '../../../core/execution.js';
import { MouseEvent } from '../../../core/mouse.js';
import { prop, withProperties } from '../../../core/property.js';
import { hasSubModel } from '../../../model/list-model.js';
import { SelectEvent } from '../../base/select-event.js';
import { consume } from '../dropdown/dropdown.js';
import listStyles from '../dropdown/option-list.css.js';
import { activateOption, createOptionList, optionAfterKey } from '../dropdown/option-list.js';
import styles from './combobox.css.js';
import { ComboboxItems } from './combobox-items.js';
import type { Comboitem } from './comboitem.js';

/** A textbox with a list of suggestions. Its value is its text, which need not be in the list. */
export class Combobox extends withProperties(ComboboxItems, {
  /** Completes what is typed with the first item that starts so. */
  autocomplete: prop.flag(true),
  /** Whether the arrow keys select at once, or only once Enter confirms. */
  instantSelect: prop.flag(true),
  /** Shown in place of an empty list. */
  emptySearchMessage: prop.text(),
}) {
  static override tag = 'combobox';
  static override childTags = ['comboitem'];
  static override events = ['onSelect', 'onAfterRender'];
  static override styles = [listStyles, styles];

  /** What the user typed, while a completion follows it. */
  #prefix: string | null = null;
  /** The selection before the user's present change. */
  #before: { item: Comboitem | null; elements: unknown[] } | undefined;

  constructor(value?: string) {
    super();
    if (value) this.value = value;
  }

  protected override get popupRole(): 'listbox' {
    return 'listbox';
  }

  protected override get changingText(): string {
    return this.shownText.slice(0, this.#prefix?.length);
  }

  protected override typingPaused(): void {
    if (this.suggestions.remote && this.searchText !== null) this.#ask();
  }

  protected override edited(event: InputEvent): void {
    this.#rememberSelection();
    const control = this.control!;
    const appended =
      (event.type === 'compositionend' || event.inputType === 'insertText') &&
      control.selectionStart === control.value.length;
    // A completion may have changed the case of what was typed.
    const continued = this.#prefix + (event.data ?? '');
    const text = continued.toLowerCase() === control.value.toLowerCase() ? continued : control.value;
    this.#prefix = null;
    this.searchText ??= '';
    this.typed = text;
    execute(() => {
      if (!this.suggestions.remote) this.#ask();
      const match = appended && this.autocomplete ? this.#firstStartingWith(text) : undefined;
      if (match) {
        this.#prefix = text;
        this.typed = control.value = match.label;
        control.setSelectionRange(text.length, match.label.length);
      }
      this.redraw();
      super.edited(event);
    }, this.page);
  }

  protected override keyPressed(event: KeyboardEvent): void {
    const { key } = event;
    if (key === 'Escape' && this.opened && !this.instantSelect) {
      this.typed = null;
      this.chosen = this.#before?.item ?? this.chosen;
    }
    if (key === 'Enter' && this.opened) {
      consume(event);
      this.commit();
      return this.popupControl.toggle(false);
    }
    const plain = !event.altKey && !event.ctrlKey && !event.metaKey;
    const item = plain ? this.#itemAfterKey(key) : undefined;
    if (!item) return super.keyPressed(event);
    consume(event);
    if (this.autodrop) this.popupControl.toggle(true);
    this.#choose(item, this.instantSelect);
    if (!this.readonly) this.select();
  }

  protected override commit(stillTyping = false): void {
    if (this.typed !== null) this.#rememberSelection();
    super.commit(stillTyping);
    if (!stillTyping) this.#prefix = this.searchText = null;
  }

  protected override committed(previous: unknown): void {
    super.committed(previous);
    const before = this.#before;
    const item = this.selectedItem;
    this.#before = undefined;
    if (!before || before.item === item) return;
    const elements = (this.link.selection = this.elementsOf(item));
    const event = new SelectEvent('onSelect', this, new Set(item ? [item] : []), item);
    event.selectedObjects = new Set(elements);
    event.previousSelectedItems = new Set(before.item ? [before.item] : []);
    event.previousSelectedObjects = new Set(before.elements);
    fire(event);
  }

  protected override fillPopup(popup: HTMLElement): void {
    const pick = (index: number, click: globalThis.MouseEvent): void => {
      const item = this.items[index];
      // A listener of the click may have replaced the items.
      if (!item) return;
      this.#choose(item, true);
      // The item is gone from the screen before the page hears of the click.
      fire(new MouseEvent('onClick', item).from(click));
      this.popupControl.toggle(false);
    };
    popup.append(
      createOptionList(this.tag, pick),
      h('div', 'z-combobox-emptySearchMessage z-options-message'),
    );
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    this.control!.ariaAutoComplete = this.autocomplete && !this.readonly ? 'both' : 'list';
    const [list, message] = (this.popupControl.element?.children ?? []) as HTMLElement[];
    if (!list) return;
    const current = this.itemLabelled(this.shownText);
    place(list, this.drawChildren());
    for (const item of this.items) {
      item.element!.ariaSelected = String(item === current);
      item.element!.classList.toggle('z-comboitem-selected', item === current);
    }
    message.textContent = this.itemCount ? '' : this.emptySearchMessage;
    activateOption(this.control!, list, (current ?? this.#firstStartingWith(this.shownText))?.index ?? -1);
  }

  /** `updateElement` places them, and only while the list is open. */
  protected override placeChildren(): void {}

  #rememberSelection(): void {
    this.#before ??= { item: this.selectedItem, elements: this.link.selection };
  }

  #ask(): void {
    if (!hasSubModel(this.model)) return;
    this.searchText = this.#prefix ?? this.shownText;
    this.link.invalidate();
  }

  get #enabledItems(): Comboitem[] {
    return this.items.filter((item) => item.visible && !item.disabled);
  }

  #firstStartingWith(text: string, items = this.#enabledItems): Comboitem | undefined {
    const start = text.toLowerCase();
    return start ? items.find((item) => item.label.toLowerCase().startsWith(start)) : undefined;
  }

  #itemAfterKey(key: string): Comboitem | undefined {
    const items = this.#enabledItems;
    const index = items.indexOf(this.itemLabelled(this.shownText)!);
    if (this.readonly && key.length === 1)
      return this.#firstStartingWith(key, [...items.slice(index + 1), ...items]);
    const closest = index < 0 && key === 'ArrowDown' ? this.#firstStartingWith(this.shownText) : undefined;
    return closest ?? items[optionAfterKey(key, index, items.length, this.readonly)];
  }

  #choose(item: Comboitem, confirmed: boolean): void {
    this.#rememberSelection();
    this.#prefix = this.searchText = null;
    this.chosen = item;
    if (!confirmed) return this.enterText(item.label, true);
    this.typed = item.label;
    this.commit();
  }
}
