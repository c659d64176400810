// Moving and resizing. It is loaded only for a window or panel that can do either.
import { flush } from '../../../core/batch.js';
import { h } from '../../../core/dom.js';
import { fire } from '../../../core/execution.js';
import { keysOf } from '../../../core/mouse.js';
import { addStyles } from '../../../core/styles.js';
import { clamp, followPointer, type Drag } from '../../../floating/drag.js';
import { MoveEvent, SizeEvent } from './events.js';
import type { Frame } from './frame.js';
import styles from './handles.css.js';

const EDGES = ['n', 'e', 's', 'w', 'ne', 'se', 'sw', 'nw'];
/** How much of the title bar stays on screen. */
const REACH = 48;

function startMove(frame: Frame, element: HTMLElement): Drag {
  const { x, y, width } = element.getBoundingClientRect();
  return {
    move: (dx, dy) =>
      frame.moveTo(clamp(x + dx, REACH - width, innerWidth - REACH), clamp(y + dy, 0, innerHeight - REACH)),
    end(isCancelled, event) {
      if (isCancelled) frame.moveTo(x, y);
      else fire(new MoveEvent('onMove', frame, frame.left, frame.top, keysOf(event!)));
    },
  };
}

function startResize(frame: Frame, element: HTMLElement, edge: string): Drag {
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
      const keys = keysOf(event!);
      if (element.popover && (horizontal < 0 || vertical < 0)) {
        fire(new MoveEvent('onMove', frame, frame.left, frame.top, keys));
      }
      fire(new SizeEvent('onSize', frame, `${element.offsetWidth}px`, `${element.offsetHeight}px`, keys));
    },
  };
}

export function addHandles(frame: Frame, element: HTMLElement, header: HTMLElement): void {
  addStyles(styles);
  header.addEventListener('pointerdown', (press) => {
    const isOnControl = (press.target as Element).closest('button,a,input,select,textarea');
    if (frame.isMovable && !frame.maximized && !isOnControl)
      followPointer(press, () => startMove(frame, element));
  });
  for (const edge of EDGES) {
    const handle = h('div', 'z-frame-handle');
    handle.dataset.edge = edge;
    handle.style.cursor = `${edge}-resize`;
    handle.onpointerdown = (press) => followPointer(press, () => startResize(frame, element, edge));
    element.append(handle);
  }
}
