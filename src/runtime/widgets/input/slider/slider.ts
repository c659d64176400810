import { h, setAttribute } from '../../../core/dom.js';
import { execution, fire } from '../../../core/execution.js';
import { LabelledComponent } from '../../base/labelled-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { ScrollEvent } from '../events.js';
import styles from './slider.css.js';
import {
  createThumb,
  followPress,
  fractionOf,
  snap,
  updateArea,
  updateThumb,
  valueAfterKey,
  valueAt,
  type Scale,
} from './thumb.js';
import trackStyles from './track.css.js';

/** An input for a number in a range, set by dragging. */
export class Slider extends withProperties(LabelledComponent, {
  curpos: prop.number(),
  minpos: prop.number(),
  maxpos: prop.number(100),
  mode: prop.choice('integer', 'decimal'),
  /** By default 1, or 0.1 in decimal mode. */
  step: prop.number(-1),
  /** How far a click on the track moves. By default, it moves to the click. */
  pageIncrement: prop.number(-1),
  orient: prop.choice('horizontal', 'vertical'),
  /** Shown while dragging; `{0}` is the position. */
  slidingtext: prop.text('{0}'),
  name: prop.text(),
  disabled: prop.flag(),
  mold: prop.choice('default', 'sphere', 'scale', 'knob'),
  /** The degrees that a knob's ring covers. */
  angleArc: prop.number(360),
  /** The thickness of a knob's ring, in pixels. */
  strokeWidth: prop.number(10),
  /** The size of a knob's number, relative to the usual. */
  scaleInput: prop.number(1),
}) {
  static override tag = 'slider';
  static readonly INTEGER = 'integer';
  static readonly DECIMAL = 'decimal';
  static override childTags = [];
  static override events = ['onScroll', 'onScrolling', 'onFocus', 'onBlur'];
  static override styles = [trackStyles, styles];

  /** Where the thumb is during a drag. `curpos` follows at its end. */
  #dragged: number | undefined;

  constructor(curpos?: number) {
    super();
    if (curpos) this.curpos = curpos;
  }

  override get curpos(): number {
    return Math.max(this.minpos, Math.min(super.curpos, this.maxpos));
  }

  override set curpos(position: number) {
    super.curpos = position;
  }

  get curposInDouble(): number {
    return this.curpos;
  }

  get minposInDouble(): number {
    return this.minpos;
  }

  get maxposInDouble(): number {
    return this.maxpos;
  }

  setRange(min: number, max: number): void {
    const { curpos } = this;
    Object.assign(this, { minpos: min, maxpos: max, curpos });
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    // In a page, `curpos` may come before the range that holds it.
    if (name.endsWith('pos') && !execution.arg) super.curpos = this.curpos;
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.element && this.element.querySelector('.z-thumb');
  }

  protected override createElement(): HTMLElement {
    const thumb = createThumb('z-slider-button');
    const track = h('span', 'z-slider-center z-track', h('span', 'z-slider-area z-track-area'), thumb);
    const element = h('span', '', track, Object.assign(h('input'), { type: 'hidden' }));
    thumb.onkeydown = (event) => {
      const page =
        this.pageIncrement > 0
          ? this.pageIncrement
          : Math.max(this.#scale.step, (this.maxpos - this.minpos) / 10);
      this.#settle(this.disabled ? undefined : valueAfterKey(event, this.curpos, this.#scale, page));
    };
    element.onmousedown = (event) => event.preventDefault();
    element.onpointerdown = (press) => {
      if (press.button) return;
      thumb.focus();
      const at = (event: PointerEvent) =>
        this.mold === 'knob' ? this.#knobValueAt(event) : valueAt(event, track, this.#scale);
      const onTrack = press.target !== thumb || this.mold === 'knob';
      if (onTrack && this.pageIncrement > 0) {
        return this.#settle(
          snap(this.curpos + Math.sign(at(press) - this.curpos) * this.pageIncrement, this.#scale),
        );
      }
      if (onTrack) this.#drag(at(press));
      followPress(
        press,
        element,
        (event) => this.#drag(at(event)),
        () => this.#settle(this.#dragged),
      );
    };
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    const { zclass, mold, orient } = this;
    return [
      'z-track-box',
      `${zclass}-${orient}`,
      mold !== 'default' && `${zclass}-${mold}`,
      this.#scale.vertical && 'z-track-vertical',
      this.disabled && 'z-track-disabled',
    ];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const scale = this.#scale;
    const position = this.#dragged ?? this.curpos;
    const thumb = this.focusTarget!;
    const track = thumb.parentElement!;
    updateThumb(thumb, position, scale, (this.slidingtext || '{0}').replaceAll('{0}', String(position)));
    updateArea(track.firstChild as HTMLElement, scale.min, position, scale);
    setAttribute(thumb, 'aria-disabled', this.disabled);
    setAttribute(thumb, 'title', this.tooltiptext);
    setAttribute(element.lastElementChild!, 'name', this.name);
    setAttribute(element.lastElementChild!, 'value', this.curpos);
    track.classList.toggle('z-slider-ring', this.angleArc >= 360);
    if (this.mold !== 'knob') return;
    track.style.cssText = `--z-arc:${this.angleArc}deg;--z-turn:${fractionOf(position, scale) * this.angleArc}deg;--z-stroke:${this.strokeWidth}px;--z-scale:${this.scaleInput};--z-digits:${String(position).length}`;
  }

  get #scale(): Scale {
    const step = this.step > 0 ? this.step : this.mode === 'decimal' ? 0.1 : 1;
    return {
      min: this.minpos,
      max: this.maxpos,
      step,
      vertical: this.orient === 'vertical' && this.mold !== 'knob',
    };
  }

  /** A full ring starts at the top; a part of one leaves its gap at the bottom. */
  #knobValueAt(event: PointerEvent): number {
    const { x, y, width, height } = this.element!.getBoundingClientRect();
    const fromTop =
      (Math.atan2(event.clientX - x - width / 2, y + height / 2 - event.clientY) * 180) / Math.PI;
    const turn = this.angleArc < 360 ? fromTop + this.angleArc / 2 : (fromTop + 360) % 360;
    return snap(this.minpos + (turn / this.angleArc) * (this.maxpos - this.minpos), this.#scale);
  }

  #drag(position: number): void {
    if (position === (this.#dragged ?? this.curpos)) return;
    this.#dragged = position;
    this.redraw();
    fire(new ScrollEvent('onScrolling', this, position));
  }

  #settle(position: number | undefined): void {
    this.#dragged = undefined;
    if (position === undefined || position === this.curpos) return;
    this.curpos = position;
    fire(new ScrollEvent('onScroll', this, position));
  }
}
