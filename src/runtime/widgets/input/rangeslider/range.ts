import { inputMessage } from '../../../messages/english/input.js';
import type { Component } from '../../../core/component.js';
import { h, setAttribute } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { createThumb, updateArea, updateThumb, type Scale } from '../slider/thumb.js';

/** The user moved an end of a range. */
export class RangeValueChangeEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly startValue: number,
    readonly endValue: number,
  ) {
    super(name, target);
  }
}

/** A component that holds a pair of thumbs. */
export interface Range extends Component {
  startValue: number;
  endValue: number;
}

export const ENDS = ['startValue', 'endValue'] as const;

export function createRangeParts(): HTMLElement[] {
  return [
    h('span', 'z-sliderbuttons-area z-track-area'),
    ...ENDS.map(() => createThumb('z-sliderbuttons-button')),
  ];
}

export function thumbsOf(range: Range): HTMLElement[] {
  return [...(range.element?.querySelectorAll<HTMLElement>('.z-thumb') ?? [])];
}

export function updateRangeParts(range: Range, scale: Scale, disabled: boolean): void {
  const element = range.element!;
  const values = ENDS.map((end) => Math.max(scale.min, Math.min(range[end], scale.max)));
  updateArea(element.querySelector('.z-track-area')!, values[0], values[1], scale);
  thumbsOf(range).forEach((thumb, index) => {
    updateThumb(thumb, values[index], scale);
    thumb.tabIndex = disabled ? -1 : 0;
    thumb.ariaLabel =
      element.getAttribute(index ? 'data-ariaEndLabel' : 'data-ariaStartLabel') ??
      inputMessage(index ? 'to' : 'from');
    setAttribute(thumb, 'aria-disabled', disabled);
  });
}
