import { h, place, setAttribute } from '../../../core/dom.js';
import { fire, track } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { dataText } from '../../../messages/english/data.js';
import { named } from '../../../messages/messages.js';
import type { Comparator, SortDirection } from '../../../model/comparator.js';
import { FieldComparator } from '../../../model/field-comparator.js';
import { SortEvent } from '../events.js';
import { AlignedCell, meshOf } from '../mesh/parts.js';
import { CellComparator } from './cell-comparator.js';
import type { HeadElement } from './head-element.js';
import styles from './header.css.js';

import { groupBy, sortBy, ungroup } from './sorting.js';

type Order = Comparator<never> | null;

function toOrder(value: unknown): Order | string {
  return (value || null) as Order | string;
}

/** The header of a column, which sets its width, alignment, visibility and order. */
export class HeaderElement extends withProperties(AlignedCell, {
  /** `auto` sorts by the cells' text, `auto(a, b)` by fields of the model's elements, `client(number)` by number. */
  sortBy: prop.text('none'),
  sortAscending: prop.any<Order | string>(null, toOrder),
  sortDescending: prop.any<Order | string>(null, toOrder),
  /** The direction shown. Setting it does not sort. */
  sortDirection: prop.choice<SortDirection>('natural', 'ascending', 'descending'),
  /** When false, the column is left out while the rows are cards. */
  responsiveVisible: prop.flag(true),
  value: prop.any<unknown>(null),
}) {
  static override events = ['onSort', 'onGroup', 'onUngroup'];
  static override styles = [styles];

  #automatic: Order[] = [];
  #menuButton: HTMLElement | undefined;
  #resizer: HTMLElement | undefined;

  constructor(label?: string, image?: string, width?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
    if (width) this.width = width;
  }

  override get sortAscending(): Order {
    return this.#orderFor(super.sortAscending, true);
  }

  override set sortAscending(order: Order | string) {
    super.sortAscending = order;
  }

  override get sortDescending(): Order {
    return this.#orderFor(super.sortDescending, false);
  }

  override set sortDescending(order: Order | string) {
    super.sortDescending = order;
  }

  /** @internal */
  get isBlank(): boolean {
    return !(
      this.label ||
      this.image ||
      this.src ||
      this.imageContent ||
      this.iconSclass ||
      this.children.length
    );
  }

  /** @internal Whether text sorts regardless of case. */
  get ignoresCase(): boolean {
    return false;
  }

  /** Sorts the rows. False if the column cannot sort, or if it is sorted so already and `force` is not set. */
  sort(ascending: boolean, force = false): boolean {
    if (!force && this.sortDirection === (ascending ? 'ascending' : 'descending')) return false;
    return sortBy(this, ascending);
  }

  /** Groups the rows by this column. */
  group(ascending: boolean): boolean {
    return groupBy(this, ascending);
  }

  /** Without an event, it turns the order round. */
  onSort(event?: SortEvent): void {
    this.sort(event?.ascending ?? this.sortDirection !== 'ascending', true);
  }

  onGroup(event: SortEvent): void {
    this.group(event.ascending);
  }

  ungroup(): void {
    ungroup(this);
  }

  onUngroup(): void {
    this.ungroup();
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'sortBy')
      this.#automatic = [true, false].map((ascending) => this.#parseOrder(this.sortBy, ascending));
    if (name === 'maxlength') meshOf(this)?.redrawRows();
    this.parent?.redraw();
    meshOf(this)?.redraw();
  }

  protected override childrenChanged(): void {
    super.childrenChanged();
    this.parent?.redraw();
  }

  protected override createElement(): HTMLElement {
    this.#resizer = undefined;
    const element = Object.assign(h('th', '', this.createContent()), { scope: 'col' });
    const requestSort = (): void => {
      const ascending = this.sortDirection !== 'ascending';
      if (this.#isSortable) fire(new SortEvent('onSort', this, ascending || !this.sortDescending));
    };
    element.addEventListener('click', ({ target }) => {
      const control = (target as Element).closest(
        'a,button,input,label,select,textarea,[popover],.z-mesh-control',
      );
      if (!element.contains(control)) requestSort();
    });
    element.addEventListener('keydown', (event) => {
      if (event.target !== element || (event.key !== 'Enter' && event.key !== ' ')) return;
      event.preventDefault();
      requestSort();
    });
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [this.#isSortable && `z-mesh-sort ${this.zclass}-sort`];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const head = this.parent as HeadElement | null;
    // The width is the column's, and `hflex` overrides it.
    element.style.width = '';
    setAttribute(element, 'aria-sort', this.sortDirection !== 'natural' && this.sortDirection);
    setAttribute(element, 'tabindex', this.tabindex ?? ((this.#isSortable || !!head?.sizable) && 0));
    const parts = [element.firstElementChild!];
    if (head?.menupopup && head.menupopup !== 'none')
      parts.push((this.#menuButton ??= this.#createMenuButton()));
    if (head?.sizable) parts.push((this.#resizer ??= this.#createResizer()));
    place(element, parts);
  }

  get #isSortable(): boolean {
    return !!(this.sortAscending || this.sortDescending);
  }

  #orderFor(given: Order | string, ascending: boolean): Order {
    if (typeof given === 'string') return this.#parseOrder(given, ascending);
    return given ?? this.#automatic[ascending ? 0 : 1] ?? null;
  }

  #parseOrder(text: string, ascending: boolean): Order {
    const [, how, fields] = /^\s*(auto|client|none|)\s*(?:\((.*)\))?\s*$/.exec(text) ?? [];
    if (how === undefined)
      throw new SyntaxError(`Cannot sort by "${text}": write auto, auto(field), client or none`);
    if (how === 'auto' && fields?.trim()) return new FieldComparator(fields, ascending);
    if (how !== 'auto' && how !== 'client') return null;
    return Object.assign(new CellComparator(this, ascending, this.ignoresCase), {
      isNumeric: fields === 'number',
    });
  }

  #createResizer(): HTMLElement {
    const grip = h('span', 'z-mesh-control z-mesh-resizer');
    track(import('./resizer.js').then((module) => module.resizeBy(grip, this)));
    return grip;
  }

  #createMenuButton(): HTMLElement {
    const button = Object.assign(h('button', `z-mesh-menu z-${this.tag}-button`), { type: 'button' });
    named(button, () => dataText('columnMenu'));
    button.ariaHasPopup = 'menu';
    button.onclick = () =>
      track(import('./column-menu.js').then((module) => module.openColumnMenu(this, button)));
    return button;
  }
}
