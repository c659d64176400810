import { h } from '../../../core/dom.js';
import { execute, fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { loadLanguage } from '../../../messages/messages.js';
import { followPress, fractionOf, snap, valueAfterKey, valueAt, type Scale } from '../slider/thumb.js';
import trackStyles from '../slider/track.css.js';
import { ENDS, RangeValueChangeEvent, thumbsOf, type Range } from './range.js';
import styles from './range-track.css.js';

type Marks = ReadonlyMap<number, unknown> | Readonly<Record<number, unknown>>;

/** One end of one range. */
interface Handle {
  range: Range;
  end: (typeof ENDS)[number];
  thumb: HTMLElement;
}

const MOST_MARKS = 100;

/** What a rangeslider and a multislider share: a track with marks, on which the ends of ranges move. */
export class RangeTrack extends withProperties(HtmlBasedComponent, {
  min: prop.number(),
  max: prop.number(100),
  step: prop.number(1),
  orient: prop.choice('horizontal', 'vertical'),
  /** The distance between marks; 0 for none. */
  markScale: prop.number(20),
  /** The text for each marked value, in place of `markScale`. */
  marks: prop.any<Marks | null>(null),
  /** Shows the values at all times. */
  tooltipVisible: prop.flag(),
  disabled: prop.flag(),
}) {
  static override events = ['onRangeValueChange'];
  static override styles = [trackStyles, styles];

  /** @internal */
  get scale(): Scale {
    return {
      min: this.min,
      max: this.max,
      step: this.step > 0 ? this.step : 1,
      vertical: this.orient === 'vertical',
    };
  }

  protected get ranges(): readonly Range[] {
    return [];
  }

  protected get track(): HTMLElement {
    return this.element!.firstChild as HTMLElement;
  }

  protected override createElement(): HTMLElement {
    const element = h('span', '', h('span', `z-${this.tag}-track z-track`), h('span', 'z-track-marks'));
    element.role = 'group';
    element.onmousedown = (event) => event.preventDefault();
    element.onpointerdown = (press) => this.#pressed(press);
    element.onkeydown = (event) => {
      const handle = this.#handles.find(({ thumb }) => thumb === event.target);
      if (!handle || this.disabled) return;
      const before = handle.range[handle.end];
      const page = this.scale.step * Number(element.getAttribute('data-largeStep-multiplier') ?? 10);
      this.#move(handle, valueAfterKey(event, before, this.scale, page) ?? before);
      this.#report(handle, before);
    };
    void loadLanguage()?.then(() => this.redraw());
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [
      'z-track-box z-range-track',
      `${this.zclass}-${this.orient}`,
      this.scale.vertical && 'z-track-vertical',
      this.tooltipVisible && 'z-track-tips',
      this.disabled && 'z-track-disabled',
    ];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const marks = this.#marks.map(([value, text]) => {
      const mark = h('span', `z-${this.tag}-mark`, String(text));
      mark.style.setProperty('--z-at', `${fractionOf(Number(value), this.scale) * 100}%`);
      return mark;
    });
    element.lastElementChild!.replaceChildren(...marks);
  }

  get #marks(): [unknown, unknown][] {
    const { marks, markScale, min, max } = this;
    if (marks) return marks instanceof Map ? [...marks] : Object.entries(marks);
    const count = markScale > 0 ? Math.floor((max - min) / markScale) + 1 : 0;
    return Array.from({ length: count > MOST_MARKS ? 0 : count }, (_, index) => {
      const value = snap(min + index * markScale, { ...this.scale, step: markScale });
      return [value, value];
    });
  }

  get #handles(): Handle[] {
    return this.ranges.flatMap((range) =>
      thumbsOf(range).map((thumb, index) => ({ range, end: ENDS[index], thumb })),
    );
  }

  #pressed(press: PointerEvent): void {
    const at = (event: PointerEvent): number => valueAt(event, this.track, this.scale);
    const distance = ({ range, end }: Handle): number => Math.abs(range[end] - at(press));
    const handles = this.#handles;
    let handle =
      handles.find(({ thumb }) => thumb === press.target) ??
      handles.sort((a, b) => distance(a) - distance(b))[0];
    if (press.button || !handle) return;
    const { range } = handle;
    const before = range[handle.end];
    const closed = range.startValue === range.endValue;
    const follow = (event: PointerEvent): void => {
      // Two thumbs on one spot: the direction of the drag tells which was meant.
      if (closed && range.startValue === range.endValue) {
        handle = handles.find(
          (other) => other.range === range && other.end === ENDS[Number(at(event) > before)],
        )!;
      }
      handle.thumb.focus();
      this.#move(handle, at(event));
    };
    if (press.target === handle.thumb) handle.thumb.focus();
    else follow(press);
    followPress(press, this.element!, follow, () => this.#report(handle, before));
  }

  #move({ range, end }: Handle, value: number): void {
    range[end] = end === 'startValue' ? Math.min(value, range.endValue) : Math.max(value, range.startValue);
  }

  #report({ range, end }: Handle, before: number): void {
    if (range[end] === before) return;
    const event = new RangeValueChangeEvent('onRangeValueChange', range, range.startValue, range.endValue);
    fire(event);
    if (range.parent === this) execute(() => this.dispatchEvent(event));
  }
}
