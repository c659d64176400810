import { toText } from '../../../core/convert.js';
import { uiError } from '../../../core/errors.js';
import { execution, post } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { areEqual, indexOfEqual } from '../../../model/equality.js';
import { hasSubModel, type ListModel } from '../../../model/list-model.js';
import { callRenderer, type Renderer } from '../../../model/renderer.js';
import type { ModelSource } from '../../../model/to-list-model.js';
import { DropdownTextbox } from '../dropdown/dropdown-textbox.js';
import { helperProperty, ModelLink, removeChildren } from '../model-input/model-link.js';
import { Suggestions } from '../model-input/suggestions.js';
import { Comboitem } from './comboitem.js';

/** The part of a combobox that knows its items, its model and its selection. */
export class ComboboxItems extends withProperties(DropdownTextbox, {
  /** A list model, or an array. Of a `ListSubModel`, only what matches the text is shown. */
  model: prop.any<ModelSource | null>(null),
  itemRenderer: helperProperty<Renderer<Comboitem>>(),
  selectedIndex: prop.integer(-1),
  /** The item whose label is the value. It can also be set to an item's `value`, or an element of the model. */
  selectedItem: prop.any<unknown>(null),
}) {
  /** @internal */
  protected readonly suggestions = new Suggestions(() => this.link.invalidate());
  /** @internal */
  protected readonly link: ModelLink = new ModelLink(
    this,
    () => this.#render(),
    () => this.#followModel(),
  );
  /** The text that a sub-model is asked about. */
  protected searchText: string | null = null;
  /** Labels may repeat, so the text alone does not tell which item was chosen. */
  protected chosen: Comboitem | null = null;
  readonly #elements = new WeakMap<Comboitem, unknown>();
  /** A selection that was asked for before its item existed. */
  #wanted: (() => void) | undefined;

  override get model(): ListModel | null {
    return this.link.model;
  }

  override set model(source: ModelSource | null) {
    this.link.use(source);
  }

  get items(): readonly Comboitem[] {
    this.link.catchUp();
    return this.children as readonly Comboitem[];
  }

  get itemCount(): number {
    return this.items.length;
  }

  getItemAtIndex(index: number): Comboitem {
    const item = this.items[index];
    if (!item)
      throw uiError(`There is no item ${index} among ${this.itemCount}`, 'IndexOutOfBoundsException');
    return item;
  }

  appendItem(label: string): Comboitem {
    const item = new Comboitem(label);
    this.appendChild(item);
    return item;
  }

  removeItemAt(index: number): Comboitem {
    const item = this.getItemAtIndex(index);
    item.detach();
    return item;
  }

  override get selectedItem(): Comboitem | null {
    return this.itemLabelled(this.rawText);
  }

  override set selectedItem(wanted: unknown) {
    this.#whenItemsExist(() => {
      const item = wanted instanceof Comboitem ? wanted : this.#itemFor(wanted);
      if (item || wanted == null || !hasSubModel(this.model)) return this.#select(item);
      this.link.selection = [wanted];
      this.link.invalidate();
    });
  }

  override get selectedIndex(): number {
    return this.selectedItem?.index ?? -1;
  }

  override set selectedIndex(index: number) {
    this.#whenItemsExist(
      () => this.#select(Number(index ?? -1) < 0 ? null : this.getItemAtIndex(index)),
      Math.max(0, index),
    );
  }

  /** @internal For the constraint `strict`. */
  offers(text: string): boolean {
    return !!this.itemLabelled(text);
  }

  /** @internal A binding may give the selected item its label late. */
  itemRenamed(item: Comboitem): void {
    if (item === this.chosen && this.typed === null) this.rawValue = item.label;
  }

  protected itemLabelled(text: string): Comboitem | null {
    const { items, chosen } = this;
    if (chosen?.parent === this && chosen.label === text) return chosen;
    return (text && items.find((item) => item.label === text)) || null;
  }

  /** The model's element for the item, as a list of one or none. */
  protected elementsOf(item: Comboitem | null): unknown[] {
    return item && this.#elements.has(item) ? [this.#elements.get(item)] : [];
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'itemRenderer' && this.model) this.link.invalidate();
    if (name === 'value' && !this.link.stale) {
      this.chosen = this.selectedItem;
      this.link.selection = this.elementsOf(this.chosen);
    }
  }

  /** While the page is built, more items may follow. Script that reads the selection back must not wait for those. */
  #whenItemsExist(select: () => void, index = 0): void {
    this.link.catchUp();
    this.#wanted = execution.arg ? select : undefined;
    if (!this.#wanted) return select();
    if (index < this.children.length) select();
    post(() => this.#wanted === select && select(), -1);
  }

  #itemFor(data: unknown): Comboitem | null {
    if (data == null) return null;
    const matches = (item: Comboitem) =>
      [item.value, ...this.elementsOf(item)].some((own) => areEqual(data, own));
    return (
      this.items.find(matches) ??
      this.items.find((item) => item.value === null && item.label === data) ??
      null
    );
  }

  #select(item: Comboitem | null): void {
    this.chosen = item;
    this.rawValue = item?.label;
    this.link.selection = this.elementsOf(item);
    this.redraw();
  }

  #followModel(): void {
    const [selected] = this.link.selection;
    const item = this.link.stale ? null : this.#itemFor(selected);
    if (item || selected === undefined) this.#select(item);
    else if (hasSubModel(this.model)) this.link.invalidate();
    else if (!this.link.stale) this.#clearText();
  }

  /** The model's selection is not among the items. It stays selected, as the model may yet gain it. */
  #clearText(): void {
    const { selection } = this.link;
    this.#select(null);
    this.link.selection = selection;
  }

  #render(): void {
    const [selected] = this.link.selection;
    const text = this.searchText ?? (this.rawText || String(selected ?? ''));
    const elements = [...this.suggestions.elementsFor(this.model, text)];
    const browsing = this.typed === null;
    if (
      browsing &&
      selected !== undefined &&
      hasSubModel(this.model) &&
      indexOfEqual(elements, selected) < 0
    ) {
      elements.unshift(selected);
    }
    removeChildren(this);
    elements.forEach((data, index) =>
      this.#elements.set(this.#renderItem(data, index, elements.length), data),
    );
    const item = browsing && this.#itemFor(selected);
    if (item) this.#select(item);
  }

  #renderItem(data: unknown, index: number, count: number): Comboitem {
    const created = this.itemRenderer ? undefined : this.link.createFromTemplate(data, index, count);
    const item = created ? created.find((child) => child instanceof Comboitem) : this.appendItem('');
    if (!item) throw uiError('The template of a combobox must hold a <comboitem>');
    if (this.itemRenderer) callRenderer(this.itemRenderer, item, data, index);
    else if (!created) item.label = toText(data);
    item.value ??= data;
    return item;
  }
}
