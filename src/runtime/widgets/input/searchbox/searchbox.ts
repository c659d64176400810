import { inputMessage } from '../../../messages/english/input.js';
import { afterDraw } from '../../../core/batch.js';
import { toFlag } from '../../../core/convert.js';
import { h } from '../../../core/dom.js';
import { fire } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { areEqual } from '../../../model/equality.js';
import { isSelectable, type ListModel } from '../../../model/list-model.js';
import { idOf } from '../../base/element-id.js';
import dropdownStyles from '../dropdown/dropdown.css.js';
import { consume, Dropdown } from '../dropdown/dropdown.js';
import listStyles from '../dropdown/option-list.css.js';
import { activateOption, createOptionList, optionAfterKey } from '../dropdown/option-list.js';
import { InputEvent } from '../events.js';
import fieldStyles from '../input-element/field.css.js';
import buttonStyles from '../input-element/field-buttons.css.js';
import { choiceOption, type Choice } from '../model-input/choice.js';
import displayStyles from '../model-input/choice-display.css.js';
import {
  convertWith,
  createDisplay,
  updateDisplay,
  type ItemConverter,
} from '../model-input/choice-display.js';
import { helperProperty } from '../model-input/model-link.js';
import { ModelPicker } from '../model-input/model-picker.js';
import styles from './searchbox.css.js';

/** A dropdown list with a search field. Only what is in the model can be chosen. */
export class Searchbox extends withProperties(ModelPicker, {
  selectedItem: prop.any<unknown>(null),
  selectedItems: prop.any<Iterable<unknown> | null>(null),
  multiple: prop.flag(),
  opened: prop.flag(),
  /** Closes the list after a choice. */
  autoclose: prop.flag(),
  placeholder: prop.text(),
  /** The search field's placeholder. */
  searchMessage: prop.text(),
  searchText: prop.text(),
  /** Gives the text for the set of selected elements. */
  itemConverter: helperProperty<ItemConverter>(),
}) {
  static override tag = 'searchbox';
  static override events = ['onOpen', 'onSearching'];
  static override styles = [fieldStyles, buttonStyles, dropdownStyles, listStyles, displayStyles, styles];

  readonly #dropdown: Dropdown = new Dropdown(this, 'listbox');
  #active = -1;

  override get multiple(): boolean {
    return isSelectable(this.model) ? this.model.multiple : super.multiple;
  }

  override set multiple(multiple: boolean) {
    super.multiple = multiple;
    if (isSelectable(this.model)) this.model.multiple = toFlag(multiple);
  }

  override get selectedItem(): unknown {
    return this.selection[0] ?? null;
  }

  override set selectedItem(data: unknown) {
    this.selection = data == null ? [] : [data];
  }

  override get selectedItems(): Set<unknown> {
    return new Set(this.selection);
  }

  override set selectedItems(elements: Iterable<unknown> | null) {
    this.selection = [...(elements ?? [])];
  }

  protected override prepareModel(model: ListModel): void {
    if (super.multiple && isSelectable(model)) model.multiple = true;
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.element?.firstChild as HTMLElement | null;
  }

  protected override createElement(): HTMLElement {
    const element = createDisplay(this.tag, this.#dropdown, () => this.choose([]));
    element.onkeydown = (event) => void (event.isComposing || this.#keyPressed(event));
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [
      'z-field',
      this.disabled && 'z-field-disabled z-searchbox-disabled',
      this.opened && 'z-searchbox-open',
    ];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const texts = this.selectedChoices.map((choice) => choice.text);
    const converter = texts.length ? this.itemConverter : null;
    updateDisplay(element, this, converter ? convertWith(converter, this.selectedItems) : texts.join(', '));
    this.#dropdown.update((popup) => this.#fillPopup(popup));
    const [search, list, message] = (this.#dropdown.element?.children ?? []) as HTMLInputElement[];
    if (!search) return;
    const matches = this.#matches;
    if (search.value !== this.searchText) search.value = this.searchText;
    search.placeholder = search.ariaLabel = this.searchMessage || inputMessage('search');
    list.ariaMultiSelectable = String(this.multiple);
    list.replaceChildren(
      ...matches.map((choice) => choiceOption('z-searchbox-item', choice, this.isSelected(choice.data))),
    );
    message.textContent = matches.length || !this.searchText ? '' : inputMessage('noResults');
    activateOption(search, list, this.#active);
  }

  get #matches(): Choice[] {
    return this.choicesMatching(this.searchText, (choice, text) => choice.includes(text));
  }

  #fillPopup(popup: HTMLElement): void {
    const search = h('input', 'z-field z-searchbox-search');
    const list = createOptionList(this.tag, (index) => this.#pick(index));
    search.setAttribute('aria-controls', idOf(list));
    search.autocomplete = 'off';
    search.oninput = () => {
      this.searchText = search.value;
      this.#active = 0;
      fire(new InputEvent('onSearching', this, search.value));
    };
    this.#active = this.#matches.findIndex(({ data }) => this.isSelected(data));
    popup.append(search, list, h('div', 'z-options-message'));
    afterDraw(() => afterDraw(() => search.focus({ preventScroll: true })));
  }

  #pick(index: number): void {
    const choice = this.#matches[index];
    if (!choice) return;
    const { data } = choice;
    const others = this.multiple ? this.selection.filter((other) => !areEqual(data, other)) : [];
    this.#active = index;
    if (!this.isSelected(data)) this.choose([...others, data]);
    else if (this.multiple) this.choose(others);
    if (this.autoclose) this.#dropdown.toggle(false);
  }

  #keyPressed(event: KeyboardEvent): void {
    const { key } = event;
    if (this.#dropdown.handleKey(event)) return;
    if (!this.opened) {
      if (/^(Enter| |ArrowDown|ArrowUp)$/.test(key)) this.#dropdown.toggle(true);
      else if (/^(Delete|Backspace)$/.test(key) && this.selection.length) this.choose([]);
      else return;
      return consume(event);
    }
    const next = optionAfterKey(key, this.#active, this.#matches.length, !this.searchText);
    if (key === 'Enter') this.#pick(this.#active);
    else if (next >= 0) this.#active = next;
    else return;
    consume(event);
    this.redraw();
  }
}
