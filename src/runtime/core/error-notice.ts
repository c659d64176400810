import { h } from './dom.js';
import type { Page } from './page.js';

/** How browsers, and Vite for a style sheet, word a part of the program that could not be fetched. */
const NOT_LOADED = /dynamically imported module|module script failed|preload CSS/i;

let shown: HTMLElement | undefined;

export const isLoadFailure = (error: unknown): boolean => NOT_LOADED.test(String(error));

/** What happens to an error that no handler takes: it is logged, and shown until it is dismissed. */
export function showError(error: unknown, page: Page | null): void {
  console.error(error);
  if (typeof document === 'undefined') return;
  const { message = String(error), retry } = Object(error) as { message?: string; retry?: () => void };
  const button = (label: string, onclick: () => void): Node =>
    Object.assign(h('button', '', label), { onclick });
  const notice = h('div', 'z-error', message);
  if (isLoadFailure(error))
    notice.replaceChildren(
      'Part of this page could not be loaded. The connection may be down, or the site was updated.',
      button('Reload', () => location.reload()),
    );
  if (retry) notice.append(button('Try again', retry));
  notice.role = 'alert';
  notice.popover = 'auto';
  notice.onclick = () => notice.remove();
  shown?.remove();
  (page?.place.overlays ?? document.body).append((shown = notice));
  if (notice.isConnected) notice.showPopover();
  page?.onUndraw(() => notice.remove());
}
