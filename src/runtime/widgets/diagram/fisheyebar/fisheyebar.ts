import { h, place } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { LabelImageElement } from '../../base/label-image-element.js';
import styles from './fisheyebar.css.js';

/** A row of pictures that grow under the pointer. */
export class Fisheyebar extends withProperties(HtmlBasedComponent, {
  itemWidth: prop.integer(50),
  itemHeight: prop.integer(50),
  itemMaxWidth: prop.integer(200),
  itemMaxHeight: prop.integer(200),
  itemPadding: prop.integer(10),
  orient: prop.choice('horizontal', 'vertical'),
  /** The edge that stays in place as an item grows. */
  attachEdge: prop.choice('center', 'top', 'bottom', 'left', 'right'),
  labelEdge: prop.choice('bottom', 'top', 'left', 'right', 'center'),
}) {
  static override tag = 'fisheyebar';
  static override childTags = ['fisheye'];
  static override styles = [styles];

  protected override stateClasses(): string[] {
    return [this.orient, `attach-${this.attachEdge}`, `label-${this.labelEdge}`].map(
      (name) => `z-fisheyebar-${name}`,
    );
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const sizes = {
      width: this.itemWidth,
      height: this.itemHeight,
      'max-width': this.itemMaxWidth,
      'max-height': this.itemMaxHeight,
      gap: this.itemPadding,
    };
    for (const [name, size] of Object.entries(sizes))
      element.style.setProperty(`--z-fisheye-${name}`, `${size}px`);
  }
}

/** An item of a fisheye bar. Its label shows under the pointer. */
export class Fisheye extends LabelImageElement {
  static override tag = 'fisheye';
  static override childTags = [];
  static override parentTags = ['fisheyebar'];

  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }

  protected override createElement(): HTMLElement {
    return Object.assign(h('button'), { type: 'button' });
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const pictures = this.labelNodes().filter((node) => node instanceof Element);
    place(element, [...pictures, h('span', 'z-fisheye-text', this.label)]);
  }
}
