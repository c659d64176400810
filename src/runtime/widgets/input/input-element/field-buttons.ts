import { h } from '../../../core/dom.js';

/** A button inside a field. It leaves the focus where it is: the keyboard has keys for what it does. */
export function fieldButton(className: string, icon: string): HTMLButtonElement {
  const button = h('button', `${className} z-field-button`, h('i', `z-field-glyph z-field-glyph-${icon}`));
  button.type = 'button';
  button.tabIndex = -1;
  button.onmousedown = (event) => event.preventDefault();
  return button;
}

/** The root of an input that has buttons after its text. */
export function withButtons(tag: string, control: HTMLElement, buttons: HTMLElement): HTMLElement {
  control.className = `z-${tag}-input z-field-input`;
  control.setAttribute('autocomplete', 'off');
  return h('span', '', control, buttons);
}
