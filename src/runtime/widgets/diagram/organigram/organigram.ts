import { componentOf } from '../../../core/component.js';
import { h } from '../../../core/dom.js';
import { fire, post } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import type { Renderer } from '../../../model/renderer.js';
import { SelectEvent } from '../../base/select-event.js';
import { nodes, pathOf, renderRow, type OrgModel } from './org-model.js';
import styles from './organigram.css.js';
import { Orgchildren, Orgitem } from './orgitem.js';

/** Events of a tree model from this type on tell of its selection or its open nodes, not of its data. */
const SELECTION_CHANGED = 4;

/** An organisation chart, of its children or of a tree model. */
export class Organigram extends withProperties(HtmlBasedComponent, {
  model: prop.any<OrgModel | null>(null),
  itemRenderer: prop.any<Renderer<Orgitem> | null>(null),
  selectedItem: prop.any<Orgitem | null>(null),
}) {
  static override tag = 'organigram';
  static override events = ['onSelect'];
  static override childTags = ['orgchildren'];
  static override styles = [styles];

  #isStale = false;
  #isRendering = false;

  constructor() {
    super();
    this.whileAttached(() => {
      this.model?.addTreeDataListener?.(this.#follow);
      if (this.model) this.#renderLater();
      return () => this.model?.removeTreeDataListener?.(this.#follow);
    });
  }

  get orgchildren(): Orgchildren | null {
    return (this.children[0] as Orgchildren | undefined) ?? null;
  }

  get items(): Orgitem[] {
    return this.orgchildren?.items ?? [];
  }

  get itemCount(): number {
    return this.items.length;
  }

  override get selectedItem(): Orgitem | null {
    return this.items.find((item) => item.selected) ?? null;
  }

  override set selectedItem(selected: Orgitem | null) {
    for (const item of this.items) item.selected = item === selected;
  }

  /** Removes all the items. */
  clear(): void {
    while (this.orgchildren?.children.length) this.orgchildren.children[0].detach();
  }

  /** @internal Keeps the other items and the model in line with an item. */
  itemChanged(item: Orgitem, name: 'open' | 'selected'): void {
    if (name === 'selected' && item.selected) this.selectedItem = item;
    const { model } = this;
    if (!model || this.#isRendering) return;
    const method =
      name === 'open'
        ? item.open
          ? 'addOpenPath'
          : 'removeOpenPath'
        : item.selected
          ? 'addSelectionPath'
          : 'removeSelectionPath';
    this.#isRendering = true;
    model[method]?.(pathOf(item));
    this.#isRendering = false;
    if (name === 'open') this.#render();
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'model' && this.page) {
      (old as OrgModel | null)?.removeTreeDataListener?.(this.#follow);
      this.model?.addTreeDataListener?.(this.#follow);
    }
    if (name === 'model' || (name === 'itemRenderer' && this.model)) this.#renderLater();
  }

  protected override createElement(): HTMLElement {
    const element = Object.assign(h('div'), { role: 'tree', tabIndex: 0 });
    element.addEventListener('click', ({ target }) => {
      const part = (target as Element).closest('.z-orgnode, .z-orgitem-toggle');
      const item = part && componentOf(part.parentNode);
      if (!(item instanceof Orgitem) || item.organigram !== this) return;
      if (part!.matches('.z-orgnode')) this.#select(item);
      else item.toggle();
    });
    element.addEventListener('keydown', (event) => this.#press(event));
    return element;
  }

  readonly #follow = ({ type }: { readonly type: number }): void => {
    if (type < SELECTION_CHANGED) this.#renderLater();
    else this.#render();
  };

  /** Templates arrive after attributes, so a model is rendered later in the turn. */
  #renderLater(): void {
    if (this.#isStale) return;
    this.#isStale = true;
    post(() => {
      this.#isStale = false;
      this.clear();
      this.#render();
    });
  }

  #render(): void {
    if (!this.model || this.#isRendering || this.#isStale) return;
    if (!this.orgchildren) this.appendChild(new Orgchildren());
    this.#isRendering = true;
    try {
      renderRow(this, this.model, this.orgchildren!, this.model.root, []);
    } finally {
      this.#isRendering = false;
    }
  }

  #select(item: Orgitem): void {
    if (item.selected || item.disabled || !item.selectable) return;
    const previous = this.selectedItem ? [this.selectedItem] : [];
    item.selected = true;
    const event = new SelectEvent('onSelect', this, new Set([item]), item);
    event.previousSelectedItems = new Set(previous);
    if (this.model) {
      event.selectedObjects = new Set([nodes.get(item)]);
      event.previousSelectedObjects = new Set(previous.map((each) => nodes.get(each)));
    }
    fire(event);
  }

  #press(event: KeyboardEvent): void {
    const item = componentOf(event.target as Node);
    if (item === this && event.key.startsWith('Arrow')) this.items[0]?.focus();
    else if (item instanceof Orgitem) {
      const siblings = (item.parent!.children as Orgitem[]).filter((each) => each.visible);
      const choose = (): void => (item.selected ? item.toggle() : this.#select(item));
      const actions: Record<string, (() => void) | undefined> = {
        ArrowLeft: () => siblings[siblings.indexOf(item) - 1]?.focus(),
        ArrowRight: () => siblings[siblings.indexOf(item) + 1]?.focus(),
        ArrowUp: () =>
          item.orgchildren && item.open && !item.disabled ? item.toggle() : item.parentItem?.focus(),
        ArrowDown: () => (item.open ? item.orgchildren?.items[0]?.focus() : item.toggle()),
        Enter: choose,
        ' ': choose,
      };
      const action = actions[event.key];
      if (!action) return;
      action();
    } else return;
    event.preventDefault();
  }
}
