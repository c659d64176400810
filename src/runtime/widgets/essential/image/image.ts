import { h, setAttribute } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { imageUrl } from '../../base/label-image-element.js';
import styles from './image.css.js';

/** A picture. */
export class Image extends withProperties(HtmlBasedComponent, {
  src: prop.url(),
  content: prop.any<Blob | null>(null),
  /** The picture to show under the pointer. */
  hover: prop.url(),
  hoverContent: prop.any<Blob | null>(null),
  /** The text for those who cannot see it. The default is `tooltiptext`. */
  alt: prop.text(),
  mold: prop.choice('default', 'alphafix'),
  align: prop.text(),
  border: prop.text(),
  hspace: prop.text(),
  vspace: prop.text(),
}) {
  static override tag = 'image';
  static override childTags: readonly string[] = [];
  static override styles = [styles];

  constructor(src?: string) {
    super();
    if (src) this.src = src;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'src' && this.src) this.content = null;
    if (name === 'content' && this.content) this.src = '';
  }

  protected override createElement(): HTMLElement {
    return h('img');
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const picture = element.querySelector('img') ?? element;
    const source = imageUrl(this.content, this.src);
    const hoverSource = imageUrl(this.hoverContent, this.hover);
    if (picture.getAttribute('src') !== source) setAttribute(picture, 'src', source);
    picture.setAttribute('alt', this.alt || this.tooltiptext);
    picture.onpointerenter = hoverSource ? () => setAttribute(picture, 'src', hoverSource) : null;
    picture.onpointerleave = hoverSource ? () => setAttribute(picture, 'src', source) : null;
    for (const name of ['align', 'border', 'hspace', 'vspace'] as const)
      setAttribute(picture, name, this[name]);
  }
}
