import { afterDraw } from '../../../core/batch.js';
import { h, place, rootOf } from '../../../core/dom.js';
import { OpenEvent } from '../../../core/events.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { onDismiss } from '../../../floating/dismiss.js';
import { raise } from '../../../floating/layer.js';
import { showModal } from '../../../floating/modal.js';
import { controlText } from '../../../messages/english/control.js';
import { named } from '../../../messages/messages.js';
import { toolButton } from '../../base/tool-button.js';
import toolStyles from '../../base/tool-button.css.js';
import styles from './drawer.css.js';

/** How near to the edge, in pixels, the pointer opens a drawer with `autodrop`. */
const EDGE = 8;

/** A panel that slides in from an edge of the viewport. A click outside it, or Escape, closes it. */
export class Drawer extends withProperties(HtmlBasedComponent, {
  visible: prop.flag(false),
  title: prop.text(),
  position: prop.choice('right', 'left', 'top', 'bottom'),
  /** Shows a button to close it. */
  closable: prop.flag(),
  /** Dims and blocks the page behind it. */
  mask: prop.flag(true),
  /** Opens it when the pointer reaches its edge. */
  autodrop: prop.flag(),
}) {
  static override tag = 'drawer';
  static override events = ['onOpen'];
  static override styles = [toolStyles, styles];

  #parts!: Record<'header' | 'title' | 'close' | 'body', HTMLElement>;
  #stops: (() => void)[] = [];

  open(): void {
    this.visible = true;
  }

  close(): void {
    this.visible = false;
  }

  protected override createElement(): HTMLElement {
    const title = h('span', 'z-drawer-title');
    const close = toolButton('z-drawer-close', 'close', 'close', () => this.#toggle(false));
    this.#parts = {
      title,
      close,
      header: h('div', 'z-drawer-header', title, close),
      body: h('div', 'z-drawer-container'),
    };
    const watchEdge = ({ clientX: x, clientY: y }: PointerEvent): void => {
      const distance = {
        left: x,
        top: y,
        right: document.documentElement.clientWidth - x,
        bottom: innerHeight - y,
      };
      if (this.autodrop && !this.visible && distance[this.position] <= EDGE) this.#toggle(true);
    };
    document.addEventListener('pointermove', watchEdge);
    this.onUndraw(() => {
      document.removeEventListener('pointermove', watchEdge);
      this.#hide();
    });
    return Object.assign(h('div', '', this.#parts.header, this.#parts.body), {
      role: 'dialog',
      popover: 'manual',
    });
  }

  protected override stateClasses(): (string | false)[] {
    return [`z-drawer-${this.position}`, this.visible && 'z-drawer-open'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const { header, title, close } = this.#parts;
    title.textContent = this.title;
    close.hidden = !this.closable;
    header.hidden = !this.title && !this.closable;
    named(element, () => this.title || controlText('dialog'));
    element.hidden = !this.visible;
    if (this.visible) afterDraw(() => this.#show());
    else this.#hide();
  }

  protected override placeChildren(): void {
    place(this.#parts.body, this.drawChildren());
  }

  #toggle(isOpen: boolean): void {
    this.visible = isOpen;
    fire(new OpenEvent('onOpen', this, isOpen));
  }

  #show(): void {
    const { element } = this;
    if (this.#stops.length || !this.visible || !element?.isConnected) return;
    const inside = (): Element[] => [
      this.#parts.header,
      this.#parts.body,
      ...rootOf(element).querySelectorAll('.z-messagebox-window'),
    ];
    this.#stops = [onDismiss(inside, () => this.#toggle(false)), () => element.hidePopover()];
    if (this.mask) this.#stops.push(showModal(element));
    else raise(element);
  }

  #hide(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }
}
