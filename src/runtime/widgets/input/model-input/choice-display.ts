import { inputMessage } from '../../../messages/english/input.js';
import { componentOf } from '../../../core/component.js';
import { h, setAttribute } from '../../../core/dom.js';
import { loadLanguage } from '../../../messages/messages.js';
import type { Dropdown } from '../dropdown/dropdown.js';
import { fieldButton } from '../input-element/field-buttons.js';

/** Gives the text that stands for a selection: a function, or an object with `convert`. */
export type ItemConverter = ((selection: never) => unknown) | { convert(selection: never): unknown };

export function convertWith(converter: ItemConverter, selection: unknown): string {
  const text =
    typeof converter === 'function' ? converter(selection as never) : converter.convert(selection as never);
  return String(text ?? '');
}

/** The closed look of a searchbox or cascader: what is chosen, a button that clears it, and one that opens. */
export function createDisplay(tag: string, dropdown: Dropdown, clear: () => void): HTMLElement {
  const label = h('span', `z-${tag}-label z-field-input z-choice-label`);
  label.onclick = () => dropdown.toggle();
  const clearButton = fieldButton(`z-${tag}-clear`, 'clear');
  clearButton.onclick = clear;
  const element = h('span', '', label, clearButton, dropdown.connect(label, 'down'));
  element.addEventListener('focusout', (event) => {
    if (event.relatedTarget && !element.contains(event.relatedTarget as Node)) dropdown.toggle(false);
  });
  void loadLanguage()?.then(() => componentOf(element)?.redraw());
  return element;
}

interface Displayed {
  disabled: boolean;
  placeholder: string;
  tabindex: number | null;
}

export function updateDisplay(element: HTMLElement, owner: Displayed, text: string): void {
  const label = element.children[0] as HTMLElement;
  const clearButton = element.children[1] as HTMLElement;
  label.textContent = text || owner.placeholder;
  label.classList.toggle('z-choice-placeholder', !text);
  setAttribute(label, 'tabindex', !owner.disabled && String(owner.tabindex ?? 0));
  setAttribute(label, 'aria-disabled', owner.disabled);
  label.ariaLabel ??= owner.placeholder || inputMessage('options');
  clearButton.hidden = !text || owner.disabled;
  clearButton.ariaLabel = inputMessage('remove', text);
}
