import { inputMessage } from '../../../messages/english/input.js';
import { WrongValueException } from '../../../constraint/wrong-value-exception.js';
import { h, setAttribute } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import { InputElement, type TextControl } from '../input-element/input-element.js';

/** An input for text, of one line or several. */
export class Textbox extends withProperties(InputElement, {
  value: prop.text(),
  type: prop.choice('text', 'password', 'tel', 'email', 'url', 'search'),
  multiline: prop.flag(),
  /** More than one makes the textbox multiline. */
  rows: prop.integer(1),
  /** Tab inserts a tab. Escape and then Tab moves on. */
  tabbable: prop.flag(),
  /** In a multiline textbox, Enter fires `onOK` and Shift+Enter starts a line. */
  submitByEnter: prop.flag(),
}) {
  static override tag = 'textbox';

  #lastKey = '';

  constructor(value?: string) {
    super();
    if (value) this.value = value;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'rows' && this.rows > 1) this.multiline = true;
    if (name === 'multiline' && this.element) {
      this.undraw();
      this.holder?.redrawChildren();
    }
  }

  protected override parseText(text: string): unknown {
    if (this.maxlength > 0 && text.length > this.maxlength) {
      throw new WrongValueException(this, inputMessage('maxlength', this.maxlength));
    }
    return text;
  }

  /** @internal */
  protected override createControl(): TextControl {
    if (!this.multiline) return h('input');
    const area = h('textarea');
    area.addEventListener('beforeinput', (event) => {
      if (event.inputType === 'insertLineBreak' && this.#lastKey === 'Enter' && this.submitByEnter)
        event.preventDefault();
    });
    return area;
  }

  protected override keyPressed(event: KeyboardEvent): void {
    const key = (event.shiftKey ? 'Shift+' : '') + event.key;
    const startsLine = this.multiline && event.key === 'Enter' && (event.shiftKey || !this.submitByEnter);
    if (startsLine && !event.ctrlKey && !event.metaKey) {
      event.stopImmediatePropagation();
    } else if (key === 'Tab' && this.tabbable && !this.readonly && this.#lastKey !== 'Escape') {
      event.preventDefault();
      // Unlike setRangeText, this can be undone and reports the input.
      document.execCommand('insertText', false, '\t');
    } else {
      super.keyPressed(event);
    }
    this.#lastKey = key;
  }

  protected override updateElement(element: HTMLElement): void {
    if (this.multiline) setAttribute(this.control!, 'rows', this.rows > 1 && this.rows);
    else setAttribute(this.control!, 'type', this.type);
    setAttribute(this.control!, 'enterkeyhint', this.submitByEnter && 'send');
    super.updateElement(element);
  }
}
