import { h, setAttribute } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import { resolveUrl } from '../../../core/url.js';
import { LabelImageElement } from '../../base/label-image-element.js';
import styles from './button.css.js';

/** A push button. */
export class Button extends withProperties(LabelImageElement, {
  disabled: prop.flag(),
  /** The ids of components to disable while the listeners run; `self` is this one. */
  autodisable: prop.text(),
  href: prop.url(),
  target: prop.text(),
  /** How much it stands out. ZK has no such property. */
  kind: prop.choice('primary', 'secondary', 'danger', 'quiet'),
  type: prop.choice('button', 'submit', 'reset'),
  dir: prop.choice('normal', 'reverse'),
  orient: prop.choice('horizontal', 'vertical'),
  upload: prop.text(),
  mold: prop.choice('default', 'os', 'trendy'),
}) {
  static override tag = 'button';
  static override textProperty = 'label';
  static override childTags: readonly string[] | undefined = [];
  static override events = ['onFocus', 'onBlur', 'onUpload'];
  static override styles = [styles];

  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }

  protected override createElement(): HTMLElement {
    const element = h('button');
    element.onclick = () => {
      // Listeners go first, as they may still change the address.
      if (this.href) setTimeout(() => open(resolveUrl(this.href) || '#', this.target || '_self'));
    };
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [
      this.kind !== 'primary' && `z-button-${this.kind}`,
      this.dir === 'reverse' && 'z-button-reverse',
      this.orient === 'vertical' && 'z-button-vertical',
      this.mold === 'os' && 'z-button-os',
    ];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    setAttribute(element, 'type', this.type);
    element.toggleAttribute('disabled', this.disabled);
    this.placeLabel(element);
  }
}
