import { h, place, setAttribute } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import { LabelImageElement } from '../../base/label-image-element.js';
import { showSanitized } from '../../essential/html/markup.js';

/** An option of a combobox. */
export class Comboitem extends withProperties(LabelImageElement, {
  /** Any value of the application's own. */
  value: prop.any<unknown>(null),
  /** A second line of text. */
  description: prop.text(),
  /** HTML shown below the label. */
  content: prop.text(),
  disabled: prop.flag(),
}) {
  static override tag = 'comboitem';
  static override textProperty = 'content';
  static override parentTags = ['combobox'];
  static override childTags = [];

  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }

  get index(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'label')
      (this.parent as { itemRenamed?(item: Comboitem): void } | null)?.itemRenamed?.(this);
  }

  protected override createElement(): HTMLElement {
    const element = h('li');
    element.role = 'option';
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return ['z-option', this.disabled && `${this.zclass}-disabled`];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    setAttribute(element, 'aria-disabled', this.disabled);
    const parts = [h('span', 'z-comboitem-text', ...this.labelNodes())];
    if (this.description) parts.push(h('span', 'z-comboitem-inner', this.description));
    if (this.content) {
      parts.push(h('span', 'z-comboitem-content'));
      showSanitized(parts.at(-1)!, this.content);
    }
    place(element, parts);
  }
}
