import { h, place, setAttribute } from '../../../core/dom.js';
import { OpenEvent } from '../../../core/events.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { phoneClass } from '../../base/phone.js';
import { relabel, toolButton } from '../../base/tool-button.js';
import toolStyles from '../../base/tool-button.css.js';
import type { Caption } from '../caption/caption.js';
import { captionOf, drawTitle } from '../caption/title.js';
import styles from './groupbox.css.js';

/** A framed group, which a click on its title folds away. */
export class Groupbox extends withProperties(HtmlBasedComponent, {
  title: prop.text(),
  opened: prop.flag(true),
  /** Whether the user can fold it. */
  closable: prop.flag(true),
  mold: prop.choice('default', '3d'),
  contentStyle: prop.text(),
  contentSclass: prop.text(),
  /** The older way to choose the mold: false is `3d`. */
  legend: prop.flag(true),
}) {
  static override tag = 'groupbox';
  static override events = ['onOpen'];
  static override styles = [toolStyles, styles];

  #parts!: Record<'header' | 'title' | 'toggle' | 'content', HTMLElement>;

  get caption(): Caption | null {
    return captionOf(this);
  }

  protected override childrenChanged(): void {
    super.childrenChanged();
    this.redraw();
  }

  protected override createElement(): HTMLElement {
    const header = h('div', 'z-groupbox-header z-flex-row');
    const toggle = toolButton('z-groupbox-toggle', 'up', 'collapse', () => this.#toggle());
    this.#parts = { header, toggle, title: h('span', 'z-groupbox-title'), content: h('div') };
    header.onclick = ({ target }) => {
      if (!(target as Element).closest('button,a,input,select,textarea,label,.z-floating')) this.#toggle();
    };
    return Object.assign(h('div', '', header, this.#parts.content), { role: 'group' });
  }

  protected override stateClasses(): (string | false)[] {
    return [
      (this.mold === '3d' || !this.legend) && 'z-groupbox-3d',
      !this.opened && 'z-groupbox-collapsed',
      !this.title && !this.caption && 'z-groupbox-notitle',
      phoneClass(this),
    ];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const { header, title, toggle, content } = this.#parts;
    const { caption, opened } = this;
    setAttribute(element, 'aria-label', this.title || caption?.label);
    drawTitle(title, this.title, caption);
    relabel(toggle, opened ? 'up' : 'down', opened ? 'collapse' : 'expand');
    toggle.ariaExpanded = `${opened}`;
    place(
      header,
      [title, caption?.drawElement(), this.closable && toggle].filter((part) => !!part),
    );
    header.hidden = !this.title && !caption;
    content.hidden = !opened;
    content.className = `z-groupbox-content ${this.contentSclass}`.trim();
    content.style.cssText = this.contentStyle;
  }

  protected override placeChildren(): void {
    const { caption } = this;
    place(
      this.#parts.content,
      this.children.filter((child) => child !== caption).map((child) => child.drawElement()),
    );
  }

  #toggle(): void {
    if (!this.closable) return;
    this.opened = !this.opened;
    fire(new OpenEvent('onOpen', this, this.opened));
  }
}
