import { place } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { DropdownTextbox } from '../dropdown/dropdown-textbox.js';
import styles from './bandbox.css.js';

/** A textbox with a popup that can hold anything. */
export class Bandbox extends DropdownTextbox {
  static override tag = 'bandbox';
  static override childTags = ['bandpopup'];
  static override styles = [styles];

  /** The popup's content. */
  get dropdown(): Bandpopup | null {
    return this.children.find((child) => child instanceof Bandpopup) ?? null;
  }

  /** The older name of `close`. */
  closeDropdown(): void {
    this.close();
  }

  protected override get glyph(): string {
    return 'search';
  }

  protected override fillPopup(popup: HTMLElement): void {
    place(popup, this.drawChildren());
  }

  protected override placeChildren(): void {
    if (this.popupControl.element) this.fillPopup(this.popupControl.element);
  }

  protected override focusLeft(next: Element | null): void {
    // The focus also goes when the popup redraws what held it, or opens a dialog of its own.
    if (!next || next.closest('[popover]') !== this.element!.closest('[popover]')) this.commit();
    else super.focusLeft(next);
  }
}

/** The content of a bandbox's popup. */
export class Bandpopup extends HtmlBasedComponent {
  static override tag = 'bandpopup';
  static override parentTags = ['bandbox'];
}
