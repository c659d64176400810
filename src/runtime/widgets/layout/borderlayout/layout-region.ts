import { h, place } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { phoneClass } from '../../base/phone.js';
import type { Caption } from '../../container/caption/caption.js';
import { captionOf, drawTitle } from '../../container/caption/title.js';

/** The order of ZK's margins. */
const SIDES = ['top', 'left', 'right', 'bottom'];

/** A region of a borderlayout. */
export class LayoutRegion extends withProperties(HtmlBasedComponent, {
  title: prop.text(),
  /** `normal` or `none`. */
  border: prop.text('normal'),
  /** Pixels at the top, left, right and bottom, separated by commas. */
  margins: prop.text('0,0,0,0'),
  /** Scrolls content that does not fit, in place of cutting it off. */
  autoscroll: prop.flag(),
  /** The older way to make the child fill the region. */
  flex: prop.flag(),
}) {
  static override parentTags = ['borderlayout'];

  protected parts!: Record<'real' | 'header' | 'title' | 'body', HTMLElement>;

  get position(): string {
    return this.tag;
  }

  get caption(): Caption | null {
    return captionOf(this);
  }

  protected override childrenChanged(): void {
    super.childrenChanged();
    this.redraw();
  }

  protected override createElement(): HTMLElement {
    const header = h('div', `z-${this.tag}-header z-region-header z-flex-row`);
    const body = h('div', `z-${this.tag}-body z-region-body`);
    const real = h('div', 'z-region-real', header, body);
    this.parts = { real, header, body, title: h('span', 'z-region-title') };
    return h('div', '', real);
  }

  protected override stateClasses(): (string | false)[] {
    const hasBorder = !['none', '0', 'false', ''].includes(this.border);
    return [
      'z-region',
      phoneClass(this),
      !hasBorder && `z-${this.tag}-noborder z-region-noborder`,
      this.autoscroll && 'z-region-scroll',
      this.flex && 'z-region-flex',
    ];
  }

  protected get currentMargins(): string {
    return this.margins;
  }

  /** The buttons of the title bar. */
  protected drawTools(): HTMLElement[] {
    return [];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const { header, title } = this.parts;
    const { caption } = this;
    const margins = this.currentMargins.split(',').map((value) => parseFloat(value) || 0);
    SIDES.forEach((side, index) =>
      element.style.setProperty(`--z-margin-${side}`, `${margins[index] ?? margins[0]}px`),
    );
    drawTitle(title, this.title, caption);
    header.hidden = !this.title && !caption;
    place(header, [title, ...(caption ? [caption.drawElement()] : []), ...this.drawTools()]);
  }

  protected override placeChildren(): void {
    const { caption } = this;
    place(
      this.parts.body,
      this.children.filter((child) => child !== caption).map((child) => child.drawElement()),
    );
  }
}

/** The region that takes what the others leave. */
export class Center extends LayoutRegion {
  static override tag = 'center';
}
