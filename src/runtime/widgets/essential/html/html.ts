import { h } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { showSanitized, showTrusted } from './markup.js';

/** A piece of HTML. What is not a literal in the page is sanitised. */
export class Html extends withProperties(HtmlBasedComponent, {
  content: prop.text(),
  /** Set it to false only for content that you trust. */
  sanitize: prop.flag(true),
}) {
  static override tag = 'html';
  static override textProperty = 'content';
  static override childTags: readonly string[] | undefined = [];

  #trusted = '';
  readonly #shown = new WeakMap<HTMLElement, string>();

  constructor(content?: string) {
    super();
    if (content) this.content = content;
  }

  /** @internal Content that is a literal in the page. */
  set trustedContent(markup: string) {
    this.content = this.#trusted = markup;
    this.redraw();
  }

  protected override createElement(): HTMLElement {
    return h('span');
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const isTrusted = !this.sanitize || this.content === this.#trusted;
    const shown = `${isTrusted} ${this.content}`;
    if (shown !== this.#shown.get(element)) (isTrusted ? showTrusted : showSanitized)(element, this.content);
    this.#shown.set(element, shown);
  }
}
