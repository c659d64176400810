import { h, place, setAttribute } from '../../../core/dom.js';
import { fire } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { onDismiss } from '../../../floating/dismiss.js';
import { float } from '../../../floating/float.js';
import { glyph } from '../../base/tool-button.js';
import { showSanitized } from '../../essential/html/markup.js';
import { InputEvent } from '../../input/events.js';
import popupStyles from '../popup/popup.css.js';
import { collapseOthers, MenuEntry } from './menu-entry.js';
import type { Menubar } from './menubar.js';
import { Menupopup } from './menupopup.js';

const COLOR = '#color=';

/** An entry that opens a submenu. */
export class Menu extends withProperties(MenuEntry, {
  /** What it opens in place of a menupopup: sanitised HTML, or with `#color=#rrggbb` a colour chooser. */
  content: prop.text(),
}) {
  static override tag = 'menu';
  static override childTags = ['menupopup'];
  static override events = ['onChange'];
  static override styles = [popupStyles];

  #contentBox: HTMLElement | undefined;
  #hideContent: (() => void) | undefined;

  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }

  get menupopup(): Menupopup | null {
    return this.children.find((child) => child instanceof Menupopup) ?? null;
  }

  /** Opens the submenu. */
  open(): void {
    this.expand(true);
  }

  /** @internal */
  override get isExpanded(): boolean {
    return !!(this.menupopup?.visible || this.#hideContent);
  }

  /** @internal */
  override expand(takesFocus: boolean): boolean {
    if (this.disabled || !this.parent) return false;
    collapseOthers(this.parent, this);
    if (this.isExpanded && takesFocus) this.menupopup?.setActive(0);
    if (this.isExpanded) return true;
    const position = this.#dropsDown ? 'after_start' : 'end_before';
    if (this.menupopup)
      this.menupopup.openFor({
        reference: this,
        position,
        gap: 2,
        opener: this.row,
        takesFocus,
        isByUser: true,
      });
    else if (this.content && this.element) this.#showContent(this.element, position);
    return this.isExpanded;
  }

  /** @internal */
  override collapse(): void {
    this.menupopup?.dismiss();
    this.#hideContent?.();
  }

  protected override createElement(): HTMLElement {
    const row = this.createRow();
    row.ariaHasPopup = 'menu';
    row.append(h('span', 'z-menu-icon'));
    row.addEventListener('click', (event) => {
      // A menu with its own command opens only by its arrow.
      if (this.isListening('onClick') && event.target !== row.lastChild) return;
      event.stopPropagation();
      if (this.isExpanded && this.topmost && !(this.parent as Menubar).autodrop) this.collapse();
      else this.expand(true);
    });
    this.onUndraw(() => this.#hideContent?.());
    return Object.assign(h('div', '', row), { role: 'none' });
  }

  protected override stateClasses(): (string | false)[] {
    return [this.isExpanded && 'z-menu-selected', this.disabled && 'z-menu-disabled'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const row = this.row!;
    const swatch = this.content.startsWith(COLOR) ? h('span', 'z-menu-swatch') : undefined;
    if (swatch) swatch.style.backgroundColor = this.content.slice(COLOR.length);
    this.drawRow(swatch);
    row.lastElementChild!.replaceChildren(glyph(this.#dropsDown ? 'down' : 'right'));
    row.ariaExpanded = `${this.isExpanded}`;
    setAttribute(row, 'aria-disabled', this.disabled);
    place(element, [row, ...this.drawChildren(), ...(this.#contentBox ? [this.#contentBox] : [])]);
  }

  get #dropsDown(): boolean {
    return this.topmost && (this.parent as Menubar | null)?.orient !== 'vertical';
  }

  #createColorChooser(): HTMLElement {
    const chooser = Object.assign(h('input'), {
      type: 'color',
      value: this.content.slice(COLOR.length),
      ariaLabel: this.label,
    });
    chooser.onchange = () => {
      const previous = this.content.slice(COLOR.length);
      this.content = COLOR + chooser.value;
      fire(new InputEvent('onChange', this, chooser.value, previous));
    };
    return chooser;
  }

  #showContent(element: HTMLElement, position: string): void {
    const box = (this.#contentBox = h('div', 'z-menu-content-popup z-floating'));
    if (this.content.startsWith(COLOR)) box.append(this.#createColorChooser());
    else showSanitized(box, this.content);
    element.append(box);
    const stops = [
      float(box, element, position),
      onDismiss(
        () => [element],
        () => this.collapse(),
      ),
    ];
    this.#hideContent = () => {
      for (const stop of stops) stop();
      this.#contentBox = this.#hideContent = undefined;
      this.redraw();
    };
    this.redraw();
  }
}
