import { afterDraw } from './batch.js';
import { Component, componentOf } from './component.js';
import { toFlag } from './convert.js';
import { setAttribute } from './dom.js';
import { prop, withProperties, type Property } from './property.js';

/** The properties that are drawn as the CSS property of the same name. */
const LENGTHS = ['width', 'height', 'left', 'top'] as const;

const length = (name: (typeof LENGTHS)[number]): Property<string> =>
  prop.text('', (element, value) => (element.style[name] = value));

/** A popup, or its id with an optional position. */
const popupReference = (): Property<Component | string | null> => prop.any(null);

/** The base of components that look like something: size, classes, visibility and what a user can do to any. */
export class HtmlBasedComponent extends withProperties(Component, {
  visible: prop.flag(true, (element, value) => (element.hidden = !value)),
  style: prop.text('', (element, value) => {
    const component = componentOf(element) as HtmlBasedComponent;
    element.style.cssText = value;
    component.restyle(element);
  }),
  width: length('width'),
  height: length('height'),
  left: length('left'),
  top: length('top'),
  zindex: prop.integer(-1, (element, value) => (element.style.zIndex = value < 0 ? '' : `${value}`)),
  sclass: prop.text(),
  zclass: prop.text(),
  mold: prop.choice<string>('default'),
  tooltiptext: prop.text('', (element, value) => setAttribute(element, 'title', value)),
  tabindex: prop.any<number | null>(null, (value) => (value == null || value === '' ? null : Number(value))),
  focused: prop.flag(),
  // The rest trigger features, which ship only with pages that use them.
  hflex: prop.text(),
  vflex: prop.text(),
  tooltip: popupReference(),
  popup: popupReference(),
  context: popupReference(),
  draggable: prop.text('false'),
  droppable: prop.text('false'),
  ctrlKeys: prop.text(),
  action: prop.text(),
  clientAction: prop.text(),
  renderdefer: prop.integer(-1),
}) {
  #classes = '';

  /** The root element's main class: `z-` and the tag, unless it was replaced. */
  override get zclass(): string {
    return super.zclass || `z-${this.tag}`;
  }

  override set zclass(value: string) {
    super.zclass = value;
  }

  override get focused(): boolean {
    return !!this.element?.matches(':focus-within');
  }

  override set focused(value: boolean) {
    if (toFlag(value)) this.focus();
  }

  /** Takes the keyboard focus, once what is waiting has been drawn. */
  focus(): void {
    afterDraw(() => this.focusTarget?.focus());
  }

  /** The element that takes the focus and the `tabindex`. */
  protected get focusTarget(): HTMLElement | null {
    return this.element;
  }

  /** The root element's classes besides `zclass` and `sclass`. */
  protected stateClasses(): (string | false)[] {
    return [];
  }

  /** @internal Puts back what other properties had drawn into a style that was just replaced. */
  restyle(element: HTMLElement): void {
    for (const name of LENGTHS) if (this[name]) element.style[name] = this[name];
    if (this.zindex >= 0) element.style.zIndex = `${this.zindex}`;
    if (this.hflex || this.vflex) this.markChanged(this.hflex ? 'hflex' : 'vflex');
  }

  protected override updateElement(element: HTMLElement): void {
    let classes = this.zclass;
    for (const name of this.stateClasses()) if (name) classes += ` ${name}`;
    if (this.sclass) classes += ` ${this.sclass}`;
    if (classes !== this.#classes || !element.className) {
      // Classes that features or scripts put on the element stay.
      const old = this.#classes.split(/\s+/);
      const others = element.className ? [...element.classList].filter((name) => !old.includes(name)) : [];
      element.className = others.length ? `${classes} ${others.join(' ')}` : classes;
      this.#classes = classes;
    }
    if ('tabindex' in this.assigned) setAttribute(this.focusTarget ?? element, 'tabindex', this.tabindex);
  }
}
