import type { Component } from '../../core/component.js';
import { h } from '../../core/dom.js';
import { raise } from '../../floating/layer.js';
import { overlaysOf } from '../../floating/overlays.js';

export type Draggable = Component & { draggable?: string; droppable?: string };

export const isOn = (value: string | undefined): value is string => !!value && value !== 'false';

/** A portal moves its panels itself. */
export const canDrag = ({ draggable, parent }: Draggable): boolean =>
  isOn(draggable) && parent?.tag !== 'portalchildren';

export function accepts({ droppable }: Draggable, { draggable }: Draggable): boolean {
  return isOn(droppable) && (droppable === 'true' || droppable.split(/[\s,]+/).includes(draggable!));
}

/** What shows a drag: a ghost of the element, and a mark on the target. */
export class DragMarks {
  readonly ghost: HTMLElement;
  target: Component | null = null;

  constructor(private readonly dragged: HTMLElement) {
    this.ghost = h('div', 'z-drop-ghost', dragged.innerText.trim() || '…');
    overlaysOf(dragged).append(this.ghost);
    raise(this.ghost);
    dragged.classList.add('z-dragged');
  }

  aimAt(next: Component | null): void {
    this.target?.element?.classList.remove('z-drag-over');
    next?.element?.classList.add('z-drag-over');
    this.ghost.classList.toggle('z-drop-allow', !!next);
    this.target = next;
  }

  /** Gives the target that was aimed at. */
  remove(): Component | null {
    const { target } = this;
    this.aimAt(null);
    this.ghost.remove();
    this.dragged.classList.remove('z-dragged');
    return target;
  }
}
