import { afterDraw } from '../../../core/batch.js';
import { h, place, setAttribute } from '../../../core/dom.js';
import { OpenEvent } from '../../../core/events.js';
import { fire } from '../../../core/execution.js';
import { MouseEvent } from '../../../core/mouse.js';
import { prop, withProperties } from '../../../core/property.js';
import { resolveUrl } from '../../../core/url.js';
import { controlText } from '../../../messages/english/control.js';
import { named } from '../../../messages/messages.js';
import { LabelImageElement } from '../../base/label-image-element.js';
import { glyph } from '../../base/tool-button.js';
import toolStyles from '../../base/tool-button.css.js';
import { Popup } from '../popup/popup.js';
import styles from './combobutton.css.js';

/** Time for the pointer to cross from the arrow to the popup. */
const LEAVE_DELAY = 300;

/** A button with an arrow beside it that drops down its child, a popup or a menupopup. */
export class Combobutton extends withProperties(LabelImageElement, {
  opened: prop.flag(),
  /** Drops the popup when the pointer is over the arrow. */
  autodrop: prop.flag(),
  disabled: prop.flag(),
  autodisable: prop.text(),
  href: prop.url(),
  target: prop.text(),
  type: prop.choice('button', 'submit', 'reset'),
  dir: prop.choice('normal', 'reverse'),
  orient: prop.choice('horizontal', 'vertical'),
  mold: prop.choice('default', 'toolbar', 'tbbtn'),
}) {
  static override tag = 'combobutton';
  static override childTags = ['popup', 'menupopup'];
  static override events = ['onOpen', 'onFocus', 'onBlur'];
  static override styles = [toolStyles, styles];

  #main: HTMLButtonElement | null = null;
  #arrow: HTMLButtonElement | null = null;

  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }

  get dropdown(): Popup | null {
    return this.children.find((child) => child instanceof Popup) ?? null;
  }

  override get opened(): boolean {
    return !!this.dropdown?.visible;
  }

  override set opened(value: boolean) {
    const isOpen = String(value) === 'true';
    if (!isOpen) this.dropdown?.close();
    else if (this.dropdown) this.#drop(false);
    else afterDraw(() => this.#drop(false));
  }

  open(): void {
    this.opened = true;
  }

  close(): void {
    this.opened = false;
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.element && this.#main;
  }

  protected override onChildAdded(child: Popup): void {
    child.addEventListener('onOpen', ({ open }: OpenEvent) => {
      if (child.parent === this) fire(new OpenEvent('onOpen', this, open));
    });
  }

  protected override createElement(): HTMLElement {
    const main = (this.#main = h('button'));
    const arrow = (this.#arrow = h('button', 'z-combobutton-button', glyph('down')));
    const element = h('span', '', main, arrow);
    let timer: ReturnType<typeof setTimeout> | undefined;
    Object.assign(arrow, { type: 'button', ariaHasPopup: 'true' });
    named(arrow, () => controlText('moreOptions'));
    main.onclick = (source) => {
      fire(new MouseEvent('onClick', this).from(source));
      if (this.href) open(resolveUrl(this.href) || '#', this.target || '_self');
    };
    arrow.onclick = () => (this.opened && !this.autodrop ? this.dropdown!.dismiss() : this.#drop(true));
    main.onkeydown = arrow.onkeydown = (event) => {
      if (event.key !== 'ArrowDown') return;
      event.preventDefault();
      this.#drop(true);
    };
    arrow.onpointerenter = () => this.autodrop && this.#drop(true);
    element.addEventListener('pointerenter', () => clearTimeout(timer));
    element.addEventListener('pointerleave', ({ pointerType }) => {
      if (this.autodrop && pointerType !== 'touch')
        timer = setTimeout(() => this.dropdown?.dismiss(), LEAVE_DELAY);
    });
    this.onUndraw(() => clearTimeout(timer));
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [
      this.mold !== 'default' && 'z-combobutton-toolbar',
      this.opened && 'z-combobutton-open',
      this.disabled && 'z-combobutton-disabled',
    ];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const [main, arrow] = [this.#main!, this.#arrow!];
    main.className = `z-combobutton-content z-combobutton-${this.dir} z-combobutton-${this.orient}`;
    setAttribute(main, 'type', this.type);
    main.disabled = arrow.disabled = this.disabled;
    arrow.ariaExpanded = `${this.opened}`;
    place(main, this.labelNodes());
    place(element, [main, arrow, ...this.drawChildren()]);
  }

  #drop(isByUser: boolean): void {
    if (this.opened || !this.visible || (isByUser && this.disabled)) return;
    this.dropdown?.openFor({
      reference: this,
      position: 'after_start',
      opener: this.#arrow,
      takesFocus: true,
      isByUser,
    });
  }
}
