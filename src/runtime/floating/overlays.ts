import { componentOf } from '../core/component.js';
import type { Page } from '../core/page.js';

/** Where to put something that floats above a page, or above the page that a node is on. */
export function overlaysOf(owner: Page | Node | null): HTMLElement {
  const page = owner instanceof Node ? componentOf(owner)?.page : owner;
  return page?.place.overlays ?? document.body;
}
