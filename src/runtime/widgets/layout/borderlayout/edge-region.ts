import type { Component } from '../../../core/component.js';
import { h } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { OpenEvent } from '../../../core/events.js';
import { fire } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { onDismiss } from '../../../floating/dismiss.js';
import { clamp } from '../../../floating/drag.js';
import { isOnPhone } from '../../base/phone.js';
import { toolButton, type GlyphName } from '../../base/tool-button.js';
import { SizeEvent } from '../../container/frame/events.js';
import { toLength } from '../length.js';
import { createSplitBar, drawSplitBar, sizeOf } from '../split-bar.js';
import { LayoutRegion } from './layout-region.js';
import { RegionDrawer } from './region-drawer.js';

/** A side region up to this many pixels wide is a rail of icons, which a phone has room for. */
const WIDEST_RAIL = 80;

/** For each edge, the way to it and the way from it. */
const ARROWS: Record<string, [GlyphName, GlyphName]> = {
  north: ['up', 'down'],
  south: ['down', 'up'],
  west: ['left', 'right'],
  east: ['right', 'left'],
};

/** A collapsed region slid out over the others, or back. */
export class SlideEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly slide: boolean,
  ) {
    super(name, target);
  }
}

/** A region at an edge, which the user may resize and collapse. */
class EdgeRegion extends withProperties(LayoutRegion, {
  /** Its height at the top or bottom, its width at a side. */
  size: prop.text(),
  splittable: prop.flag(),
  collapsible: prop.flag(),
  /** When false, the user can neither collapse nor open it. */
  closable: prop.flag(true),
  opened: prop.flag(true),
  /** A click on the collapsed region slides it out over the others. */
  slidable: prop.flag(true),
  slide: prop.flag(),
  /** The limits of dragging, in pixels. */
  minsize: prop.integer(),
  maxsize: prop.integer(2000),
  /** The margins while it is collapsed. */
  cmargins: prop.text('0,0,0,0'),
}) {
  static override events = ['onOpen', 'onSize', 'onSlide'];

  #parts!: Record<'bar' | 'strip' | 'collapse' | 'expand', HTMLElement>;
  #stopSliding: (() => void) | undefined;
  /** Made when the region is first drawn as a drawer. */
  #drawer: RegionDrawer | undefined;

  override get size(): string {
    return this.#isRow ? this.width : this.height;
  }

  override set size(value: string) {
    this[this.#isRow ? 'width' : 'height'] = toLength(String(value ?? ''));
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'opened' && this.opened) this.slide = false;
    // What a page shows in answer to the user, such as the details of a row, must be seen.
    if (name === 'opened' || name === 'visible') this.#followPage();
  }

  protected override createElement(): HTMLElement {
    const element = super.createElement();
    const [toEdge, fromEdge] = ARROWS[this.tag];
    const toggle = (): void => this.#toggle();
    const expand = toolButton('z-borderlayout-icon', fromEdge, 'expand', toggle);
    const strip = h('div', `z-${this.tag}-collapsed z-region-strip`, expand, h('span', 'z-region-title'));
    const bar = createSplitBar(`z-${this.tag}-splitter`, {
      isRow: () => this.#isRow,
      begin: () => this.#beginResize(element),
      end: () => fire(new SizeEvent('onSize', this, this.width, this.height)),
      toggle,
    });
    strip.onclick = ({ target }) => {
      if (target !== expand) this.#setSlide(this.slidable && !this.slide);
    };
    this.#parts = {
      bar,
      strip,
      expand,
      collapse: toolButton('z-borderlayout-icon', toEdge, 'collapse', toggle),
    };
    element.prepend(strip);
    element.append(bar);
    this.#drawer = undefined;
    this.onUndraw(() => this.#watchSlide(false));
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    if (this.#isDrawer)
      return [...super.stateClasses(), 'z-region-drawer', !!this.#drawer?.isOut && 'z-region-drawer-out'];
    return [
      ...super.stateClasses(),
      !this.opened && 'z-region-collapsed',
      this.#isSliding && `z-${this.tag}-slide z-region-slide`,
      this.opened && this.splittable && 'z-region-split',
    ];
  }

  protected override get currentMargins(): string {
    return this.opened ? this.margins : this.cmargins;
  }

  protected override drawTools(): HTMLElement[] {
    return this.#canToggle && this.opened && !this.#isDrawer ? [this.#parts.collapse] : [];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const { bar, strip, expand } = this.#parts;
    element.dataset.edge = this.tag;
    element.style.setProperty('--z-size', this.size.replace('%', this.#isRow ? 'vw' : 'vh') || 'max-content');
    const { real, header } = this.parts;
    const isDrawer = this.#isDrawer;
    const title = this.title || (this.caption?.label ?? '');
    this.#drawDrawer(element, isDrawer, title);
    real.hidden = isDrawer ? !this.#drawer!.isOut : !this.opened && !this.slide;
    strip.hidden = this.opened || isDrawer;
    strip.lastChild!.textContent = title;
    expand.hidden = !this.closable;
    bar.hidden = !this.opened || !this.splittable || isDrawer;
    // A title bar has the button that collapses the region, and one control is enough.
    const hasGrip = this.#canToggle && !!header.hidden;
    drawSplitBar(bar, this.#isRow, true, hasGrip && (this.#isFirst ? 'start' : 'end'));
    this.#watchSlide(this.#isSliding && !isDrawer);
  }

  #followPage(): void {
    if (this.element && this.#isDrawer) this.#drawer?.toggle(this.opened && this.visible);
  }

  #drawDrawer(element: HTMLElement, isDrawer: boolean, title: string): void {
    if (isDrawer) {
      this.#drawer ??= new RegionDrawer(this, this.parts.real);
      if (!this.#drawer.button.parentNode) element.prepend(this.#drawer.button);
      this.#drawer.draw(title);
    } else {
      this.#drawer?.toggle(false);
      this.#drawer?.button.remove();
    }
  }

  get #isDrawer(): boolean {
    if (!this.#isRow || !isOnPhone(this)) return false;
    const isRail = this.size.endsWith('px') && parseFloat(this.size) <= WIDEST_RAIL;
    const canBeSeen = this.opened || this.closable || this.slidable;
    return canBeSeen && !isRail && !!this.parent?.children.some(({ tag }) => tag === 'center');
  }

  get #isRow(): boolean {
    return this.tag === 'west' || this.tag === 'east';
  }

  get #isFirst(): boolean {
    return this.tag === 'west' || this.tag === 'north';
  }

  get #isSliding(): boolean {
    return this.slide && !this.opened;
  }

  get #canToggle(): boolean {
    return this.closable && (this.collapsible || !this.opened);
  }

  #toggle(): void {
    if (!this.#canToggle) return;
    const hadFocus = this.focused;
    this.opened = !this.opened;
    fire(new OpenEvent('onOpen', this, this.opened));
    if (hadFocus) queueMicrotask(() => this.#parts[this.opened ? 'collapse' : 'expand'].focus());
  }

  #setSlide(isOut: boolean): void {
    if (isOut === this.slide) return;
    this.slide = isOut;
    fire(new SlideEvent('onSlide', this, isOut));
  }

  #watchSlide(isOut: boolean): void {
    if (isOut)
      this.#stopSliding ??= onDismiss(
        () => [this.element],
        () => this.#setSlide(false),
      );
    else {
      this.#stopSliding?.();
      this.#stopSliding = undefined;
    }
  }

  #beginResize(element: HTMLElement): (distance: number) => void {
    const start = sizeOf(element, this.#isRow);
    const rest = element.parentElement!.querySelector(':scope > .z-center, :scope > .z-borderlayout-middle');
    const most = Math.min(this.maxsize, rest ? start + sizeOf(rest, this.#isRow) : Infinity);
    return (distance) => {
      this[this.#isRow ? 'hflex' : 'vflex'] = '';
      this.size = `${Math.round(clamp(start + (this.#isFirst ? distance : -distance), this.minsize, most))}px`;
    };
  }
}

/** The region at the top. */
export class North extends EdgeRegion {
  static override tag = 'north';
}

/** The region at the bottom. */
export class South extends EdgeRegion {
  static override tag = 'south';
}

/** The region at the start of the line. */
export class West extends EdgeRegion {
  static override tag = 'west';
}

/** The region at the end of the line. */
export class East extends EdgeRegion {
  static override tag = 'east';
}
