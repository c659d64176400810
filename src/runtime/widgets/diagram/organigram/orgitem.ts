import type { Component } from '../../../core/component.js';
import { h, place, setAttribute } from '../../../core/dom.js';
import { uiError } from '../../../core/errors.js';
import { OpenEvent } from '../../../core/events.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { LabelImageElement } from '../../base/label-image-element.js';
import type { Organigram } from './organigram.js';

/** The items below one item, or the top row of an organigram. */
export class Orgchildren extends HtmlBasedComponent {
  static override tag = 'orgchildren';
  static override childTags = ['orgitem'];
  static override parentTags = ['organigram', 'orgitem'];

  /** All the items below it, each before its own. */
  get items(): Orgitem[] {
    return (this.children as Orgitem[]).flatMap((item) => [item, ...(item.orgchildren?.items ?? [])]);
  }

  get itemCount(): number {
    return this.items.length;
  }

  protected override createElement(): HTMLElement {
    return Object.assign(h('div'), { role: 'group' });
  }
}

/** The box of an item: a label, an image, or any components. */
export class Orgnode extends LabelImageElement {
  static override tag = 'orgnode';
  static override parentTags = ['orgitem'];

  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    this.placeLabel(element);
  }
}

/** A node of an organigram, with the items below it. */
export class Orgitem extends withProperties(HtmlBasedComponent, {
  label: prop.text(),
  image: prop.url(),
  open: prop.flag(true),
  selected: prop.flag(),
  selectable: prop.flag(true),
  disabled: prop.flag(),
  /** The item's data, or its node of the model. */
  value: prop.any<unknown>(null),
}) {
  static override tag = 'orgitem';
  static override events = ['onOpen'];
  static override childTags = ['orgnode', 'orgchildren'];
  static override parentTags = ['orgchildren'];

  #toggle: HTMLElement | undefined;

  constructor(label?: string, value?: unknown) {
    super();
    if (label) this.label = label;
    if (value !== undefined) this.value = value;
  }

  override get label(): string {
    return this.orgnode?.label ?? '';
  }

  override set label(label: string) {
    this.#ownNode().label = label;
  }

  override get image(): string {
    return this.orgnode?.image ?? '';
  }

  override set image(image: string) {
    this.#ownNode().image = image;
  }

  get orgnode(): Orgnode | null {
    return this.children.find((child) => child instanceof Orgnode) ?? null;
  }

  get orgchildren(): Orgchildren | null {
    return this.children.find((child) => child instanceof Orgchildren) ?? null;
  }

  get parentItem(): Orgitem | null {
    return this.parent?.parent instanceof Orgitem ? this.parent.parent : null;
  }

  get organigram(): Organigram | null {
    return this.parentItem
      ? this.parentItem.organigram
      : ((this.parent?.parent ?? null) as Organigram | null);
  }

  get level(): number {
    return (this.parentItem?.level ?? -1) + 1;
  }

  /** @internal Opens or closes it, as the user does. */
  toggle(): void {
    if (!this.orgchildren || this.disabled) return;
    this.open = !this.open;
    fire(new OpenEvent('onOpen', this, this.open));
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'open') this.redrawChildren();
    if (name === 'open' || name === 'selected') this.organigram?.itemChanged(this, name);
  }

  protected override beforeChildAdded(child: Component): void {
    if (this.children.some((other) => other !== child && other.tag === child.tag))
      throw uiError(`An <orgitem> has one <${child.tag}>. A label or an image makes its <orgnode>`);
  }

  protected override stateClasses(): (string | false)[] {
    return [
      this.selected && 'z-orgitem-selected',
      this.disabled && 'z-orgitem-disabled',
      !this.selectable && 'z-orgitem-non-selectable',
      !this.open && 'z-orgitem-close',
    ];
  }

  protected override createElement(): HTMLElement {
    this.#toggle = Object.assign(h('span', 'z-orgitem-toggle'), { ariaHidden: 'true' });
    return Object.assign(h('div'), { role: 'treeitem', tabIndex: -1 });
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    element.ariaSelected = `${this.selected}`;
    element.ariaExpanded = this.orgchildren && `${this.open}`;
    setAttribute(element, 'aria-disabled', this.disabled);
  }

  protected override placeChildren(element: HTMLElement): void {
    const { orgnode, orgchildren } = this;
    const parts = [
      orgnode?.drawElement(),
      orgchildren && this.#toggle,
      this.open && orgchildren?.drawElement(),
    ];
    place(
      element,
      parts.filter((part) => !!part),
    );
  }

  #ownNode(): Orgnode {
    if (!this.orgnode) this.insertBefore(new Orgnode(), this.orgchildren);
    return this.orgnode!;
  }
}
