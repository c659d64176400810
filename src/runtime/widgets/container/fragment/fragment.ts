import { h } from '../../../core/dom.js';
import { uiError } from '../../../core/errors.js';
import { track } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { resolveUrl } from '../../../core/url.js';
import { Html } from '../../essential/html/html.js';

const BINDING = /@(?:load|save|bind|init|command|global-command)\(/;

/** A block of HTML, written in the page or loaded from `src`. The compiler makes children of HTML that has bindings. */
export class Fragment extends withProperties(Html, {
  src: prop.url(),
}) {
  static override tag = 'fragment';
  static override childTags = undefined;

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'src' && this.src && typeof document !== 'undefined') track(this.#load(this.src));
    if (name === 'content' && BINDING.test(this.content)) {
      throw uiError('The bindings of a fragment must be written in the page, inside its tag');
    }
  }

  protected override createElement(): HTMLElement {
    return h('div');
  }

  protected override placeChildren(element: HTMLElement): void {
    if (!this.content) super.placeChildren(element);
  }

  async #load(src: string): Promise<void> {
    const response = await fetch(resolveUrl(src));
    if (!response.ok)
      throw uiError(`The fragment "${src}" could not be loaded: the server answered ${response.status}`);
    const markup = await response.text();
    if (src === this.src) this.content = markup;
  }
}
