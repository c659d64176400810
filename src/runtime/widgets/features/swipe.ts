import { fire } from '../../core/execution.js';
import { oncePerElement, type Feature } from '../../core/feature.js';
import { SwipeEvent, type SwipeDirection } from './events.js';

const LEAST_DISTANCE = 30;

type SwipeListener = (direction: SwipeDirection, x: number, y: number, duration: number) => void;

export function watchSwipes(element: HTMLElement, listener: SwipeListener): void {
  let start: TouchEvent | undefined;
  element.addEventListener('touchstart', (event) => (start = event), { passive: true });
  element.addEventListener('touchend', (end) => {
    if (start?.touches.length !== 1) return;
    const dx = Math.round(end.changedTouches[0].clientX - start.touches[0].clientX);
    const dy = Math.round(end.changedTouches[0].clientY - start.touches[0].clientY);
    const [x, y] = [Math.abs(dx), Math.abs(dy)];
    if (Math.max(x, y) < LEAST_DISTANCE) return;
    const sideways = dx < 0 ? 'left' : 'right';
    const upright = dy < 0 ? 'up' : 'down';
    listener(x > y ? sideways : upright, x, y, Math.round(end.timeStamp - start.timeStamp));
  });
}

/** Fires `onSwipe`. */
export const swipe: Feature = oncePerElement((component, element) => {
  watchSwipes(element, (...details) => fire(new SwipeEvent('onSwipe', component, ...details)));
});
