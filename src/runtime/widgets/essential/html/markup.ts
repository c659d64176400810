import { track } from '../../../core/execution.js';
import { offerRetry } from '../../../core/loading.js';

type Sanitize = (markup: string) => Node;

let sanitize: Sanitize | undefined;
const latest = new WeakMap<Element, string>();

async function loadSanitizer(): Promise<Sanitize> {
  const { DOMPurify } = await import('../../../vendor/dompurify.js');
  // Style sheets are refused too: one from data could restyle or read the whole page.
  return (markup) =>
    DOMPurify.sanitize(markup, { RETURN_DOM_FRAGMENT: true, ADD_ATTR: ['target'], FORBID_TAGS: ['style'] }) ??
    new Text();
}

/** Shows markup that came from data, without its script. The sanitiser is loaded when it is first needed. */
export function showSanitized(element: Element, markup: string): void {
  latest.set(element, markup);
  if (!/[<&]/.test(markup)) element.textContent = markup;
  else if (sanitize) element.replaceChildren(sanitize(markup));
  else {
    const showWhenLoaded = async (): Promise<void> => {
      sanitize = await loadSanitizer();
      if (latest.get(element) === markup) showSanitized(element, markup);
    };
    track(showWhenLoaded().catch(offerRetry(() => showSanitized(element, latest.get(element) ?? markup))));
  }
}

/** Shows markup that the page's author vouches for. */
export function showTrusted(element: Element, markup: string): void {
  latest.delete(element);
  element.innerHTML = markup;
}
