import { h } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import styles from './inputgroup.css.js';

/** Joins inputs, labels and buttons into one control. */
export class Inputgroup extends withProperties(HtmlBasedComponent, {
  orient: prop.choice('horizontal', 'vertical'),
}) {
  static override tag = 'inputgroup';
  static override styles = [styles];

  get vertical(): boolean {
    return this.orient === 'vertical';
  }

  protected override createElement(): HTMLElement {
    const element = h('span');
    element.role = 'group';
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [this.vertical && 'z-inputgroup-vertical'];
  }
}
