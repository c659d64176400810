import { inputMessage } from '../../../messages/english/input.js';
import { h, setAttribute } from '../../../core/dom.js';
import { idOf } from '../../base/element-id.js';

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

/**
 * Where a key moves from `index` among `count` options, or -1 if it is not a key that moves.
 * Home and End count only `withEnds`: in a text they belong to the caret.
 */
export function optionAfterKey(key: string, index: number, count: number, withEnds = false): number {
  const step = STEPS[key] ?? (withEnds ? { Home: -count, End: count }[key] : 0);
  if (!step || !count) return -1;
  const from = index < 0 && key === 'ArrowUp' ? count : index;
  return Math.max(0, Math.min(count - 1, from + step));
}

/** An empty listbox. Pressing in it leaves the focus in the input. */
export function createOptionList(tag: string, pick: (index: number, click: MouseEvent) => void): HTMLElement {
  const list = h('ul', `z-${tag}-content z-options`);
  list.role = 'listbox';
  list.tabIndex = -1;
  list.onmousedown = (event) => event.preventDefault();
  list.onclick = (event) => {
    const option = (event.target as Element).closest('[role=option]:not([aria-disabled])');
    if (option) pick([...list.children].indexOf(option), event);
  };
  return list;
}

export function createOption(className: string, selected: boolean, text = ''): HTMLElement {
  const option = h('li', `${className} z-option`, text);
  option.role = 'option';
  option.ariaSelected = String(selected);
  return option;
}

/** Marks the option that Enter would choose, for the eye and for screen readers. */
export function activateOption(control: HTMLElement, list: HTMLElement, index: number): void {
  const option = list.children[index] as Element | undefined;
  const previous = list.querySelector('.z-option-active');
  list.ariaLabel = control.ariaLabel || (control as HTMLInputElement).placeholder || inputMessage('options');
  setAttribute(control, 'aria-activedescendant', option && idOf(option));
  if (option === previous) return;
  previous?.classList.remove('z-option-active');
  option?.classList.add('z-option-active');
  option?.scrollIntoView({ block: 'nearest' });
}
