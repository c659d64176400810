import { afterDraw } from '../../../core/batch.js';
import { formatTokens } from '../../../format/simple-date-format.js';
import { DAY, dayNumber, fromWallClock } from '../../../format/time-zone.js';
import { DateInputElement } from '../date-input/date-input-element.js';
import type { TextControl } from '../input-element/input-element.js';
import styles from '../spinner/step-buttons.css.js';
import { stepOfKey, updateStepButtons, withStepButtons } from '../spinner/step-buttons.js';

const HOUR = 3_600_000;

/** For each pattern letter, its step and the span that it goes round in, in milliseconds. */
const FIELDS: Record<string, [step: number, round: number]> = {
  a: [12 * HOUR, DAY],
  H: [HOUR, DAY],
  k: [HOUR, DAY],
  h: [HOUR, DAY],
  K: [HOUR, DAY],
  m: [60_000, HOUR],
  s: [1000, 60_000],
};

/** An input for a time of day. Its buttons and the arrow keys step the part at the caret. */
export class Timebox extends DateInputElement {
  static override tag = 'timebox';
  static override styles = [styles];

  constructor(value?: Date) {
    super();
    this.rawValue = value;
  }

  protected override wrapControl(control: TextControl): HTMLElement {
    return withStepButtons(this, control, (direction) => this.#spin(direction));
  }

  protected override keyPressed(event: KeyboardEvent): void {
    const direction = stepOfKey(event);
    if (!direction || this.readonly) return super.keyPressed(event);
    event.preventDefault();
    this.#spin(direction);
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    updateStepButtons(this);
  }

  /** The start and end in the text of each part that can be stepped. */
  #parts(date: Date): { letter: string; start: number; end: number }[] {
    let end = 0;
    return formatTokens(date, this.tokens, this.language, this.zone)
      .map((text, index) => ({ letter: this.tokens[index].letter, start: end, end: (end += text.length) }))
      .filter((part) => part.letter in FIELDS);
  }

  #spin(direction: number): void {
    const shown = this.readText(this.shownText);
    const date = shown ?? fromWallClock(this.base, this.zone);
    const caret = this.control!.selectionStart ?? 0;
    const parts = this.#parts(date);
    const index = Math.max(
      0,
      parts.findLastIndex((part) => part.start <= caret),
    );
    if (!parts[index]) return;
    const [step, round] = FIELDS[parts[index].letter];
    const wall = this.wallClockOf(date);
    const within = (+wall - dayNumber(wall) * DAY) % round;
    const next = shown
      ? fromWallClock(+wall - within + ((within + direction * step + round) % round), this.zone)
      : date;
    this.enterText(this.formatValue(next));
    const { start, end } = this.#parts(next)[index];
    afterDraw(() => this.control?.setSelectionRange(start, end));
  }
}
