import { h } from '../core/dom.js';
import { createStyle, sheetsChanged } from '../core/styles.js';

const latest = new Map<string, HTMLElement>();

/** How the URL of a built-in theme starts. A policy may forbid such links, so its text becomes a style of ours. */
export const INLINE_SHEET = 'data:text/css,';

function createSheet(href: string): HTMLStyleElement | HTMLLinkElement {
  const sheet = href.startsWith(INLINE_SHEET)
    ? createStyle(decodeURIComponent(href.slice(INLINE_SHEET.length)))
    : Object.assign(h('link'), { rel: 'stylesheet', href });
  sheet.setAttribute('media', 'not all');
  return sheet;
}

/**
 * Replaces the sheets that have this id, once the new ones have loaded, so that the page is never without.
 * Gives false if a later switch overtook this one, and rejects if a sheet fails, leaving the old ones.
 */
export async function swapSheets(id: string, urls: readonly string[]): Promise<boolean> {
  const links = urls.map(createSheet);
  const loads = links
    .filter((link) => 'href' in link)
    .map(
      (link) =>
        new Promise((resolve, reject) => {
          link.onload = resolve;
          link.onerror = () => reject(new Error(`The style sheet ${link.href} could not be loaded`));
        }),
    );
  const [first = h('meta')] = links;
  latest.set(id, first);
  document.head.append(...links);
  try {
    await Promise.all(loads);
    if (latest.get(id) !== first) return false;
    for (const old of document.querySelectorAll(`#${id}, [data-part-of=${id}]`)) old.remove();
    for (const link of links.splice(0)) {
      link.removeAttribute('media');
      link.dataset.partOf = id;
    }
    first.id = id;
    sheetsChanged();
    return true;
  } finally {
    for (const unused of links) unused.remove();
  }
}
