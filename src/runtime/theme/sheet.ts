import { h } from '../core/dom.js';

const latest = new Map<string, HTMLElement>();

/**
 * Replaces the sheets that have this id, once the new ones have loaded, so that the page is never without.
 * Gives false if a later switch overtook this one, and rejects if a sheet fails, leaving the old ones.
 */
export async function swapSheets(id: string, urls: readonly string[]): Promise<boolean> {
  const links = urls.map((href) => Object.assign(h('link'), { rel: 'stylesheet', media: 'not all', href }));
  const loads = links.map(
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
      link.media = '';
      link.dataset.partOf = id;
    }
    first.id = id;
    return true;
  } finally {
    for (const unused of links) unused.remove();
  }
}
