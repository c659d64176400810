import { h, setText } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import styles from './label.css.js';

/** A piece of text. */
export class Label extends withProperties(HtmlBasedComponent, {
  value: prop.text(),
  /** Cuts longer text, and ends it with an ellipsis. */
  maxlength: prop.integer(),
  /** Keeps line breaks. */
  multiline: prop.flag(),
  /** Keeps line breaks and spaces. */
  pre: prop.flag(),
}) {
  static override tag = 'label';
  static override textProperty = 'value';
  static override childTags = [];
  static override styles = [styles];

  constructor(value?: string) {
    super();
    if (value) this.value = value;
  }

  protected override createElement(): HTMLElement {
    return h('span');
  }

  protected override stateClasses(): (string | false)[] {
    return [this.pre ? 'z-label-pre' : this.multiline && 'z-label-multiline'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const { value, maxlength } = this;
    const isCut = maxlength > 0 && value.length > maxlength && !this.pre && !this.multiline;
    const text = isCut ? `${value.slice(0, maxlength).trimEnd()}...` : value;
    setText(element, text);
  }
}
