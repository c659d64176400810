import { inputMessage } from '../../../messages/english/input.js';
import { h, setAttribute } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { loadLanguage } from '../../../messages/messages.js';
import { areEqual } from '../../../model/equality.js';
import { isSelectable, type ListModel } from '../../../model/list-model.js';
import dropdownStyles from '../dropdown/dropdown.css.js';
import { consume, Dropdown } from '../dropdown/dropdown.js';
import listStyles from '../dropdown/option-list.css.js';
import { activateOption, createOption, createOptionList, optionAfterKey } from '../dropdown/option-list.js';
import { InputEvent } from '../events.js';
import fieldStyles from '../input-element/field.css.js';
import buttonStyles from '../input-element/field-buttons.css.js';
import { choiceOption, showChoice, type Choice } from '../model-input/choice.js';
import { ModelPicker } from '../model-input/model-picker.js';
import styles from './chosenbox.css.js';

/** An input for several elements of a model, shown as tags in the order in which they were chosen. */
export class Chosenbox extends withProperties(ModelPicker, {
  selectedObjects: prop.any<Iterable<unknown> | null>(null),
  opened: prop.flag(),
  /** Offers to create what is not in the model. Accepting fires `onSearch`. */
  creatable: prop.flag(),
  /** That offer; `{0}` is the text. */
  createMessage: prop.text(),
  /** Shown while nothing is selected. */
  emptyMessage: prop.text(),
  /** Shown when nothing matches; `{0}` is the text. */
  noResultsText: prop.text(),
  /** Characters that act as Enter. */
  separator: prop.text(),
  inplace: prop.flag(),
  name: prop.text(),
}) {
  static override tag = 'chosenbox';
  static override events = ['onOpen', 'onSearch', 'onSearching', 'onItemClick'];
  static override styles = [fieldStyles, buttonStyles, dropdownStyles, listStyles, styles];

  readonly #dropdown: Dropdown = new Dropdown(this, 'listbox');
  #input!: HTMLInputElement;
  #active = -1;
  /** The tag that Delete would remove, or -1 while the caret is in the text. */
  #marked = -1;

  override get selectedObjects(): Set<unknown> {
    return new Set(this.selection);
  }

  override set selectedObjects(elements: Iterable<unknown> | null) {
    this.selection = [...(elements ?? [])];
  }

  addItemToSelection(data: unknown): void {
    if (!this.isSelected(data)) this.selection = [...this.selection, data];
  }

  removeItemFromSelection(data: unknown): void {
    this.selection = this.selection.filter((other) => !areEqual(data, other));
  }

  clearSelection(): void {
    this.selection = [];
  }

  protected override prepareModel(model: ListModel): void {
    if (isSelectable(model)) model.multiple = true;
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.element && this.#input;
  }

  protected override createElement(): HTMLElement {
    const input = (this.#input = h('input', 'z-chosenbox-input z-field-input'));
    input.autocomplete = 'off';
    input.ariaAutoComplete = 'list';
    input.onkeydown = (event) => void (event.isComposing || this.#keyPressed(event));
    input.oninput = () => {
      this.#mark(input.value ? 0 : -1, -1);
      this.#dropdown.toggle(true);
      fire(new InputEvent('onSearching', this, input.value));
    };
    const field = h('span', 'z-chosenbox-field', h('span', 'z-chosenbox-items'), input);
    field.onmousedown = (event) => void (event.target === input || event.preventDefault());
    field.onclick = (event) => {
      input.focus();
      if (event.target === input || event.target === field) this.#dropdown.toggle(true);
    };
    input.onblur = () => this.#reset();
    void loadLanguage()?.then(() => this.redraw());
    return h('span', '', field, this.#dropdown.connect(input, 'down'));
  }

  protected override stateClasses(): (string | false)[] {
    return [
      'z-field',
      this.disabled && 'z-field-disabled z-chosenbox-disabled',
      this.inplace && 'z-field-inplace',
    ];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const input = this.#input;
    const selected = this.selectedChoices;
    input.previousElementSibling!.replaceChildren(
      ...selected.map((choice, index) => this.#tag(choice, index)),
    );
    input.disabled = this.disabled;
    setAttribute(input, 'name', this.name);
    setAttribute(input, 'placeholder', !selected.length && this.emptyMessage.trim());
    this.#dropdown.update((popup) => {
      popup.append(
        createOptionList(this.tag, (index) => this.#accept(index)),
        h('div', 'z-options-message'),
      );
    });
    const [list, message] = (this.#dropdown.element?.children ?? []) as HTMLElement[];
    if (!list) return;
    const fill = (text: string): string => text.replaceAll('{0}', () => input.value);
    const options = this.#offered.map((choice) => choiceOption('z-chosenbox-option', choice, false));
    if (this.#canCreate)
      options.push(createOption('z-chosenbox-create', false, fill(this.createMessage || '+ {0}')));
    list.replaceChildren(...options);
    message.textContent =
      options.length || !input.value ? '' : fill(this.noResultsText || inputMessage('noResults'));
    activateOption(input, list, this.#active);
  }

  get #matches(): Choice[] {
    return this.choicesMatching(this.#input.value, (choice, text) => choice.startsWith(text));
  }

  get #offered(): Choice[] {
    return this.#matches.filter(({ data }) => !this.isSelected(data));
  }

  get #canCreate(): boolean {
    const text = this.#input.value.trim().toLowerCase();
    return (
      this.creatable && text !== '' && !this.#matches.some((choice) => choice.text.toLowerCase() === text)
    );
  }

  #tag(choice: Choice, index: number): HTMLElement {
    const remove = h('button', 'z-chosenbox-delete');
    Object.assign(remove, {
      type: 'button',
      tabIndex: -1,
      disabled: this.disabled,
      ariaLabel: inputMessage('remove', choice.text),
    });
    remove.onclick = () => this.#remove(index);
    const content = showChoice(h('span', 'z-chosenbox-item-content'), choice);
    content.onclick = () => void (this.disabled || fire(new Event('onItemClick', this, choice.data)));
    return h(
      'span',
      `z-chosenbox-item${index === this.#marked ? ' z-chosenbox-item-focus' : ''}`,
      content,
      remove,
    );
  }

  #mark(option: number, tag: number): void {
    this.#active = option;
    this.#marked = tag;
    this.redraw();
  }

  #reset(): void {
    this.#input.value = '';
    this.#mark(-1, -1);
    this.#dropdown.toggle(false);
  }

  #remove(index: number): void {
    this.#mark(-1, -1);
    this.choose(this.selection.toSpliced(index, 1));
  }

  #accept(index: number): void {
    const choice = this.#offered[index];
    const text = this.#input.value.trim();
    if (choice) this.choose([...this.selection, choice.data]);
    else if (this.#canCreate) fire(new InputEvent('onSearch', this, text));
    else return;
    this.#reset();
  }

  #keyPressed(event: KeyboardEvent): void {
    const { key } = event;
    const option = /^(Arrow(Up|Down)|Page)/.test(key) && !event.altKey;
    if (this.#dropdown.handleKey(event)) {
      if (key === 'Escape') this.#reset();
    } else if (option) {
      consume(event);
      this.#dropdown.toggle(true);
      this.#mark(optionAfterKey(key, this.#active, this.#offered.length + Number(this.#canCreate)), -1);
    } else if (
      (key === 'Enter' && this.opened) ||
      (key.length === 1 && this.separator.toLowerCase().includes(key.toLowerCase()))
    ) {
      consume(event);
      this.#accept(this.#active);
    } else if (!this.#input.value) {
      this.#keyPressedOnTags(key);
    }
  }

  #keyPressedOnTags(key: string): void {
    const count = this.selection.length;
    const marked = this.#marked;
    if (marked >= 0 && (key === 'Backspace' || key === 'Delete')) {
      this.#remove(marked);
      const next = key === 'Delete' ? marked : marked - 1;
      this.#mark(-1, next < count - 1 ? next : -1);
    } else if (key === 'ArrowLeft' || key === 'Backspace') {
      this.#mark(-1, marked < 0 ? count - 1 : Math.max(0, marked - 1));
    } else if (key === 'ArrowRight' && marked >= 0) {
      this.#mark(-1, marked + 1 < count ? marked + 1 : -1);
    }
  }
}
