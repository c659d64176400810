import { offerRetry, waitFor } from '../../core/loading.js';
import { findPage } from '../other-pages.js';
import type { PageDefinition } from '../page-definition.js';
import { setAttribute } from '../../core/dom.js';
import { execute, post } from '../../core/execution.js';
import { prop, withProperties } from '../../core/property.js';
import { resolveUrl } from '../../core/url.js';
import { scopes } from '../../core/scopes.js';
import { PageHost } from '../page-host.js';

/** Shows another page, in an ID space of its own. Its other attributes are that page's `arg`, and are in its `requestScope`. */
export class Include extends withProperties(PageHost, {
  /** A page, with an optional query that it sees as `param`; or an HTML file, which is sanitised. */
  src: prop.text(),
  /** With `defer`, the page is built after the one around it. `auto` defers a `src` with a query. */
  mode: prop.choice('auto', 'instant', 'defer'),
  /** Marks the include as busy while its page loads. */
  progressing: prop.flag(),
  /** Shows nothing. */
  comment: prop.flag(),
}) {
  static override tag = 'include';
  static override childTags = [];

  #isComposed = false;
  #isLoading = false;
  #hasFailed = false;
  #loads = 0;
  #html: Node | undefined;

  constructor(src?: string) {
    super();
    if (src) this.src = src;
    // One that code made hears no `afterCompose`.
    this.whileAttached(() => post(() => this.#isComposed || this.afterCompose()));
  }

  override get src(): string {
    return super.src;
  }

  /** After a page failed to load, naming it again is a second try. */
  override set src(src: string) {
    if (this.#hasFailed && src === super.src) this.reload();
    else super.src = src;
  }

  /** @internal Whether the page is built after the one around it. A query needs a request of its own, as in ZK. */
  get deferred(): boolean {
    return this.mode === 'defer' || (this.mode === 'auto' && this.src.includes('?'));
  }

  afterCompose(): void {
    this.#isComposed = true;
    this.reload();
  }

  /** Builds the page anew. */
  reload(): void {
    const load = ++this.#loads;
    const { src, pageScope } = this;
    this.#isLoading = this.#hasFailed = false;
    this.clearContent();
    this.#html = undefined;
    this.redrawChildren();
    if (!src || this.comment) return;
    const found = /\.html?(\?|$)/.test(src) ? fetchHtml(src) : findPage(pageScope, src);
    const show = (content: PageDefinition | Node): void => {
      if (load !== this.#loads) return;
      this.#isLoading = false;
      this.redrawChildren();
      if ('nodeType' in content) this.#html = content;
      else this.#build(content, src.split('?')[1] ?? '');
    };
    this.#isLoading = found instanceof Promise;
    const fail = (error: unknown): void => {
      if (load !== this.#loads) return;
      this.#isLoading = false;
      this.#hasFailed = true;
      this.redraw();
      offerRetry(() => execute(() => this.reload(), this.page))(error);
    };
    if (found instanceof Promise)
      waitFor(
        this.page,
        (found as Promise<PageDefinition | Node>).then(
          (content) => execute(() => show(content), this.page),
          fail,
        ),
      );
    else if (this.deferred) post(() => show(found));
    else show(found);
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (this.#isComposed && (name === 'src' || name === 'comment')) this.reload();
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const isBusy = this.progressing && this.#isLoading;
    setAttribute(element, 'aria-busy', isBusy);
    element.style.cursor = isBusy ? 'progress' : '';
    if (this.#html && !element.firstChild) this.placeChildren(element);
  }

  protected override placeChildren(element: HTMLElement): void {
    if (this.#html) element.replaceChildren(this.#html.cloneNode(true));
    else super.placeChildren(element);
  }

  #build(definition: PageDefinition, query: string): void {
    const { request } = scopes;
    const outer = [...this.dynamicProperties.keys()].map((name) => [name, request.get(name)] as const);
    for (const [name, value] of this.dynamicProperties) {
      request.set(name, value);
      this.setAttribute(name, value);
    }
    this.buildContent(definition, query ? { '?': query } : {});
    // The page around an instant include is still being built, and must not see its arguments.
    for (const [name, value] of this.deferred ? [] : outer) {
      if (value === undefined) request.delete(name);
      else request.set(name, value);
    }
  }
}

async function fetchHtml(src: string): Promise<Node> {
  const [response, { DOMPurify }] = await Promise.all([
    fetch(resolveUrl(src)),
    import('../../vendor/dompurify.js'),
  ]);
  if (!response.ok)
    throw new Error(`"${src}" could not be included: ${response.status} ${response.statusText}`);
  return (
    DOMPurify.sanitize(await response.text(), { RETURN_DOM_FRAGMENT: true, FORCE_BODY: true }) ?? new Text()
  );
}
