import { track } from '../core/execution.js';
import type { float } from './float.js';

let loaded: typeof float | undefined;

/**
 * Like `float`, but the positioning library is fetched on first use, so that a form does not wait for it.
 * Until it is there, the element stands just below its anchor or after it.
 */
export const floatLazily: typeof float = (element, anchor, position = 'after_start', gap = 4) => {
  if (loaded) return loaded(element, anchor, position, gap);
  const { left, right, top, bottom } = anchor.getBoundingClientRect();
  const [x, y] = position.startsWith('end') ? [right + gap, top] : [left, bottom + gap];
  Object.assign(element.style, { position: 'fixed', inset: `${y}px auto auto ${x}px`, margin: '0' });
  element.popover = 'manual';
  element.showPopover();
  let stop: (() => void) | null = () => element.removeAttribute('popover');
  const place = async (): Promise<void> => {
    loaded = (await import('./float.js')).float;
    if (stop && element.isConnected) stop = loaded(element, anchor, position, gap);
  };
  track(place());
  return () => {
    stop?.();
    stop = null;
  };
};
