import { h, place, setAttribute } from '../../core/dom.js';
import { HtmlBasedComponent } from '../../core/html-based-component.js';
import { prop, withProperties } from '../../core/property.js';
import { resolveUrl } from '../../core/url.js';

const textList = (value: unknown): readonly string[] =>
  typeof value === 'string' ? value.split(/\s*,\s*/) : [...((value ?? []) as Iterable<string>)];

const blobUrls = new WeakMap<Blob, string>();

/** The URL of an image that is given as content, else of the one given by address. */
export function imageUrl(content: Blob | null, url: string): string {
  if (!content) return url && resolveUrl(url);
  if (!blobUrls.has(content)) blobUrls.set(content, URL.createObjectURL(content));
  return blobUrls.get(content)!;
}

/** The base of components that show a label, with an image or icons before it. */
export class LabelImageElement extends withProperties(HtmlBasedComponent, {
  label: prop.text(),
  image: prop.url(),
  /** The older name of `image`. */
  src: prop.url(),
  imageContent: prop.any<Blob | null>(null),
  hoverImage: prop.url(),
  hoverImageContent: prop.any<Blob | null>(null),
  iconSclass: prop.text(),
  iconSclasses: prop.any<readonly string[]>([], textList),
  iconTooltip: prop.text(),
  iconTooltips: prop.any<readonly string[]>([], textList),
}) {
  #drawn: { key: string; nodes: Node[] } | undefined;

  /** The image, the icons and the text. The same nodes come back until one of them changes. */
  protected labelNodes(): Node[] {
    const image = imageUrl(this.imageContent, this.image || this.src);
    const hoverImage = imageUrl(this.hoverImageContent, this.hoverImage);
    const icons = this.iconSclass ? [this.iconSclass] : this.iconSclasses;
    const tooltips = this.iconTooltip ? [this.iconTooltip] : this.iconTooltips;
    const key = [this.label, image, hoverImage, icons, tooltips].join('\n');
    if (this.#drawn?.key === key) return this.#drawn.nodes;

    const nodes: Node[] = icons.map((name, index) => {
      const icon = h('i', name);
      icon.ariaHidden = 'true';
      setAttribute(icon, 'title', tooltips[index]);
      return icon;
    });
    if (image) nodes.unshift(this.#createImage(image, hoverImage));
    if (this.label) nodes.push(new Text(this.label));
    this.#drawn = { key, nodes };
    return nodes;
  }

  /** Fills `container` with the label and then the children. Call it from `updateElement`. */
  protected placeLabel(container: HTMLElement): void {
    place(container, [...this.labelNodes(), ...this.drawChildren()]);
  }

  /** The children share their container with the label, so `updateElement` places both. */
  protected override placeChildren(_element: HTMLElement): void {}

  #createImage(source: string, hoverSource: string): HTMLImageElement {
    const image = Object.assign(h('img', `z-${this.tag}-image`), { src: source, alt: '' });
    this.element!.onpointerenter = () => (image.src = hoverSource || source);
    this.element!.onpointerleave = () => (image.src = source);
    return image;
  }
}
