import { h, setAttribute } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { resolveUrl } from '../../../core/url.js';

/** Subtitles or other timed text for a sound or a video. */
export class Track extends withProperties(HtmlBasedComponent, {
  src: prop.url(),
  kind: prop.choice('subtitles', 'captions', 'descriptions', 'chapters', 'metadata'),
  label: prop.text(),
  srclang: prop.text(),
  default: prop.flag(),
}) {
  static override tag = 'track';
  static override childTags = [];
  static override parentTags = ['audio', 'video'];

  protected override createElement(): HTMLElement {
    return h('track');
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    setAttribute(element, 'src', this.src && resolveUrl(this.src));
    for (const name of ['kind', 'label', 'srclang', 'default'] as const)
      setAttribute(element, name, this[name]);
  }
}
