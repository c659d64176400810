import { afterDraw } from '../../../core/batch.js';
import type { Component } from '../../../core/component.js';
import { h, place } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { Scroller } from '../../base/scroller.js';
import scrollerStyles from '../../base/scroller.css.js';
import type { Tab } from './tab.js';
import type { Tabbox } from './tabbox.js';

/** The strip of a tabbox's tabs. */
export class Tabs extends withProperties(HtmlBasedComponent, {
  align: prop.choice('start', 'center', 'end'),
}) {
  static override tag = 'tabs';
  static override childTags = ['tab'];
  static override parentTags = ['tabbox'];
  static override styles = [scrollerStyles];

  #scroller!: Scroller;
  #revealed: Tab | null | undefined;

  get tabbox(): Tabbox | null {
    return this.parent as Tabbox | null;
  }

  protected override onChildAdded(child: Component): void {
    this.tabbox?.settleSelection(child as Tab);
  }

  protected override childrenChanged(): void {
    super.childrenChanged();
    this.tabbox?.refresh();
  }

  protected override createElement(): HTMLElement {
    const list = h('div', 'z-tabs-content');
    list.role = 'tablist';
    this.#scroller = new Scroller(this, list);
    return h('div', '', ...this.#scroller.parts);
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const { list } = this.#scroller;
    element.hidden = !this.visible || !!this.tabbox?.inAccordionMold();
    list.ariaOrientation = this.tabbox?.vertical ? 'vertical' : 'horizontal';
    list.style.justifyContent = `safe ${this.align}`;
    this.#scroller.update(!!this.tabbox?.vertical);
    const selected = this.tabbox?.selectedTab;
    if (selected !== this.#revealed) afterDraw(() => this.#scroller.reveal(selected?.element));
    this.#revealed = selected;
  }

  /** In an accordion, the tabs are placed among the panels. */
  protected override placeChildren(): void {
    if (!this.tabbox?.inAccordionMold()) place(this.#scroller.list, this.drawChildren());
  }
}
