import { setAttribute } from '../../core/dom.js';
import { resolveUrl } from '../../core/url.js';

interface Link {
  href: string;
  target: string;
  disabled: boolean;
}

/** Writes an `<a>`'s address. A disabled link, or one to script, has none. */
export function drawLink(element: HTMLElement, { href, target, disabled }: Link): void {
  setAttribute(element, 'href', !disabled && href && resolveUrl(href));
  setAttribute(element, 'target', href && target);
  setAttribute(element, 'aria-disabled', disabled);
}

/** Makes Enter and Space click an element that is no button. */
export function activateByKeys(element: HTMLElement): HTMLElement {
  element.addEventListener('keydown', (event) => {
    const isNative = event.key === 'Enter' && element.hasAttribute('href');
    if (event.target !== element || isNative || (event.key !== 'Enter' && event.key !== ' ')) return;
    event.preventDefault();
    element.click();
  });
  return element;
}
