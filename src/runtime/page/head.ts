import { afterDraw } from '../core/batch.js';
import type { Component } from '../core/component.js';
import { setAttribute } from '../core/dom.js';
import { lendAttribute } from '../core/lend-attribute.js';
import { waitFor } from '../core/loading.js';
import { Page } from '../core/page.js';
import { createStyle } from '../core/styles.js';
import { resolveUrl } from '../core/url.js';
import type { Arguments, Scope } from './scope.js';

/** What takes away each thing that a page has put in the head. */
export const headElements = new WeakMap<Page, (() => void)[]>();

const owners = new WeakMap<Element, Page>();

function removeWith(page: Page, remove: () => void): void {
  headElements.set(page, [...(headElements.get(page) ?? []), remove]);
  page.whileAttached(() => remove);
}

function hasDocument(): boolean {
  return typeof document !== 'undefined';
}

/** `<?link?>`, `<?meta?>` and `<?style?>`: an element in the head for as long as the page lives. */
export function addToHead(
  scope: Scope,
  tag: 'link' | 'meta' | 'style',
  attributes: Arguments,
  content = '',
): void {
  if (!hasDocument()) return;
  const { page } = scope;
  const element = tag === 'style' ? createStyle(content) : document.createElement(tag);
  const isSheet = tag === 'style' || /stylesheet/.test(String(attributes.rel));
  const head = (isSheet && page.place.head) || document.head;
  for (const [name, value] of Object.entries(attributes)) {
    setAttribute(element, name, name === 'href' ? resolveUrl(String(value ?? '')) : value);
  }
  // What another page added goes with that page, so this one cannot count on it.
  const isLasting = (present: Element): boolean => (owners.get(present) ?? page) === page;
  if ([...head.children].some((present) => present.isEqualNode(element) && isLasting(present))) return;
  owners.set(element, page);
  if (attributes.rel === 'stylesheet' && element.getAttribute('href') && !scope.depth)
    hideUntilLoaded(scope, element);
  // Of two viewports the later one counts, so the document's own can stay.
  head.append(element);
  removeWith(page, () => element.remove());
}

const LONGEST_WAIT = 2000;

/** Keeps the page from flashing unstyled. A sheet on a slow host holds it up only so long. */
function hideUntilLoaded({ page }: Scope, link: HTMLElement): void {
  const loaded = new Promise((resolve) => {
    link.onload = link.onerror = resolve;
    AbortSignal.timeout(LONGEST_WAIT).onabort = resolve;
  });
  afterDraw(() => {
    const hiding = page.element?.animate([{ opacity: 0 }, { opacity: 0 }], LONGEST_WAIT);
    void loaded.then(() => hiding?.cancel());
  });
  waitFor(page, loaded);
}

/** `<?root-attributes?>`. */
export function setRootAttributes(scope: Scope, attributes: Arguments): void {
  if (!hasDocument() || scope.depth) return;
  const { page } = scope;
  const root = page.place.root ?? document.documentElement;
  for (const [name, value] of Object.entries(attributes)) removeWith(page, lendAttribute(root, name, value));
}

/** `<?page style?>`. */
export function stylePage({ page, depth }: Scope, style: string): void {
  if (!depth) afterDraw(() => page.element && (page.element.style.cssText = style));
}

/** `<?script?>`: a script component that lives as long as the page without being one of its roots. */
export function runInHead({ page }: Scope, script: Component): void {
  const head = new Page();
  head.appendChild(script);
  removeWith(page, () => head.destroy());
}
