import { place } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import type { Tab } from './tab.js';
import type { Tabbox } from './tabbox.js';

/** The panels of a tabbox, in the order of its tabs. */
export class Tabpanels extends HtmlBasedComponent {
  static override tag = 'tabpanels';
  static override childTags = ['tabpanel'];
  static override parentTags = ['tabbox'];

  get tabbox(): Tabbox | null {
    return this.parent as Tabbox | null;
  }

  protected override childrenChanged(): void {
    super.childrenChanged();
    this.tabbox?.refresh();
  }

  protected override stateClasses(): (string | false)[] {
    return ['z-flex-column'];
  }

  protected override placeChildren(element: HTMLElement): void {
    const panels = this.drawChildren();
    if (!this.tabbox?.inAccordionMold()) return place(element, panels);
    place(
      element,
      this.tabbox.tabList.flatMap((tab, index) => [tab.drawElement(), ...panels.slice(index, index + 1)]),
    );
  }
}

/** What one tab shows. Its content is drawn when it is first selected. */
export class Tabpanel extends HtmlBasedComponent {
  static override tag = 'tabpanel';
  static override parentTags = ['tabpanels'];

  #isFilled = false;

  get tabbox(): Tabbox | null {
    return (this.parent?.parent as Tabbox | undefined) ?? null;
  }

  get index(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }

  get linkedTab(): Tab | null {
    return this.tabbox?.tabList[this.index] ?? null;
  }

  get selected(): boolean {
    return !this.parent || !!this.linkedTab?.selected;
  }

  override get visible(): boolean {
    return super.visible && this.selected;
  }

  override set visible(value: boolean) {
    super.visible = value;
  }

  protected override createElement(): HTMLElement {
    this.#isFilled = false;
    return super.createElement();
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const isAccordion = this.tabbox?.inAccordionMold();
    const keepsPlace = !!this.tabbox?.maximalHeight && !isAccordion;
    element.role = isAccordion ? 'region' : 'tabpanel';
    element.hidden = !this.visible && !keepsPlace;
    element.style.visibility = !this.visible && keepsPlace ? 'hidden' : '';
    if (this.#isFilled || element.hidden) return;
    this.#isFilled = true;
    this.placeChildren(element);
  }

  protected override placeChildren(element: HTMLElement): void {
    if (this.#isFilled) super.placeChildren(element);
  }
}
