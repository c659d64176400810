import { inputMessage } from '../../../messages/english/input.js';
import { afterDraw } from '../../../core/batch.js';
import { h } from '../../../core/dom.js';
import { fire } from '../../../core/execution.js';
import { loadLanguage } from '../../../messages/messages.js';
import { LabelledComponent } from '../../base/labelled-component.js';
import { prop, withProperties } from '../../../core/property.js';
import dropdownStyles from '../dropdown/dropdown.css.js';
import { Dropdown } from '../dropdown/dropdown.js';
import { InputEvent } from '../events.js';
import fieldStyles from '../input-element/field.css.js';
import buttonStyles from '../input-element/field-buttons.css.js';
import { createColorPicker } from './color-picker.js';
import styles from './colorbox.css.js';

const BLACK = '#000000';

function toColor(value: unknown): string {
  const color = String(value || BLACK);
  if (!/^#[\da-f]{6}$/i.test(color)) throw new TypeError(`"${color}" is not a color written #RRGGBB`);
  return color;
}

/** An input for a color, from a palette, by its code or from the system's picker. */
export class Colorbox extends withProperties(LabelledComponent, {
  /** Written `#RRGGBB`. */
  color: prop.any(BLACK, toColor),
  /** The same as `color`. */
  value: prop.text(BLACK),
  disabled: prop.flag(),
  opened: prop.flag(),
}) {
  static override tag = 'colorbox';
  static override childTags = [];
  static override events = ['onChange', 'onOpen', 'onFocus', 'onBlur'];
  static override styles = [fieldStyles, buttonStyles, dropdownStyles, styles];

  readonly #dropdown: Dropdown = new Dropdown(this, 'dialog');

  override get value(): string {
    return this.color;
  }

  override set value(color: string) {
    this.color = color;
  }

  /** The color as the number `0xRRGGBB`. */
  get rgb(): number {
    return parseInt(this.color.slice(1), 16);
  }

  protected override get focusTarget(): HTMLButtonElement | null {
    return this.element?.firstChild as HTMLButtonElement | null;
  }

  protected override createElement(): HTMLElement {
    const swatch = h('button', 'z-colorbox-current');
    swatch.type = 'button';
    swatch.onclick = () => this.#dropdown.toggle();
    const element = h('span', '', swatch, this.#dropdown.connect(swatch, 'down'));
    element.onkeydown = (event) => void this.#dropdown.handleKey(event);
    element.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget && !element.contains(relatedTarget as Node)) this.#dropdown.toggle(false);
    });
    void loadLanguage()?.then(() => this.redraw());
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return ['z-field', this.disabled && 'z-field-disabled z-colorbox-disabled'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const swatch = this.focusTarget!;
    swatch.style.background = this.color;
    swatch.disabled = this.disabled;
    swatch.title = `${inputMessage('color')} ${this.color}`;
    this.#dropdown.update((popup) => {
      const picker = createColorPicker(this.color, (color, final) => this.#pick(color, final));
      popup.append(picker);
      afterDraw(() =>
        afterDraw(() => picker.querySelector<HTMLElement>('[tabindex="0"]')!.focus({ preventScroll: true })),
      );
    });
  }

  #pick(color: string, final: boolean): void {
    const previous = this.color;
    this.color = color;
    if (color !== previous.toLowerCase()) fire(new InputEvent('onChange', this, color, previous));
    if (final) this.#dropdown.toggle(false);
  }
}
