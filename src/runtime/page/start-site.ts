import { addStyles } from '../core/styles.js';
import { mounted, mountPage } from './mount.js';

/** What a site's document needs before the modules of its page run. */
export function startSite(): void {
  document.getElementById('z-waiting')?.remove();
  const own = document.querySelector<HTMLStyleElement>('#z-document');
  // A policy that forbids inline styles has blocked it.
  if (own && !own.sheet) addStyles(own.textContent);
  // If one of those modules throws, nothing is ever mounted.
  addEventListener('error', ({ error }) => {
    if (!mounted.size) mountPage(() => Promise.reject(error), document.body);
  });
}
