import { h, place } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { phoneClass } from '../../base/phone.js';
import { toLength } from '../length.js';
import styles from './layout.css.js';

/** Each child sits in a wrapper, so that it is as wide as it would be in a plain block. */
class Layout extends withProperties(HtmlBasedComponent, {
  /** The gap between children. */
  spacing: prop.text('0.3em'),
}) {
  static override styles = [styles];

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    if ('spacing' in this.assigned) {
      element.style.setProperty('--z-spacing', this.spacing === 'auto' ? '0' : toLength(this.spacing));
    }
  }

  protected override placeChildren(element: HTMLElement): void {
    const className = `z-${this.tag}-inner`;
    const wrap = (child: HTMLElement): HTMLElement => {
      const wrapper = child.parentElement;
      return wrapper?.parentElement === element ? wrapper : h('div', className, child);
    };
    place(element, this.drawChildren().map(wrap));
  }
}

/** Puts its children side by side. */
export class Hlayout extends withProperties(Layout, {
  valign: prop.choice('top', 'middle', 'bottom'),
}) {
  static override tag = 'hlayout';

  protected override stateClasses(): (string | false)[] {
    return [this.valign !== 'top' && `z-valign-${this.valign}`, phoneClass(this)];
  }
}

/** Puts its children one below the other. */
export class Vlayout extends Layout {
  static override tag = 'vlayout';
}
