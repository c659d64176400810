import { afterDraw } from '../../../core/batch.js';
import type { Component } from '../../../core/component.js';
import { h, place } from '../../../core/dom.js';
import { uiError } from '../../../core/errors.js';
import { OpenEvent } from '../../../core/events.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { MouseEvent } from '../../../core/mouse.js';
import { prop, withProperties } from '../../../core/property.js';
import { float } from '../../../floating/float.js';
import { lendFocus } from '../../../floating/focus.js';
import { raise } from '../../../floating/layer.js';
import { overlaysOf } from '../../../floating/overlays.js';
import { controlText } from '../../../messages/english/control.js';
import { named } from '../../../messages/messages.js';
import { autoUpdate } from '../../../vendor/floating-ui.js';
import { toolButton } from '../../base/tool-button.js';
import toolStyles from '../../base/tool-button.css.js';
import popupStyles from '../popup/popup.css.js';
import styles from './coachmark.css.js';

/** Dims the page except for one component, and explains it. */
export class Coachmark extends withProperties(HtmlBasedComponent, {
  /** The component to point at, or its id. */
  target: prop.any<Component | string | null>(null),
  position: prop.text('after_center'),
  /** The attribute `next`: the coachmark that follows, or its id. */
  nextCoachmark: prop.any<Component | string | null>(null),
}) {
  static override tag = 'coachmark';
  static override events = ['onOpen', 'onTargetClick'];
  static override styles = [toolStyles, popupStyles, styles];

  #stops: (() => void)[] = [];

  open(): void {
    this.visible = true;
  }

  close(): void {
    this.visible = false;
  }

  /** Closes it, and opens the one that follows. */
  next(following: Component | string | null = this.nextCoachmark): void {
    this.close();
    (this.#find(following) as Coachmark | null)?.open();
  }

  protected override createElement(): HTMLElement {
    const close = toolButton('z-coachmark-close', 'close', 'close', () => this.#dismiss());
    this.onUndraw(() => this.#hide());
    const element = Object.assign(h('div', '', h('div', 'z-coachmark-content'), close), {
      role: 'dialog',

      popover: 'manual',
      tabIndex: -1,
    });
    return named(element, () => controlText('tip'));
  }

  protected override stateClasses(): (string | false)[] {
    return ['z-floating', this.visible && 'z-coachmark-open'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    this.#hide();
    if (this.visible) afterDraw(() => this.#show(element));
  }

  protected override placeChildren(element: HTMLElement): void {
    place(element.firstElementChild!, this.drawChildren());
  }

  #find(reference: Component | string | null): Component | null {
    return typeof reference === 'string' ? this.getFellow(reference, true) : reference;
  }

  #dismiss(): void {
    this.close();
    fire(new OpenEvent('onOpen', this, false));
  }

  #show(element: HTMLElement): void {
    if (this.#stops.length || !this.visible || !element.isConnected) return;
    const target = this.#find(this.target)?.element;
    if (!target) throw uiError('A coachmark needs a target that is on screen');
    const controller = new AbortController();
    const { signal } = controller;
    const mask = h('div', 'z-coachmark-mask');
    const cutHole = (): void => {
      const { left, top, right, bottom } = target.getBoundingClientRect();
      const hole = `M${left - 4} ${top - 4}H${right + 4}V${bottom + 4}H${left - 4}z`;
      mask.style.clipPath = `path(evenodd, "M0 0H99999V99999H0z${hole}")`;
    };
    const advance = (source: PointerEvent): void => {
      fire(new MouseEvent('onTargetClick', this).from(source));
      this.next();
    };
    overlaysOf(this.page).append(mask);
    raise(mask);
    target.scrollIntoView({ block: 'nearest' });
    target.addEventListener('click', advance, { signal });
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && this.#dismiss(), { signal });
    this.#stops = [
      lendFocus(element),
      float(element, target, this.position, 12),
      autoUpdate(target, mask, cutHole),
      () => controller.abort(),
      () => mask.remove(),
    ];
    element.focus({ preventScroll: true });
  }

  #hide(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }
}
