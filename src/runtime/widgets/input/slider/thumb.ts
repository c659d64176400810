import { h, setAttribute } from '../../../core/dom.js';
import { toDecimal } from '../../../format/decimal.js';

/** The positions that a slider has. */
export interface Scale {
  min: number;
  max: number;
  step: number;
  vertical: boolean;
}

/** The nearest position of the scale. */
export function snap(value: number, { min, max, step }: Scale): number {
  const decimals = Math.max(0, toDecimal(step).scale, toDecimal(min).scale);
  const stepped = Number((min + Math.round((value - min) / step) * step).toFixed(Math.min(decimals, 20)));
  return value >= max ? max : Math.max(min, Math.min(max, stepped));
}

export function fractionOf(value: number, { min, max }: Scale): number {
  return max > min ? (value - min) / (max - min) : 0;
}

/** The value under the pointer. As in ZK, a vertical track starts at the top. */
export function valueAt(event: PointerEvent, track: HTMLElement, scale: Scale): number {
  const { left, right, top, width, height } = track.getBoundingClientRect();
  const across = track.matches(':dir(rtl)') ? right - event.clientX : event.clientX - left;
  const fraction = scale.vertical ? (event.clientY - top) / height : across / width;
  return snap(scale.min + fraction * (scale.max - scale.min), scale);
}

/** Where a key moves a thumb, if it is one that does. Arrows along the track move the way they point. */
export function valueAfterKey(
  event: KeyboardEvent,
  value: number,
  scale: Scale,
  page: number,
): number | undefined {
  const { min, max, step } = scale;
  const right = (event.target as Element).matches(':dir(rtl)') ? -step : step;
  const up = scale.vertical ? -step : step;
  const moves = {
    ArrowRight: right,
    ArrowLeft: -right,
    ArrowUp: up,
    ArrowDown: -up,
    PageUp: page,
    PageDown: -page,
    Home: min - value,
    End: max - value,
  };
  const move = moves[event.key as keyof typeof moves] as number | undefined;
  if (move === undefined) return undefined;
  event.preventDefault();
  return snap(value + move, scale);
}

/** Follows the pointer from a press on `element` until it lets go. */
export function followPress(
  press: PointerEvent,
  element: HTMLElement,
  move: (event: PointerEvent) => void,
  end: () => void,
): void {
  element.setPointerCapture(press.pointerId);
  element.onpointermove = move;
  element.onpointerup = element.onpointercancel = () => {
    element.onpointermove = element.onpointerup = element.onpointercancel = null;
    end();
  };
}

export function createThumb(className: string): HTMLElement {
  const thumb = h('span', `${className} z-thumb`);
  thumb.role = 'slider';
  thumb.tabIndex = 0;
  return thumb;
}

/** `tip` is shown while the thumb is in use. */
export function updateThumb(thumb: HTMLElement, value: number, scale: Scale, tip = String(value)): void {
  thumb.style.setProperty('--z-at', `${fractionOf(value, scale) * 100}%`);
  thumb.dataset.tip = tip;
  thumb.ariaValueNow = String(value);
  thumb.ariaValueMin = String(scale.min);
  thumb.ariaValueMax = String(scale.max);
  thumb.ariaOrientation = scale.vertical ? 'vertical' : 'horizontal';
  setAttribute(thumb, 'aria-valuetext', tip !== String(value) && tip);
}

/** Colours the track between two values. */
export function updateArea(area: HTMLElement, from: number, to: number, scale: Scale): void {
  area.style.setProperty('--z-at', `${fractionOf(from, scale) * 100}%`);
  area.style.setProperty('--z-length', `${(fractionOf(to, scale) - fractionOf(from, scale)) * 100}%`);
}
