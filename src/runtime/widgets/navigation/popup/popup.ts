import { afterDraw } from '../../../core/batch.js';
import type { Component } from '../../../core/component.js';
import { focusedElement, setAttribute } from '../../../core/dom.js';
import { OpenEvent } from '../../../core/events.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import type { Page } from '../../../core/page.js';
import { prop, withProperties } from '../../../core/property.js';
import { onDismiss } from '../../../floating/dismiss.js';
import { lendFocus, tabbablesIn } from '../../../floating/focus.js';
import { floatAt, type Point } from '../../../floating/positions.js';
import styles from './popup.css.js';

/** Where and how a popup opens. */
export interface Opening {
  reference?: Component | null;
  position: string;
  point?: Point;
  gap?: number;
  /** An element that closes the popup itself, so that a press on it is not one outside. */
  opener?: Element | null;
  role?: string;
  takesFocus?: boolean;
  /** Only what the user opens fires `onOpen`. */
  isByUser?: boolean;
}

/** Content that floats over the page until the user clicks elsewhere. Name it in `popup`, `context` or `tooltip`. */
export class Popup extends withProperties(HtmlBasedComponent, {
  visible: prop.flag(false),
}) {
  static override tag = 'popup';
  static override events = ['onOpen'];
  static override styles = [styles];

  #opening: Opening = { position: 'middle_center' };
  #shown: Opening | undefined;
  #stop: (() => void) | undefined;
  #wasOpened = false;

  /** The component that it was last opened for. */
  get reference(): Component | null {
    return this.#opening.reference ?? null;
  }

  /** Opens it at a point of the page, or at a position such as `after_start` beside a component. */
  open(x: number | string, y: number | string): void;
  open(reference: Component, position?: string): void;
  open(first: Component | number | string, second?: number | string): void {
    if (typeof first === 'object')
      return this.openFor({ reference: first, position: String(second ?? 'at_pointer') });
    const [x, y] = [first, second].map((value) => parseFloat(String(value)));
    this.openFor({
      position: 'at_pointer',
      point: [x - (globalThis.scrollX ?? 0), y - (globalThis.scrollY ?? 0)],
    });
  }

  close(): void {
    this.visible = false;
  }

  /** @internal */
  openFor(opening: Opening): void {
    this.#opening = opening;
    this.visible = true;
    afterDraw(() => this.#present());
    if (opening.isByUser) this.reportOpen(true);
  }

  /** @internal The user closed it. */
  dismiss(): void {
    if (!this.visible) return;
    this.close();
    this.reportOpen(false);
  }

  protected reportOpen(isOpen: boolean): void {
    fire(new OpenEvent('onOpen', this, isOpen, isOpen ? this.reference : null));
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name !== 'visible') return;
    if (this.visible && !this.#wasOpened) this.redrawChildren();
    this.#wasOpened ||= this.visible;
    if (this.parent?.tag === 'menu' || this.parent?.tag === 'combobutton') this.parent.redraw();
  }

  protected override onPageDetached(page: Page): void {
    super.onPageDetached(page);
    this.close();
    this.redraw();
  }

  protected override createElement(): HTMLElement {
    const element = super.createElement();
    element.popover = 'manual';
    element.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || event.defaultPrevented) return;
      event.preventDefault();
      this.dismiss();
    });
    this.onUndraw(() => this.#hide());
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return ['z-floating', this.visible && `z-${this.tag}-open`];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    if (!this.visible) this.#hide();
    else afterDraw(() => this.#present());
    element.hidden = !this.visible;
  }

  protected override placeChildren(element: HTMLElement): void {
    if (this.#wasOpened) super.placeChildren(element);
  }

  /** @internal Called once it is on screen. */
  protected onShown(element: HTMLElement, opening: Opening): void {
    setAttribute(element, 'role', opening.role);
    if (opening.takesFocus) tabbablesIn(element)[0]?.focus({ preventScroll: true });
  }

  #hide(): void {
    this.#stop?.();
    this.#stop = this.#shown = undefined;
  }

  #present(): void {
    const opening = this.#opening;
    const host = this.page?.element;
    if (!this.visible || !host || this.#shown === opening) return;
    this.#hide();
    const element = this.drawElement();
    // It may be declared inside something that is closed, such as another tab.
    if (!element.isConnected || element.parentElement!.closest('[hidden]')) host.append(element);
    const giveFocusBack = lendFocus(element);
    const { reference, position, point, gap, opener } = opening;
    const stopFloating = floatAt(element, reference?.element ?? null, position, point, gap);
    const stopWatching = onDismiss(
      () => [element, opener],
      () => this.dismiss(),
    );
    this.#shown = opening;
    this.#stop = () => {
      if (element.contains(focusedElement())) giveFocusBack();
      stopWatching();
      stopFloating();
    };
    this.onShown(element, opening);
  }
}
