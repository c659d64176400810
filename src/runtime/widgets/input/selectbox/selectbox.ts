import { h, setAttribute } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import { elementsOf } from '../../../model/list-model.js';
import fieldStyles from '../input-element/field.css.js';
import { ModelPicker } from '../model-input/model-picker.js';
import styles from './select.css.js';

/** The browser's own dropdown list, filled from a model. */
export class Selectbox extends withProperties(ModelPicker, {
  name: prop.text(),
  /** The selected element of the model. */
  selectedItem: prop.any<unknown>(null),
}) {
  static override tag = 'selectbox';
  static override styles = [fieldStyles, styles];

  override get selectedItem(): unknown {
    return this.selection[0] ?? null;
  }

  override set selectedItem(data: unknown) {
    this.selection = data == null ? [] : [data];
  }

  /** A selectbox has no text to match, so it shows all of a sub-model too. */
  protected override offeredElements(): unknown[] {
    return this.model ? elementsOf(this.model) : [];
  }

  protected override createElement(): HTMLElement {
    const select = h('select');
    select.onchange = () => this.choose([this.choices[select.selectedIndex].data]);
    return select;
  }

  protected override stateClasses(): (string | false)[] {
    return ['z-field', this.disabled && 'z-field-disabled'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const select = element as HTMLSelectElement;
    const choices = this.choices;
    select.length = Math.min(select.length, choices.length);
    choices.forEach(({ text }, index) => {
      const option = select.options[index] ?? select.appendChild(h('option'));
      if (option.textContent !== text) option.textContent = text;
    });
    select.selectedIndex = choices.findIndex(({ data }) => this.isSelected(data));
    select.disabled = this.disabled;
    setAttribute(select, 'name', this.name);
  }
}
