import { toText } from '../../../core/convert.js';
import { afterDraw } from '../../../core/batch.js';
import type { Component } from '../../../core/component.js';
import { h, place, setAttribute } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire, track } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { phoneClass } from '../../base/phone.js';
import { prop, withProperties, type Property } from '../../../core/property.js';
import toolStyles from '../../base/tool-button.css.js';
import { relabel, toolButton } from '../../base/tool-button.js';
import type { Caption } from '../caption/caption.js';
import { captionOf, drawTitle } from '../caption/title.js';
import { MaximizeEvent, MinimizeEvent } from './events.js';
import { followZindex } from './floating-frame.js';
import styles from './frame.css.js';

export interface FrameParts {
  header: HTMLElement;
  title: HTMLElement;
  body: HTMLElement;
  tools: Record<string, HTMLElement>;
  isHandled?: boolean;
}

/** What a window and a panel share: a border, and a title bar with its buttons. */
export class Frame extends withProperties(HtmlBasedComponent, {
  title: prop.text(),
  /** `none` or `normal`; a panel also has `rounded`. */
  border: {
    ...prop.text('none'),
    convert: (value) => (typeof value === 'boolean' ? (value ? 'normal' : 'none') : toText(value)),
  } as Property<string>,
  closable: prop.flag(),
  maximizable: prop.flag(),
  maximized: prop.flag(),
  minimizable: prop.flag(),
  /** A minimised component is invisible. */
  minimized: prop.flag(),
  sizable: prop.flag(),
  /** The least height in pixels that the user can resize to. */
  minheight: prop.integer(100),
  minwidth: prop.integer(200),
}) {
  static override events = ['onClose', 'onMaximize', 'onMinimize', 'onMove', 'onOpen', 'onSize', 'onZIndex'];
  static override styles = [toolStyles, styles];

  protected parts!: FrameParts;

  get caption(): Caption | null {
    return captionOf(this);
  }

  /** @internal Whether the user can drag it by its title bar. */
  get isMovable(): boolean {
    return false;
  }

  /** @internal Puts it at a point of the viewport. */
  moveTo(x: number, y: number): void {
    const isFixed = getComputedStyle(this.element!).position === 'fixed';
    this.left = `${Math.round(x + (isFixed ? 0 : scrollX))}px`;
    this.top = `${Math.round(y + (isFixed ? 0 : scrollY))}px`;
  }

  /** What happens on `onClose`, unless a listener stops the event. */
  onClose(): void {
    this.detach();
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'zindex' && this.element) afterDraw(() => followZindex(this));
    if (name === 'minimized') this.visible = !this.minimized;
    if (name === 'minimized' && this.minimized) this.maximized = false;
    if ((name === 'visible' && this.visible) || (name === 'maximized' && this.maximized))
      this.minimized = false;
  }

  protected override childrenChanged(): void {
    super.childrenChanged();
    this.redraw();
  }

  /** Makes the root element, with a body of the given class. */
  protected createFrame(bodyClass: string): HTMLElement {
    const header = h('div', `z-${this.tag}-header z-frame-header z-flex-row`);
    const body = h('div', bodyClass);
    // As in ZK, one that starts out maximised says so.
    if (this.maximized) afterDraw(() => this.#reportMaximized());
    this.parts = { header, title: h('span', 'z-frame-title'), body, tools: {} };
    return h('div', '', header, body);
  }

  protected get hasBorder(): boolean {
    return !['none', 'false', '0', ''].includes(this.border);
  }

  protected override stateClasses(): (string | false)[] {
    return [
      'z-frame',
      !this.hasBorder && `z-${this.tag}-noborder`,
      this.maximized && 'z-frame-maximized',
      phoneClass(this),
    ];
  }

  /** The buttons of the title bar. */
  protected drawTools(): HTMLElement[] {
    const { tools } = this.parts;
    const prefix = `z-${this.tag}`;
    const shown: HTMLElement[] = [];
    if (this.minimizable) {
      shown.push(
        (tools.minimize ??= toolButton(`${prefix}-minimize`, 'minimize', 'minimize', () => this.#minimize())),
      );
    }
    if (this.maximizable) {
      shown.push(
        (tools.maximize ??= toolButton(`${prefix}-maximize`, 'maximize', 'maximize', () => this.#maximize())),
      );
      relabel(
        tools.maximize,
        this.maximized ? 'restore' : 'maximize',
        this.maximized ? 'restore' : 'maximize',
      );
    }
    if (this.closable) {
      shown.push(
        (tools.close ??= toolButton(`${prefix}-close`, 'close', 'close', () =>
          fire(new Event('onClose', this)),
        )),
      );
    }
    return shown;
  }

  /** The children that go below the title bar. */
  protected get bodyChildren(): Component[] {
    const caption = this.caption;
    return this.children.filter((child) => child !== caption);
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const { parts, caption } = this;
    drawTitle(parts.title, this.title, caption);
    parts.header.hidden = !this.title && !caption;
    place(parts.header, [parts.title, ...(caption ? [caption.drawElement()] : []), ...this.drawTools()]);
    if ((this.sizable || this.isMovable) && !parts.isHandled) {
      parts.isHandled = true;
      track(import('./handles.js').then(({ addHandles }) => addHandles(this, element, parts.header)));
    }
    // The arrow keys move it from any button of the title bar, and without one from the bar itself.
    const needsStop = this.isMovable && !parts.header.querySelector('.z-tool');
    setAttribute(parts.header, 'tabindex', needsStop && '0');
    element.classList.toggle('z-frame-sizable', this.sizable && !this.maximized);
    element.classList.toggle('z-frame-movable', this.isMovable && !this.maximized);
  }

  #maximize(): void {
    this.maximized = !this.maximized;
    this.#reportMaximized();
  }

  #reportMaximized(): void {
    fire(new MaximizeEvent('onMaximize', this, this.left, this.top, this.width, this.height, this.maximized));
  }

  #minimize(): void {
    this.minimized = true;
    fire(new MinimizeEvent('onMinimize', this, this.left, this.top, this.width, this.height, true));
  }
}
