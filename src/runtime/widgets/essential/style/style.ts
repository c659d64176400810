import { afterDraw } from '../../../core/batch.js';
import { h, setAttribute } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import { createStyle } from '../../../core/styles.js';
import { resolveUrl } from '../../../core/url.js';
import { InvisibleComponent } from '../../base/invisible-component.js';

/** A style sheet. It applies to the whole document, or shadow root, while the component is on a page, drawn or not. */
export class Style extends withProperties(InvisibleComponent, {
  content: prop.text(),
  src: prop.url(),
  media: prop.text(),
}) {
  static override tag = 'style';
  static override textProperty = 'content';

  #sheet: HTMLElement | undefined;
  #isStale = false;

  constructor(src?: string, media?: string) {
    super();
    if (src) this.src = src;
    if (media) this.media = media;
    this.whileAttached(() => {
      this.#refresh();
      return () => this.#refresh();
    });
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'src' && this.src) this.content = '';
    if (name === 'content' && this.content) this.src = '';
    this.#refresh();
  }

  #refresh(): void {
    if (!this.page) this.#sheet?.remove();
    if (!this.page || this.#isStale || typeof document === 'undefined') return;
    this.#isStale = true;
    afterDraw(() => {
      this.#isStale = false;
      if (this.page) this.#install();
    });
  }

  #install(): void {
    const sheet = this.src ? this.#createLink() : createStyle(this.content);
    setAttribute(sheet, 'media', this.media);
    if (this.#sheet?.isConnected) this.#sheet.replaceWith(sheet);
    else (this.page!.place.head ?? document.head).append(sheet);
    this.#sheet = sheet;
  }

  #createLink(): HTMLElement {
    return Object.assign(h('link'), { rel: 'stylesheet', href: resolveUrl(this.src) });
  }
}
