import { afterDraw } from '../../../core/batch.js';
import type { Component } from '../../../core/component.js';
import { place } from '../../../core/dom.js';
import { OpenEvent } from '../../../core/events.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { relabel, toolButton } from '../../base/tool-button.js';
import { floatFrame } from '../frame/floating-frame.js';
import { Frame } from '../frame/frame.js';
import styles from './panel.css.js';

/** A titled box with toolbars, which can collapse or float. Unlike a window, it is no ID space. */
export class Panel extends withProperties(Frame, {
  opened: prop.flag(true),
  collapsible: prop.flag(),
  /** Floats it over the page, at `left` and `top`. */
  floatable: prop.flag(),
  /** Lets the user drag a floating panel. */
  movable: prop.flag(),
  /** The older way to ask for a border. */
  framable: prop.flag(),
  /** In a portal, a panel can be dragged unless this is `false`. */
  draggable: prop.text(),
}) {
  static override tag = 'panel';
  static override childTags = ['caption', 'panelchildren', 'toolbar'];
  static override styles = [styles];

  #stopFloating: (() => void) | undefined;

  get panelchildren(): Panelchildren | null {
    return this.children.find((child) => child instanceof Panelchildren) ?? null;
  }

  get topToolbar(): Component | null {
    const [first] = this.bodyChildren;
    return first?.tag === 'toolbar' ? first : null;
  }

  get bottomToolbar(): Component | null {
    return this.#lowerToolbars[0] ?? null;
  }

  get footToolbar(): Component | null {
    return this.#lowerToolbars[1] ?? null;
  }

  /** Adds a toolbar at the top (`tbar`), the bottom (`bbar`) or the foot (`fbar`). */
  addToolbar(name: 'tbar' | 'bbar' | 'fbar', toolbar: Component): boolean {
    return this.insertBefore(
      toolbar,
      { tbar: this.bodyChildren[0], bbar: this.bottomToolbar, fbar: null }[name] ?? null,
    );
  }

  /** @internal */
  override get isMovable(): boolean {
    return this.floatable && this.movable;
  }

  protected override get hasBorder(): boolean {
    return super.hasBorder || this.framable;
  }

  protected override createElement(): HTMLElement {
    this.onUndraw(() => this.#float(false));
    return this.createFrame('z-panel-body z-flex-column');
  }

  protected override stateClasses(): (string | false)[] {
    return [...super.stateClasses(), !this.opened && 'z-panel-collapsed', this.floatable && 'z-panel-shadow'];
  }

  protected override drawTools(): HTMLElement[] {
    if (!this.collapsible) return super.drawTools();
    const toggle = (this.parts.tools.toggle ??= toolButton('z-panel-expand', 'up', 'collapse', () => {
      this.opened = !this.opened;
      fire(new OpenEvent('onOpen', this, this.opened));
    }));
    relabel(toggle, this.opened ? 'up' : 'down', this.opened ? 'collapse' : 'expand');
    toggle.ariaExpanded = `${this.opened}`;
    return [toggle, ...super.drawTools()];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    this.parts.body.hidden = !this.opened;
    afterDraw(() => this.element === element && this.#float(this.floatable && this.visible));
  }

  protected override placeChildren(): void {
    place(
      this.parts.body,
      this.bodyChildren.map((child) => child.drawElement()),
    );
  }

  get #lowerToolbars(): Component[] {
    return this.bodyChildren.slice(1).filter((child) => child.tag === 'toolbar');
  }

  #float(isFloating: boolean): void {
    if (isFloating) this.#stopFloating ??= floatFrame(this, this.element!);
    else {
      this.#stopFloating?.();
      this.#stopFloating = undefined;
    }
  }
}

/** The content of a panel. */
export class Panelchildren extends HtmlBasedComponent {
  static override tag = 'panelchildren';
  static override parentTags = ['panel'];
}
