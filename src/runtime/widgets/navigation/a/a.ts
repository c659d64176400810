import { h } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import { LabelImageElement } from '../../base/label-image-element.js';
import { activateByKeys, drawLink } from '../link.js';
import styles from './a.css.js';

/** A link, or something to click that looks like one. */
export class A extends withProperties(LabelImageElement, {
  href: prop.url(),
  target: prop.text(),
  disabled: prop.flag(),
  autodisable: prop.text(),
  dir: prop.choice('normal', 'reverse'),
}) {
  static override tag = 'a';
  static override textProperty = 'label';
  static override events = ['onFocus', 'onBlur'];
  static override styles = [styles];

  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }

  protected override createElement(): HTMLElement {
    return activateByKeys(h('a'));
  }

  protected override stateClasses(): (string | false)[] {
    const hasPicture = this.image || this.iconSclass || this.iconSclasses.length;
    return [!!(hasPicture && this.label) && 'z-a-pictured', this.dir === 'reverse' && 'z-a-reverse'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    drawLink(element, this);
    element.role = element.hasAttribute('href') ? null : this.href ? 'link' : 'button';
    element.tabIndex = this.disabled ? -1 : (this.tabindex ?? 0);
    this.placeLabel(element);
  }
}
