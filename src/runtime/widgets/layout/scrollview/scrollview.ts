import { h } from '../../../core/dom.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { ScrollEvent } from '../../input/events.js';
import styles from './scrollview.css.js';

/** An area that scrolls in one direction. */
export class Scrollview extends withProperties(HtmlBasedComponent, {
  orient: prop.choice('vertical', 'horizontal'),
}) {
  static override tag = 'scrollview';
  static override events = ['onScroll', 'onScrolling'];
  static override styles = [styles];

  protected override createElement(): HTMLElement {
    const element = Object.assign(h('div'), { tabIndex: 0 });
    const report = (name: string) => (): void => {
      const [position, most] =
        this.orient === 'vertical'
          ? [element.scrollTop, element.scrollHeight - element.clientHeight]
          : [Math.abs(element.scrollLeft), element.scrollWidth - element.clientWidth];
      const outOfBound = position <= 0 || position >= most - 1;
      fire(Object.assign(new ScrollEvent(name, this, position), { outOfBound }));
    };
    element.addEventListener('scroll', report('onScrolling'));
    element.addEventListener('scrollend', report('onScroll'));
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [`z-scrollview-${this.orient}`, this.orient === 'vertical' ? 'z-flex-column' : 'z-flex-row'];
  }
}
