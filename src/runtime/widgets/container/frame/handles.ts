// Moving and resizing. It is loaded only for a window or panel that can do either.
import { flush } from '../../../core/batch.js';
import { h } from '../../../core/dom.js';
import { fire } from '../../../core/execution.js';
import { keysOf } from '../../../core/mouse.js';
import { addStyles } from '../../../core/styles.js';
import { clamp, followPointer, type Drag } from '../../../floating/drag.js';
import { controlText } from '../../../messages/english/control.js';
import { dragText } from '../../../messages/english/drag.js';
import { named } from '../../../messages/messages.js';
import { MoveEvent, SizeEvent } from './events.js';
import type { Frame } from './frame.js';
import styles from './handles.css.js';

const EDGES = ['n', 'e', 's', 'w', 'ne', 'se', 'sw', 'nw'];
/** How much of the title bar stays on screen. */
const REACH = 48;
const KEY_STEP = 16;

/** A drag that an arrow key can make too. */
type Gesture = Drag & { move(dx: number, dy: number): void };

function startMove(frame: Frame, element: HTMLElement): Gesture {
  const { x, y, width } = element.getBoundingClientRect();
  return {
    move: (dx, dy) =>
      frame.moveTo(clamp(x + dx, REACH - width, innerWidth - REACH), clamp(y + dy, 0, innerHeight - REACH)),
    end(isCancelled, event) {
      if (isCancelled) frame.moveTo(x, y);
      else fire(new MoveEvent('onMove', frame, frame.left, frame.top, event ? keysOf(event) : 0));
    },
  };
}

function startResize(frame: Frame, element: HTMLElement, edge: string): Gesture {
  const box = element.getBoundingClientRect();
  const growth = (less: string, more: string): number => +edge.includes(more) - +edge.includes(less);
  const [horizontal, vertical] = [growth('w', 'e'), growth('n', 's')];
  const move = (dx: number, dy: number): void => {
    const width = horizontal ? Math.max(frame.minwidth, box.width + dx * horizontal) : box.width;
    const height = vertical ? Math.max(frame.minheight, box.height + dy * vertical) : box.height;
    if (horizontal) Object.assign(frame, { hflex: '', width: `${Math.round(width)}px` });
    if (vertical) Object.assign(frame, { vflex: '', height: `${Math.round(height)}px` });
    if (element.popover) {
      frame.moveTo(horizontal < 0 ? box.right - width : box.x, vertical < 0 ? box.bottom - height : box.y);
    }
    flush();
  };
  return {
    move,
    end(isCancelled, event) {
      if (isCancelled) return move(0, 0);
      const keys = event ? keysOf(event) : 0;
      if (element.popover && (horizontal < 0 || vertical < 0)) {
        fire(new MoveEvent('onMove', frame, frame.left, frame.top, keys));
      }
      fire(new SizeEvent('onSize', frame, `${element.offsetWidth}px`, `${element.offsetHeight}px`, keys));
    },
  };
}

/** An arrow key drags by one step, and with Shift by one pixel. */
function dragByKey(event: KeyboardEvent, start: () => Gesture): void {
  if (!event.key.startsWith('Arrow') || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const step = (less: string, more: string): number =>
    (event.shiftKey ? 1 : KEY_STEP) * (+(event.key === more) - +(event.key === less));
  const gesture = start();
  gesture.move(step('ArrowLeft', 'ArrowRight'), step('ArrowUp', 'ArrowDown'));
  gesture.end(false);
}

export function addHandles(frame: Frame, element: HTMLElement, header: HTMLElement): void {
  addStyles(styles);
  header.addEventListener('pointerdown', (press) => {
    const isOnControl = (press.target as Element).closest('button,a,input,select,textarea');
    if (frame.isMovable && !frame.maximized && !isOnControl)
      followPointer(press, () => startMove(frame, element));
  });
  header.addEventListener('keydown', (event) => {
    const isOnBar = event.target === header || (event.target as Element).parentElement === header;
    if (frame.isMovable && !frame.maximized && isOnBar) dragByKey(event, () => startMove(frame, element));
  });
  header.addEventListener('focusin', ({ target }) => {
    if (frame.isMovable) (target as Element).ariaDescription = dragText('moveHint');
  });
  for (const edge of EDGES) {
    const handle = h('div', 'z-frame-handle');
    handle.dataset.edge = edge;
    handle.style.cursor = `${edge}-resize`;
    handle.onpointerdown = (press) => followPointer(press, () => startResize(frame, element, edge));
    element.append(handle);
    if (edge !== 'se') continue;
    named(Object.assign(handle, { role: 'button', tabIndex: 0 }), () => controlText('resize'));
    handle.onkeydown = (event) => dragByKey(event, () => startResize(frame, element, edge));
  }
}
