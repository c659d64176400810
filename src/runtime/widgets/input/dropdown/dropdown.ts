import { inputMessage } from '../../../messages/english/input.js';
import { afterDraw } from '../../../core/batch.js';
import type { Component } from '../../../core/component.js';
import { focusedElement, h, setAttribute } from '../../../core/dom.js';
import { OpenEvent } from '../../../core/events.js';
import { fire } from '../../../core/execution.js';
import { onDismiss } from '../../../floating/dismiss.js';
import { floatLazily } from '../../../floating/float-lazily.js';
import { idOf } from '../../base/element-id.js';
import { fieldButton } from '../input-element/field-buttons.js';

interface Owner extends Component {
  opened: boolean;
  disabled: boolean;
  buttonVisible?: boolean;
  popupWidth?: string;
  position?: string;
  rawText?: string;
}

/** The popup of an input, which has an element only while it is open. */
export class Dropdown {
  element: HTMLElement | null = null;
  readonly #owner: Owner;
  readonly #role: string;
  #button: HTMLButtonElement | undefined;
  #control: HTMLElement | undefined;
  #stops: (() => void)[] = [];

  /** `role` is that of what the popup holds. */
  constructor(owner: Owner, role: 'listbox' | 'dialog') {
    this.#owner = owner;
    this.#role = role;
  }

  /** Opens or closes on the user's behalf. */
  toggle(open = !this.#owner.opened): void {
    const owner = this.#owner;
    if (open === owner.opened || (open && owner.disabled)) return;
    owner.opened = open;
    fire(new OpenEvent('onOpen', owner, open, null, owner.rawText));
  }

  /** Makes `control` the combobox that opens this popup, and gives the button that does so too. */
  connect(control: HTMLElement, icon: string): HTMLButtonElement {
    this.#control = control;
    control.role = 'combobox';
    control.ariaHasPopup = this.#role;
    this.#button = fieldButton(`z-${this.#owner.tag}-button`, icon);
    this.#button.onclick = () => {
      // On a phone, focusing a text field would cover the popup with the keyboard.
      if (!matchMedia('(pointer: coarse)').matches) control.focus();
      this.toggle();
    };
    this.#owner.onUndraw(() => this.#remove());
    return this.#button;
  }

  /** Handles Alt with an arrow, and Escape. True if the key was one of them. */
  handleKey(event: KeyboardEvent): boolean {
    const arrow = event.altKey && /^Arrow(Down|Up)$/.test(event.key);
    if (!arrow && !(event.key === 'Escape' && this.#owner.opened)) return false;
    consume(event);
    this.toggle(arrow && !this.#owner.opened);
    return true;
  }

  /** Follows the owner's state, from its `updateElement`. `fill` is called for each new popup. */
  update(fill: (popup: HTMLElement) => void): void {
    const owner = this.#owner;
    const open = owner.opened && !owner.disabled;
    Object.assign(this.#button!, {
      hidden: owner.buttonVisible === false,
      disabled: owner.disabled,
      ariaLabel: inputMessage('open'),
    });
    this.#control!.ariaExpanded = String(open);
    if (!open) this.#remove();
    else if (!this.element) this.#create(fill);
  }

  #create(fill: (popup: HTMLElement) => void): void {
    const owner = this.#owner;
    const root = owner.element!;
    const popup = (this.element = h('div', `z-${owner.tag}-popup z-dropdown`));
    popup.popover = 'manual';
    popup.tabIndex = -1;
    if (this.#role === 'dialog') Object.assign(popup, { role: 'dialog', ariaLabel: inputMessage('options') });
    root.append(popup);
    fill(popup);
    setAttribute(this.#control!, 'aria-controls', idOf(popup.querySelector(`[role=${this.#role}]`) ?? popup));
    afterDraw(() => {
      if (this.element !== popup || !popup.isConnected) return;
      const width = owner.popupWidth ?? '';
      if (width)
        popup.style.width = width.endsWith('%') ? `${(root.offsetWidth * parseFloat(width)) / 100}px` : width;
      else if (this.#role === 'listbox') popup.style.minWidth = `${root.offsetWidth}px`;
      this.#stops = [
        floatLazily(popup, root, owner.position),
        onDismiss(
          () => [root],
          () => this.toggle(false),
        ),
      ];
      popup.querySelector('.z-option-active')?.scrollIntoView({ block: 'nearest' });
    });
  }

  #remove(): void {
    const popup = this.element;
    if (!popup) return;
    this.element = null;
    if (popup.contains(focusedElement())) this.#control!.focus();
    for (const stop of this.#stops.splice(0)) stop();
    popup.remove();
    this.#control!.removeAttribute('aria-controls');
    this.#control!.removeAttribute('aria-activedescendant');
  }
}

/** The key did its work here, so it is neither `onOK` nor `onCancel`, and does not scroll. */
export function consume(event: KeyboardEvent): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
