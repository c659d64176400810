import { h } from './dom.js';

/** What happens to an error that no handler takes: it is logged, and shown until it is dismissed. */
export function showError(error: unknown): void {
  console.error(error);
  if (typeof document === 'undefined') return;
  document.querySelector('.z-error')?.remove();
  const notice = h('button', 'z-error', error instanceof Error ? error.message : String(error));
  notice.role = 'alert';
  notice.popover = 'auto';
  notice.onclick = () => notice.remove();
  (document.querySelector('.z-page') ?? document.body).append(notice);
  notice.showPopover();
}
