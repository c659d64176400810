import { fire } from '../../../core/execution.js';
import { lower, raise } from '../../../floating/layer.js';
import { ZIndexEvent } from './events.js';
import type { Frame } from './frame.js';

/** Where ZK starts to number what floats, so that a page's own `zindex` ranks as it did there. */
const FIRST_RANK = 1800;

/** The frames that float, from back to front. */
const stack: Frame[] = [];
const ranks = new WeakMap<Frame, number>();

const topRank = (): number => Math.max(FIRST_RANK - 1, ...stack.map((frame) => ranks.get(frame)!)) + 1;

/** Puts a frame behind those of a higher rank, but never behind a modal window's mask. */
function rank(frame: Frame, value: number): void {
  if (stack.includes(frame)) stack.splice(stack.indexOf(frame), 1);
  ranks.set(frame, value);
  const index = stack.findLastIndex((other) => ranks.get(other)! <= value || other.element!.ariaModal) + 1;
  stack.splice(index, 0, frame);
  for (const each of stack.slice(index)) raise(each.element!);
}

const canBeRanked = (frame: Frame): boolean => stack.includes(frame) && !frame.element!.ariaModal;

/** Moves a floating frame in front of the others. */
export function bringToFront(frame: Frame): boolean {
  if (!canBeRanked(frame) || stack.at(-1) === frame) return false;
  rank(frame, topRank());
  if (frame.zindex >= 0) frame.zindex = ranks.get(frame)!;
  return true;
}

/** Moves a floating frame to where its `zindex` says. */
export function followZindex(frame: Frame): void {
  if (canBeRanked(frame) && frame.zindex >= 0 && frame.zindex !== ranks.get(frame)) rank(frame, frame.zindex);
}

/**
 * Floats a frame over the page until the returned function is called.
 * Without `left` and `top`, it starts where it would have been in the page.
 */
export function floatFrame(frame: Frame, element: HTMLElement, isModal = false): () => void {
  const press = (): void => {
    if (bringToFront(frame)) fire(new ZIndexEvent('onZIndex', frame, ranks.get(frame)!));
  };
  lower(element);
  const { x, y } = element.getBoundingClientRect();
  element.style.setProperty('--z-left', `${x + scrollX}px`);
  element.style.setProperty('--z-top', `${y + scrollY}px`);
  rank(frame, frame.zindex < 0 || isModal ? topRank() : frame.zindex);
  element.addEventListener('pointerdown', press, true);
  return () => {
    stack.splice(stack.indexOf(frame), 1);
    element.removeEventListener('pointerdown', press, true);
    lower(element);
  };
}
