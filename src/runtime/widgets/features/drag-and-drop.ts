import { componentOf, type Component } from '../../core/component.js';
import { rootOf } from '../../core/dom.js';
import { fire } from '../../core/execution.js';
import { oncePerElement, type Feature } from '../../core/feature.js';
import { addStyles } from '../../core/styles.js';
import { followPointer, type Drag } from '../../floating/drag.js';
import styles from './drag-and-drop.css.js';
import { dragByKeys } from './drag-by-keys.js';
import { accepts, canDrag, DragMarks, isOn, type Draggable } from './drop-targets.js';
import { DropEvent } from './events.js';

/** A finger scrolls a list of rows, unless it first rests on one this long. */
const HOLD = 250;
/** Within this many pixels of its edge, the area under the pointer scrolls. */
const SCROLL_MARGIN = 24;
const handled = new WeakSet<Event>();

function dropTargetAt(under: Element | null, dragged: Draggable): Component | null {
  let target = componentOf(under);
  while (target && (target === dragged || !accepts(target, dragged))) target = target.parent;
  return target;
}

function scrollNearEdge(under: Element | null, y: number): void {
  for (let area = under; area; area = area.parentElement) {
    const isRoot = area === document.documentElement;
    const { top, bottom } = isRoot ? { top: 0, bottom: innerHeight } : area.getBoundingClientRect();
    const direction = +(y > bottom - SCROLL_MARGIN) - +(y < top + SCROLL_MARGIN);
    if (direction && (isRoot || /auto|scroll/.test(getComputedStyle(area).overflowY)))
      area.scrollTop += direction * 12;
  }
}

function startDrag(dragged: Draggable, element: HTMLElement): Drag {
  const marks = new DragMarks(element);
  return {
    move(_dx, _dy, { clientX, clientY }) {
      const under = rootOf(element).elementFromPoint(clientX, clientY);
      marks.ghost.style.translate = `${clientX + 12}px ${clientY + 12}px`;
      marks.aimAt(dropTargetAt(under, dragged));
      scrollNearEdge(under, clientY);
    },
    end(isCancelled, event) {
      const dropped = marks.remove();
      if (dropped && !isCancelled) fire(new DropEvent('onDrop', dropped, dragged).from(event!));
    },
  };
}

const watchPresses = oncePerElement((component: Draggable, element) => {
  let pressedAt = Infinity;
  element.addEventListener('pointerdown', (press) => {
    const isInField = (press.target as Element).matches('input,textarea,select') && press.target !== element;
    if (!canDrag(component) || handled.has(press) || isInField) return;
    handled.add(press);
    pressedAt = press.timeStamp;
    followPointer(press, () => startDrag(component, element));
  });
  const keepFromScrolling = (event: TouchEvent): void => {
    if (event.cancelable && event.timeStamp - pressedAt > HOLD) event.preventDefault();
  };
  element.addEventListener('touchmove', keepFromScrolling, { passive: false });
});

/** Lets the user drag a `draggable` component onto a `droppable` one, by mouse, pen, touch or keyboard. */
export const dragAndDrop: Feature = (component: Draggable, element) => {
  addStyles(styles);
  element.classList.toggle('z-draggable', isOn(component.draggable));
  watchPresses(component, element);
  dragByKeys(component, element);
};
