import type { Component } from '../../../core/component.js';
import { uiError } from '../../../core/errors.js';
import { execute } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import type { ModelSource } from '../../../model/to-list-model.js';
import { ModelRendering } from '../../base/model-rendering.js';
import { phoneClass } from '../../base/phone.js';
import toolStyles from '../../base/tool-button.css.js';
import { SelectEvent } from '../../base/select-event.js';
import { renderTab, type TabboxRenderer } from './render-tab.js';
import type { Tab } from './tab.js';
import styles from './tabbox.css.js';
import type { Tabpanel, Tabpanels } from './tabpanel.js';
import type { Tabs } from './tabs.js';

const OLDER_ORIENTS: Record<string, string> = { horizontal: 'top', vertical: 'left' };

/** Panels of which one shows at a time, chosen by its tab. */
export class Tabbox extends withProperties(HtmlBasedComponent, {
  orient: prop.choice('top', 'bottom', 'left', 'right', 'horizontal', 'vertical'),
  mold: prop.choice('default', 'accordion', 'accordion-lite'),
  selectedIndex: prop.integer(-1),
  selectedTab: prop.any<Tab | null>(null),
  selectedPanel: prop.any<Tabpanel | null>(null),
  /** When false, tabs that do not fit wrap in place of scrolling. */
  tabscroll: prop.flag(true),
  /** Makes every panel as high as the highest. */
  maximalHeight: prop.flag(),
  /** The gap between the panels of an accordion. */
  panelSpacing: prop.text(),
  /** Its elements are rendered by the templates `model:tab` and `model:tabpanel`. */
  model: prop.any<ModelSource | null>(null),
  tabboxRenderer: prop.any<TabboxRenderer | null>(null),
}) {
  static override tag = 'tabbox';
  static override childTags = ['tabs', 'tabpanels', 'toolbar'];
  static override events = ['onSelect'];
  static override styles = [toolStyles, styles];

  /** An index that was set before its tab existed. */
  #awaitedIndex = -1;
  readonly #rendering = new ModelRendering(
    this,
    (status, next, again) => renderTab(this, status, next, again),
    () =>
      (this.selectedTab = this.tabList[this.#rendering.selectedIndex] ?? this.selectedTab ?? this.tabList[0]),
  );

  get tabs(): Tabs | null {
    return this.#child('tabs');
  }

  get tabpanels(): Tabpanels | null {
    return this.#child('tabpanels');
  }

  get toolbar(): Component | null {
    return this.#child('toolbar');
  }

  /** @internal */
  get tabList(): readonly Tab[] {
    return (this.tabs?.children ?? []) as Tab[];
  }

  get vertical(): boolean {
    return ['left', 'right', 'vertical'].includes(this.orient);
  }

  get horizontal(): boolean {
    return !this.vertical;
  }

  inAccordionMold(): boolean {
    return this.mold !== 'default';
  }

  override get selectedTab(): Tab | null {
    return this.tabList.find((tab) => tab.selected) ?? null;
  }

  override set selectedTab(selected: Tab | null) {
    if (!selected) return;
    if (selected.tabbox !== this) throw uiError('The tab to select is not in this tabbox');
    for (const tab of this.tabList) if (tab !== selected) tab.selected = false;
    selected.selected = true;
    this.refresh();
  }

  override get selectedIndex(): number {
    return this.tabList.findIndex((tab) => tab.selected);
  }

  override set selectedIndex(value: number) {
    const index = Math.max(0, Number(value));
    this.#awaitedIndex = index < this.tabList.length ? -1 : index;
    this.selectedTab = this.tabList[index];
  }

  override get selectedPanel(): Tabpanel | null {
    return this.selectedTab?.linkedPanel ?? null;
  }

  override set selectedPanel(panel: Tabpanel | null) {
    if (panel && panel.tabbox !== this) throw uiError('The panel to select is not in this tabbox');
    this.selectedTab = panel?.linkedTab ?? null;
  }

  afterCompose(): void {
    this.#rendering.flush();
  }

  /** @internal The user chose a tab. It hears first, then the tabbox. */
  choose(tab: Tab): void {
    if (tab.selected || tab.disabled) return;
    const previous = this.selectedTab;
    this.selectedTab = tab;
    const item = this.#rendering.select(tab.index);
    const event = new SelectEvent('onSelect', tab, new Set([tab]), tab);
    if (previous) event.previousSelectedItems = new Set([previous]);
    if (this.#rendering.model) event.selectedObjects = new Set([item]);
    execute(() => {
      tab.dispatchEvent(event);
      this.dispatchEvent(event);
    }, this.page);
  }

  /** @internal Takes a tab's element out of the model. False when it is not from one that can change. */
  removeFromModel(tab: Tab): boolean {
    const { model } = this.#rendering;
    if (!model || !('remove' in model) || typeof model.remove !== 'function') return false;
    model.remove(model.getElementAt(tab.index));
    return true;
  }

  /** @internal Sees to it that exactly one tab is selected, after tabs came. */
  settleSelection(added?: Tab): void {
    if (this.#awaitedIndex >= 0) this.selectedIndex = this.#awaitedIndex;
    this.selectedTab = added?.selected ? added : (this.selectedTab ?? this.tabList[0]);
    this.refresh();
  }

  /** @internal Redraws the parts, whose looks depend on each other. */
  refresh(): void {
    if (!this.element) return;
    for (const part of [this.tabs, this.tabpanels]) {
      part?.redrawChildren();
      for (const child of part?.children ?? []) child.redraw();
    }
  }

  protected override onChildAdded(): void {
    this.settleSelection();
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'model' || name === 'tabboxRenderer') this.#rendering.use(this.model);
    this.refresh();
  }

  protected override stateClasses(): (string | false)[] {
    return [
      this.inAccordionMold() ? 'z-tabbox-accordion' : `z-tabbox-${OLDER_ORIENTS[this.orient] ?? this.orient}`,
      this.mold === 'accordion-lite' && 'z-tabbox-accordion-lite',
      this.tabscroll && 'z-tabbox-scroll',
      this.maximalHeight && 'z-tabbox-maximal',
      phoneClass(this),
    ];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    element.style.setProperty('--z-panel-spacing', this.panelSpacing || '0');
  }

  #child<Found extends Component>(tag: string): Found | null {
    return (this.children.find((child) => child.tag === tag) as Found | undefined) ?? null;
  }
}
