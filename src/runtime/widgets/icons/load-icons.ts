import { track } from '../../core/execution.js';
import { addStyles, shadowRoots, sheetListeners } from '../../core/styles.js';

const PREFIX = 'z-icon-';
const seen = new Set<string>();
let observer: MutationObserver | undefined;

async function load(name: string): Promise<void> {
  const { default: modules } = await import('./icon-modules.js');
  const rules = (await modules[name[0]]?.())?.default;
  if (rules && Object.hasOwn(rules, name)) addStyles(rules[name]);
}

/** The next element that has the class tries again. */
function forget(className: string, error: unknown): never {
  seen.delete(className);
  throw error;
}

function isStyled(className: string): boolean {
  const selector = new RegExp(`\\.${className}[:{]`);
  return [...document.querySelectorAll('style,template')].some((sheet) => selector.test(sheet.textContent));
}

function scan(root: Element): void {
  for (const element of [root, ...root.querySelectorAll(`[class*=${PREFIX}]`)]) {
    for (const className of element.classList) {
      if (seen.has(className) || !/^z-icon-[a-z\d-]+$/.test(className)) continue;
      seen.add(className);
      if (!isStyled(className))
        track(load(className.slice(PREFIX.length)).catch((error) => forget(className, error)));
    }
  }
}

/** From now on, an icon that the compiler did not see loads when its class first appears in the document. */
export function loadIconsOnDemand(): void {
  if (observer || typeof document === 'undefined') return;
  observer = new MutationObserver((changes) => {
    for (const { type, target, addedNodes } of changes) {
      for (const node of type === 'attributes' ? [target] : addedNodes)
        if (node instanceof Element) scan(node);
    }
  });
  const watched = new WeakSet<Node>();
  const watch = (): void => {
    for (const root of [document, ...shadowRoots]) {
      if (watched.has(root)) continue;
      watched.add(root);
      observer!.observe(root, { subtree: true, childList: true, attributeFilter: ['class'] });
      for (const child of root.children) scan(child);
    }
  };
  sheetListeners.add(watch);
  watch();
}
