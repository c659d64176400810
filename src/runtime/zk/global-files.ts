import { preparations, prepare } from '../core/loading.js';
import { sharedSheets, sheetsChanged } from '../core/styles.js';
import { resolveUrl } from '../core/url.js';

/** Adds a style sheet or a script that the project's configuration gives every page. Pages wait for it. */
export function addGlobalFile(kind: 'style' | 'script', uri: string): void {
  if (typeof document === 'undefined') return;
  // The site's base is set by its entry script, which runs after this module's importers.
  const add = (resolve: (value: unknown) => void): void => {
    const element =
      kind === 'style'
        ? Object.assign(document.createElement('link'), { rel: 'stylesheet', href: resolveUrl(uri) })
        : Object.assign(document.createElement('script'), { async: false, src: resolveUrl(uri) });
    element.onload = element.onerror = resolve;
    document.head.append(element);
    if (kind === 'script') return;
    sharedSheets.add(element);
    sheetsChanged();
  };
  // A script may need jQuery, which is then among the preparations.
  prepare(Promise.all(kind === 'script' ? preparations : []).then(() => new Promise(add)));
}
