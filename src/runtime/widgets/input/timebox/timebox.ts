import { afterDraw } from '../../../core/batch.js';
import { tokenizeDatePattern } from '../../../format/date-pattern.js';
import { asciiDigits } from '../../../format/locale.js';
import { formatTokens } from '../../../format/simple-date-format.js';
import { DAY, dayNumber, fromWallClock } from '../../../format/time-zone.js';
import { DateInputElement } from '../date-input/date-input-element.js';
import type { TextControl } from '../input-element/input-element.js';
import styles from '../spinner/step-buttons.css.js';
import { stepOfKey, updateStepButtons, withStepButtons } from '../spinner/step-buttons.js';
import { FIELDS, HOUR, typeInTime, type Typing } from './time-mask.js';

const caretIn = ({ value, selectionStart, selectionEnd }: TextControl): string =>
  `${value} ${selectionStart} ${selectionEnd}`;

/** An input for a time of day. Typing replaces the part at the caret, and its buttons and the arrow keys step that part. */
export class Timebox extends DateInputElement {
  static override tag = 'timebox';
  static override styles = [styles];

  /** How far typing has come, and the text and the caret that it left. */
  #typing: (Typing & { left: string }) | undefined;

  constructor(value?: Date) {
    super();
    this.rawValue = value;
  }

  /** @internal */
  protected override wrapControl(control: TextControl): HTMLElement {
    (control as HTMLElement).addEventListener('beforeinput', (event) => this.#mask(event, control));
    control.addEventListener('blur', () => (this.#typing = undefined));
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

  /** Typed characters keep to the format. Pasted or composed text, and text that is no time, is checked on leaving. */
  #mask(event: InputEvent, control: TextControl): void {
    if (event.inputType !== 'insertText' || event.data?.length !== 1 || this.readonly) return;
    const { value, selectionStart, selectionEnd } = control;
    const isFresh =
      selectionEnd! - selectionStart! === value.length && this.#typing?.left !== caretIn(control);
    const shown = isFresh ? null : this.readText(value);
    if (!isFresh && (!shown || this.formatValue(shown) !== value)) return;
    const wall = +(shown ? this.wallClockOf(shown) : this.base);
    const midnight = dayNumber(new Date(wall)) * DAY;
    const at = (time: number): Date => fromWallClock(midnight + time, this.zone);
    const parts = this.#parts(at(wall - midnight));
    if (!parts.length) return;
    event.preventDefault();
    const character = asciiDigits(event.data, this.language);
    if (isFresh && !/\d/.test(character)) return;
    const part = Math.max(
      0,
      parts.findLastIndex(({ start }) => start <= selectionStart!),
    );
    const before =
      this.#typing?.left === caretIn(control) ? this.#typing : { time: shown ? wall - midnight : 0, part };
    const halves = [0, 12].map((hour) =>
      formatTokens(at(hour * HOUR), tokenizeDatePattern('a'), this.language, this.zone).join(''),
    );
    const after = typeInTime(
      before,
      character,
      parts.map(({ letter }) => letter),
      halves,
    );
    const { start, end } = this.#parts(at(after.time))[after.part];
    control.value = this.formatValue(at(after.time));
    const isComplete = after.hasAdvanced && after.part === before.part && /\d/.test(character);
    control.setSelectionRange(isComplete ? end : start, end);
    this.#typing = { ...after, left: caretIn(control) };
    control.dispatchEvent(new InputEvent('input', { bubbles: true }));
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
