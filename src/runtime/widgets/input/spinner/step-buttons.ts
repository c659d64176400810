import { inputMessage } from '../../../messages/english/input.js';
import { h } from '../../../core/dom.js';
import { fieldButton, withButtons } from '../input-element/field-buttons.js';
import type { InputElement } from '../input-element/input-element.js';

const FIRST_REPEAT = 400;
const REPEAT = 60;

/** The root of an input with up and down buttons. Holding a button repeats its step. */
export function withStepButtons(
  owner: InputElement,
  control: HTMLElement,
  step: (direction: number) => void,
): HTMLElement {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const release = (): void => clearTimeout(timer);
  const repeat = (direction: number, delay: number): void => {
    step(direction);
    timer = setTimeout(repeat, delay, direction, REPEAT);
  };
  const buttons = [1, -1].map((direction) => {
    const way = direction > 0 ? 'up' : 'down';
    const button = fieldButton(`z-${owner.tag}-${way}`, way);
    button.onpointerdown = (event) => {
      if (event.button || button.disabled) return;
      control.focus();
      release();
      repeat(direction, FIRST_REPEAT);
    };
    button.onpointerup = button.onpointerleave = button.onpointercancel = release;
    // A screen reader clicks without a pointer.
    button.onclick = (event) => {
      if (!event.detail) step(direction);
    };
    return button;
  });
  owner.onUndraw(release);
  return withButtons(owner.tag, control, h('span', `z-${owner.tag}-button z-step-buttons`, ...buttons));
}

export function updateStepButtons(owner: InputElement & { buttonVisible: boolean }): void {
  const holder = owner.element!.lastChild as HTMLElement;
  holder.hidden = !owner.buttonVisible;
  holder.querySelectorAll('button').forEach((button, index) => {
    button.disabled = owner.disabled || owner.readonly;
    button.ariaLabel = inputMessage(index ? 'decrease' : 'increase');
  });
}

/** 1 for the up arrow, -1 for the down arrow, else 0. */
export function stepOfKey(event: KeyboardEvent): number {
  return event.altKey || event.ctrlKey
    ? 0
    : Number(event.key === 'ArrowUp') - Number(event.key === 'ArrowDown');
}
