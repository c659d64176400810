import { afterDraw } from '../../../core/batch.js';
import { h, place, setAttribute } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { controlText } from '../../../messages/english/control.js';
import { inLanguage } from '../../../messages/messages.js';
import { itemForKey } from '../../base/arrow-keys.js';
import { idOf } from '../../base/element-id.js';
import { LabelImageElement } from '../../base/label-image-element.js';
import { glyph } from '../../base/tool-button.js';
import type { Tabbox } from './tabbox.js';
import type { Tabpanel } from './tabpanel.js';

/** The label of one panel of a tabbox. */
export class Tab extends withProperties(LabelImageElement, {
  selected: prop.flag(),
  /** Shows a button that closes the tab with its panel. The Delete key does the same. */
  closable: prop.flag(),
  disabled: prop.flag(),
  value: prop.any<unknown>(null),
}) {
  static override tag = 'tab';
  static override textProperty = 'label';
  static override parentTags = ['tabs'];
  static override events = ['onClose', 'onSelect'];

  #closeButton: HTMLElement | undefined;

  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }

  get tabbox(): Tabbox | null {
    return (this.parent?.parent as Tabbox | undefined) ?? null;
  }

  get index(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }

  get linkedPanel(): Tabpanel | null {
    return (this.tabbox?.tabpanels?.children[this.index] as Tabpanel | undefined) ?? null;
  }

  /** Removes the tab and its panel. If it was selected, the nearest tab is. */
  close(): void {
    const { tabbox, index, linkedPanel } = this;
    const all = tabbox?.tabList ?? [];
    const heir = [...all.slice(index + 1), ...all.slice(0, index).reverse()].find((tab) => tab.#isUsable);
    if (this.focused) heir?.focus();
    if (this.selected && heir) tabbox!.choose(heir);
    if (tabbox?.removeFromModel(this)) return;
    this.detach();
    linkedPanel?.detach();
  }

  /** What happens on `onClose`, unless a listener stops the event. */
  onClose(): void {
    this.close();
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    const { tabbox } = this;
    if (name === 'selected' && this.selected && tabbox) tabbox.selectedTab = this;
    else tabbox?.refresh();
  }

  protected override createElement(): HTMLElement {
    const element = h('div', '', h('span', 'z-tab-text'));
    element.addEventListener('click', () => this.tabbox?.choose(this));
    element.addEventListener('keydown', (event) => event.target === element && this.#respondTo(event));
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [this.selected && 'z-tab-selected', this.disabled && 'z-tab-disabled'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const isHeading = !!this.tabbox?.inAccordionMold();
    const text = element.firstChild as HTMLElement;
    this.placeLabel(text);
    place(element, this.closable ? [text, (this.#closeButton ??= this.#createCloseButton())] : [text]);
    element.role = isHeading ? 'button' : 'tab';
    element.ariaSelected = isHeading ? null : `${this.selected}`;
    element.ariaExpanded = isHeading ? `${this.selected}` : null;
    element.tabIndex = this.selected || (isHeading && !this.disabled) ? (this.tabindex ?? 0) : -1;
    setAttribute(element, 'aria-disabled', this.disabled);
    afterDraw(() => {
      const panel = this.linkedPanel?.element;
      setAttribute(element, 'aria-controls', panel && idOf(panel));
      panel?.setAttribute('aria-labelledby', idOf(element));
    });
  }

  get #isUsable(): boolean {
    return this.visible && !this.disabled;
  }

  #askToClose(): void {
    if (this.closable && !this.disabled) fire(new Event('onClose', this));
  }

  /** A tab may hold no control of its own, so this is for the pointer alone. */
  #createCloseButton(): HTMLElement {
    const button = Object.assign(h('span', 'z-tool z-tab-button z-tab-close', glyph('close')), {
      ariaHidden: 'true',
    });
    inLanguage(() => (button.title = controlText('close')));
    button.onclick = (event) => {
      event.stopPropagation();
      this.#askToClose();
    };
    return button;
  }

  #respondTo(event: KeyboardEvent): void {
    const tabbox = this.tabbox!;
    const usable = tabbox.tabList.filter((tab) => tab.#isUsable);
    const next = itemForKey(event, usable, this, tabbox.vertical || tabbox.inAccordionMold());
    next?.focus();
    if (next && !tabbox.inAccordionMold()) tabbox.choose(next);
    if (event.key === 'Delete') this.#askToClose();
    if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      this.element!.click();
    }
  }
}
