import type { Component } from '../../../core/component.js';
import { h, setAttribute } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { site } from '../../../core/url.js';
import { imageUrl } from '../../base/label-image-element.js';
import styles from './iframe.css.js';

/** The user went to another address inside an iframe. */
export class URIEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly uri: string,
  ) {
    super(name, target);
  }

  getURI(): string {
    return this.uri;
  }
}

/** Another document inside the page. */
export class Iframe extends withProperties(HtmlBasedComponent, {
  src: prop.url(),
  content: prop.any<Blob | null>(null),
  name: prop.text('', (element, value) => setAttribute(element, 'name', value)),
  scrolling: prop.text('auto', (element, value) =>
    setAttribute(element, 'scrolling', /^(no|false)$/.test(value) && 'no'),
  ),
  /** Hides it while a menu or popup is open. */
  autohide: prop.flag(),
  align: prop.text('', (element, value) => setAttribute(element, 'align', value)),
}) {
  static override tag = 'iframe';
  static override childTags = [];
  static override events = ['onURIChange'];
  static override styles = [styles];

  /** What was last put in the `src` attribute, and whether that has yet to load. */
  #source = '';
  #isLoading = false;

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
    const element = h('iframe');
    this.#source = '';
    element.addEventListener('load', () => {
      // The address of a document from another origin cannot be read.
      const address = element.contentDocument?.location;
      if (address?.host && !this.#isLoading) {
        const path = address.pathname.replace(new URL(site.base, location.href).pathname, '/');
        fire(new URIEvent('onURIChange', this, path + address.search));
      }
      this.#isLoading = false;
    });
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [this.autohide && 'z-iframe-autohide'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const source = imageUrl(this.content, this.src);
    element.ariaLabel = this.tooltiptext || this.name || 'Embedded content';
    if (source === this.#source) return;
    // A document made from data would otherwise run its script as this origin. PDF viewers refuse a sandbox.
    element.toggleAttribute('sandbox', /html|xml/.test(this.content?.type ?? ''));
    element.setAttribute('src', source || 'about:blank');
    this.#source = source;
    this.#isLoading = true;
  }
}
