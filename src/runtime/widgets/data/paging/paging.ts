import { h, place, setAttribute } from '../../../core/dom.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { plainCharacters } from '../../../format/locale.js';
import { dataText } from '../../../messages/english/data.js';
import { inLanguage, named } from '../../../messages/messages.js';
import { isOnPhone, phoneClass } from '../../base/phone.js';
import { PagingEvent } from '../events.js';
import styles from './paging.css.js';

const STEPS = ['first', 'previous', 'next', 'last'] as const;

/** Turns pages: those of a grid, listbox or tree that names it as `paginal`, or any, through `onPaging`. */
export class Paging extends withProperties(HtmlBasedComponent, {
  /** `os` shows a button for each page near the active one. */
  mold: prop.choice<string>('default', 'os'),
  totalSize: prop.integer(),
  pageSize: prop.integer(20),
  /** Counted from 0. */
  activePage: prop.integer(),
  /** How many page numbers the `os` mold shows. */
  pageIncrement: prop.integer(10),
  /** Shows which items are on the page. */
  detailed: prop.flag(),
  /** Hides the component while there is only one page. */
  autohide: prop.flag(),
  disabled: prop.flag(),
}) {
  static override tag = 'paging';
  static override events = ['onPaging'];
  static override childTags = [];
  static override styles = [styles];

  /** @internal Told when the page or its size changes. */
  readonly watchers = new Set<() => void>();
  /** @internal How many lines each grid, listbox or tree has that it turns. */
  readonly sizes = new Map<object, number>();
  #parts:
    | { steps: HTMLButtonElement[]; input: HTMLInputElement; count: HTMLElement; info: HTMLElement }
    | undefined;
  readonly #numbers = new Map<number, HTMLButtonElement>();

  constructor(totalSize = 0, pageSize = 20) {
    super();
    this.totalSize = totalSize;
    this.pageSize = pageSize;
  }

  get pageCount(): number {
    return Math.max(1, Math.ceil(this.totalSize / this.pageSize));
  }

  override get activePage(): number {
    return Math.max(0, Math.min(super.activePage, this.pageCount - 1));
  }

  override set activePage(page: number) {
    super.activePage = page;
  }

  override get pageSize(): number {
    return super.pageSize;
  }

  override set pageSize(size: number) {
    if (!(size >= 1)) throw new RangeError(`The page size must be positive, not ${size}`);
    super.pageSize = size;
  }

  /** @internal The user turned to a page. */
  turnTo(page: number): void {
    const old = this.activePage;
    this.redraw();
    if (!Number.isInteger(page)) return;
    this.activePage = Math.max(0, Math.min(page, this.pageCount - 1));
    if (this.activePage !== old) fire(new PagingEvent('onPaging', this, this, this.activePage));
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    // A page that ceased to exist does not come back when the list grows again.
    if (name === 'totalSize' && this.totalSize < (old as number)) super.activePage = this.activePage;
    for (const watcher of this.watchers) watcher();
  }

  protected override createElement(): HTMLElement {
    const targets = [() => 0, () => this.activePage - 1, () => this.activePage + 1, () => this.pageCount - 1];
    const steps = STEPS.map((step, index) => {
      const button = this.#createButton(`z-paging-${step}`, targets[index]);
      inLanguage(() => (button.title = button.ariaLabel = dataText(`${step}Page`)));
      return button;
    });
    const input = Object.assign(h('input', 'z-paging-input'), {
      inputMode: 'numeric',
    });
    named(input, () => dataText('page'));
    input.onchange = () => this.turnTo(Number(plainCharacters(input.value).trim() || NaN) - 1);
    input.onkeydown = (event) => void (event.key === 'Enter' && event.stopPropagation());
    this.#parts = { steps, input, count: h('span', 'z-paging-text'), info: h('span', 'z-paging-info') };
    return named(Object.assign(h('div'), { role: 'group' }), () => dataText('pages'));
  }

  protected override stateClasses(): (string | false)[] {
    return [this.mold === 'os' && 'z-paging-os', phoneClass(this)];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const { steps, input, count, info } = this.#parts!;
    const { activePage, pageCount, pageSize, totalSize } = this;
    element.hidden = !this.visible || (this.autohide && pageCount === 1);
    steps.forEach((button, index) => {
      button.disabled = this.disabled || activePage === (index < 2 ? 0 : pageCount - 1);
    });
    Object.assign(input, { value: `${activePage + 1}`, disabled: this.disabled });
    input.style.width = `${`${pageCount}`.length + 3}ch`;
    count.textContent = `/ ${pageCount}`;
    const last = Math.min(totalSize, (activePage + 1) * pageSize);
    info.textContent = `${Math.min(last, activePage * pageSize + 1)} – ${last} / ${totalSize}`;
    info.hidden = !this.detailed;
    const middle = this.mold === 'os' ? this.#drawNumbers() : [input, count];
    place(element, [steps[0], steps[1], ...middle, steps[2], steps[3], info]);
  }

  #drawNumbers(): HTMLElement[] {
    const length = Math.min(this.pageIncrement, this.pageCount, isOnPhone(this) ? 3 : Infinity);
    const first = Math.max(0, Math.min(this.activePage - (length >> 1), this.pageCount - length));
    for (const page of this.#numbers.keys())
      if (page < first || page >= first + length) this.#numbers.delete(page);
    return Array.from({ length }, (_, offset) => {
      const page = first + offset;
      const button = this.#numbers.get(page) ?? this.#createButton('', () => page);
      this.#numbers.set(page, button);
      Object.assign(button, { textContent: `${page + 1}`, disabled: this.disabled });
      button.classList.toggle('z-paging-selected', page === this.activePage);
      setAttribute(button, 'aria-current', page === this.activePage && 'page');
      return button;
    });
  }

  #createButton(className: string, target: () => number): HTMLButtonElement {
    const button = Object.assign(h('button', `z-paging-button ${className}`), { type: 'button' });
    button.onclick = () => this.turnTo(target());
    return button;
  }
}
