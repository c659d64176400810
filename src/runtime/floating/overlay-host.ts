import { execution } from '../core/execution.js';
import { Page } from '../core/page.js';

let fallback: Page | undefined;

/** The page that dialogs and notices appear on: the current one or, when none is mounted, an empty one. */
export function overlayPage(): Page {
  if (execution.page?.page) return execution.page;
  fallback ??= new Page();
  if (typeof document !== 'undefined' && !fallback.element?.isConnected) {
    const element = fallback.drawElement();
    element.style.height = '0';
    document.body.append(element);
  }
  return fallback;
}
