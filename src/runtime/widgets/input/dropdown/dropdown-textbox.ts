import { h } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import buttonStyles from '../input-element/field-buttons.css.js';
import { withButtons } from '../input-element/field-buttons.js';
import type { TextControl } from '../input-element/input-element.js';
import { Textbox } from '../textbox/textbox.js';
import styles from './dropdown.css.js';
import { Dropdown } from './dropdown.js';

/** What a combobox and a bandbox share: text with a popup. */
export class DropdownTextbox extends withProperties(Textbox, {
  opened: prop.flag(),
  /** Opens the popup as the user types. */
  autodrop: prop.flag(),
  buttonVisible: prop.flag(true),
  /** The classes of another icon for the button. */
  iconSclass: prop.text(),
  /** A length, or a percentage of the input's width. */
  popupWidth: prop.text(),
}) {
  static override events = ['onOpen'];
  static override styles = [buttonStyles, styles];

  /** @internal */
  protected readonly popupControl: Dropdown = new Dropdown(this, this.popupRole);

  constructor(value?: string) {
    super();
    if (value) this.value = value;
  }

  open(): void {
    this.opened = true;
  }

  close(): void {
    this.opened = false;
  }

  protected get popupRole(): 'listbox' | 'dialog' {
    return 'dialog';
  }

  protected get glyph(): string {
    return 'down';
  }

  protected override get defaultCols(): number {
    return 12;
  }

  protected fillPopup(_popup: HTMLElement): void {}

  /** @internal */
  protected override createControl(): TextControl {
    return h('input');
  }

  /** @internal */
  protected override wrapControl(control: TextControl): HTMLElement {
    control.onclick = () => {
      if (this.readonly) this.popupControl.toggle();
    };
    return withButtons(this.tag, control, this.popupControl.connect(control, this.glyph));
  }

  protected override edited(_event: InputEvent): void {
    if (this.autodrop) this.popupControl.toggle(true);
  }

  protected override keyPressed(event: KeyboardEvent): void {
    if (!this.popupControl.handleKey(event)) super.keyPressed(event);
  }

  protected override focusLeft(next: Element | null): void {
    super.focusLeft(next);
    this.popupControl.toggle(false);
  }

  protected override stateClasses(): (string | false)[] {
    return [...super.stateClasses(), this.opened && `${this.zclass}-open`];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    element.querySelector('i')!.className = this.iconSclass || `z-field-glyph z-field-glyph-${this.glyph}`;
    const wasOpen = this.popupControl.element;
    this.popupControl.update((popup) => this.fillPopup(popup));
    if (wasOpen && !this.popupControl.element) for (const child of this.children) child.undraw();
  }
}
