import { place } from '../../../core/dom.js';
import { track } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { offerRetry } from '../../../core/loading.js';
import { prop, withProperties } from '../../../core/property.js';
import { itemForKey } from '../../base/arrow-keys.js';
import { tabbablesIn } from '../../../floating/focus.js';
import type { Overflow } from './overflow.js';
import styles from './toolbar.css.js';

/** A row of buttons and other controls. */
export class Toolbar extends withProperties(HtmlBasedComponent, {
  orient: prop.choice('horizontal', 'vertical'),
  align: prop.choice('start', 'center', 'end'),
  /** `panel` has no background, to suit the foot of a panel. */
  mold: prop.choice('default', 'panel'),
  /** What does not fit goes into a popup in place of wrapping. */
  overflowPopup: prop.flag(),
  overflowPopupIconSclass: prop.text(),
}) {
  static override tag = 'toolbar';
  static override styles = [styles];

  #overflow: Promise<Overflow> | undefined;

  constructor(orient?: 'horizontal' | 'vertical') {
    super();
    if (orient) this.orient = orient;
  }

  protected override createElement(): HTMLElement {
    const element = super.createElement();
    element.role = 'toolbar';
    element.addEventListener('keydown', (event) => {
      const current = event.target as HTMLElement;
      if (
        !current.matches('button,a') ||
        current.closest('[role=menubar],.z-floating,.z-toolbar') !== element
      )
        return;
      itemForKey(event, tabbablesIn(element), current, this.orient === 'vertical')?.focus();
    });
    this.#overflow = undefined;
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [
      `z-toolbar-${this.orient}`,
      `z-toolbar-${this.align}`,
      this.orient === 'vertical' ? 'z-flex-column' : 'z-flex-row',
      this.mold === 'panel' && 'z-toolbar-panel',
      this.overflowPopup && 'z-toolbar-overflowpopup',
    ];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    element.ariaOrientation = this.orient;
    if (this.overflowPopup)
      this.#overflow ??= import('./overflow.js').then(
        ({ Overflow }) => new Overflow(this, element),
        (error) => {
          this.#overflow = undefined;
          return offerRetry(() => this.redraw())(error);
        },
      );
    track(this.#overflow?.then((overflow) => overflow.fit()));
  }

  protected override placeChildren(element: HTMLElement): void {
    place(element, this.drawChildren());
  }
}
