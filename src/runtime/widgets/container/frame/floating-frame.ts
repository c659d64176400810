import { fire } from '../../../core/execution.js';
import { lower, raise } from '../../../floating/layer.js';
import { ZIndexEvent } from './events.js';
import type { Frame } from './frame.js';

/** The frames that float, from back to front. */
const stack: Frame[] = [];

/** Moves a floating frame in front of the others. */
export function bringToFront(frame: Frame): boolean {
  const index = stack.indexOf(frame);
  if (index < 0 || index === stack.length - 1 || frame.element!.ariaModal) return false;
  stack.push(...stack.splice(index, 1));
  raise(frame.element!);
  return true;
}

/**
 * Floats a frame over the page until the returned function is called.
 * Without `left` and `top`, it starts where it would have been in the page.
 */
export function floatFrame(frame: Frame, element: HTMLElement): () => void {
  const press = (): void => {
    if (bringToFront(frame)) fire(new ZIndexEvent('onZIndex', frame, stack.length));
  };
  lower(element);
  const { x, y } = element.getBoundingClientRect();
  element.style.setProperty('--z-left', `${x + scrollX}px`);
  element.style.setProperty('--z-top', `${y + scrollY}px`);
  raise(element);
  stack.push(frame);
  element.addEventListener('pointerdown', press, true);
  return () => {
    stack.splice(stack.indexOf(frame), 1);
    element.removeEventListener('pointerdown', press, true);
    lower(element);
  };
}
