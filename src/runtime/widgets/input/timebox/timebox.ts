import { afterDraw } from '../../../core/batch.js';
import { tokenizeDatePattern } from '../../../format/date-pattern.js';
import { plainCharacters } from '../../../format/locale.js';
import { formatTokens } from '../../../format/simple-date-format.js';
import { DAY, dayNumber, fromWallClock } from '../../../format/time-zone.js';
import { DateInputElement } from '../date-input/date-input-element.js';
import type { TextControl } from '../input-element/input-element.js';
import styles from '../spinner/step-buttons.css.js';
import { stepOfKey, updateStepButtons, withStepButtons } from '../spinner/step-buttons.js';
import { FIELDS, HOUR, typeInTime, type Typing } from './time-mask.js';

interface Part {
  letter: string;
  start: number;
  end: number;
}

const caretIn = ({ value, selectionStart, selectionEnd }: TextControl): string =>
  `${value} ${selectionStart} ${selectionEnd}`;

/** An input for a time of day. Typing replaces the part at the caret, and its buttons and the arrow keys step that part. */
export class Timebox extends DateInputElement {
  static override tag = 'timebox';
  static override styles = [styles];

  /** How far typing has come, the text and the caret that it left, and its keys if they began the text anew. */
  #typing: (Typing & { left: string; keys: string | undefined }) | undefined;
  /** A character did not fit, so the rest is plain typing, even if the text passes through a valid time. */
  #isUnmasked = false;

  constructor(value?: Date) {
    super();
    this.rawValue = value;
  }

  /** @internal */
  protected override wrapControl(control: TextControl): HTMLElement {
    (control as HTMLElement).addEventListener('beforeinput', (event) => this.#mask(event, control));
    control.addEventListener('blur', () => {
      this.#typing = undefined;
      this.#isUnmasked = false;
    });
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
  #parts(date: Date): Part[] {
    let end = 0;
    return formatTokens(date, this.tokens, this.language, this.zone)
      .map((text, index) => ({ letter: this.tokens[index].letter, start: end, end: (end += text.length) }))
      .filter((part) => part.letter in FIELDS);
  }

  /** Typed characters keep to the format while they fit it. Any other text stays as it is, and is checked on leaving. */
  #mask(event: InputEvent, control: TextControl): void {
    if (event.inputType !== 'insertText' || event.data?.length !== 1 || this.readonly) return;
    const { value, selectionStart, selectionEnd } = control;
    const isFresh =
      selectionEnd! - selectionStart! === value.length && this.#typing?.left !== caretIn(control);
    const shown = isFresh ? null : this.readText(value);
    if (!isFresh && (this.#isUnmasked || !shown || this.formatValue(shown) !== value)) return;
    const wall = +(shown ? this.wallClockOf(shown) : this.base);
    const midnight = dayNumber(new Date(wall)) * DAY;
    const at = (time: number): Date => fromWallClock(midnight + time, this.zone);
    const parts = this.#parts(at(wall - midnight));
    if (!parts.length) return;
    const character = plainCharacters(event.data);
    this.#isUnmasked = isFresh && !/\d/.test(character);
    if (this.#isUnmasked) return;
    event.preventDefault();
    const part = Math.max(
      0,
      parts.findLastIndex(({ start }) => start <= selectionStart!),
    );
    const earlier = this.#typing?.left === caretIn(control) ? this.#typing : undefined;
    const before: Typing = earlier ?? { time: shown ? wall - midnight : 0, part };
    const keys = isFresh ? character : earlier?.keys && earlier.keys + character;
    const halves = [0, 12].map((hour) =>
      formatTokens(at(hour * HOUR), tokenizeDatePattern('a'), this.language, this.zone).join(''),
    );
    const after = typeInTime(
      before,
      character,
      parts.map(({ letter }) => letter),
      halves,
    );
    if (!after) {
      this.#typing = undefined;
      this.#isUnmasked = true;
      return this.#keepAsTyped(control, keys, character, before, parts[before.part]);
    }
    // A time that is typed anew has no half of the day yet, and 12 alone is noon.
    if (keys === '12' && parts.some(({ letter }) => letter === 'a')) after.time = 12 * HOUR;
    const { start, end } = this.#parts(at(after.time))[after.part];
    control.value = this.formatValue(at(after.time));
    const isComplete = after.hasAdvanced && after.part === before.part && /\d/.test(character);
    control.setSelectionRange(isComplete ? end : start, end);
    this.#typing = { ...after, keys, left: caretIn(control) };
    control.dispatchEvent(new InputEvent('input', { bubbles: true }));
  }

  /** Shows a character that does not fit, with what led up to it, so that the user sees it and leaving refuses it. */
  #keepAsTyped(
    control: TextControl,
    keys: string | undefined,
    character: string,
    { digit }: Typing,
    part: Part,
  ): void {
    if (keys) control.value = keys;
    else if (digit === undefined) control.setRangeText(character, part.end, part.end, 'end');
    else control.setRangeText(digit + character, part.start, part.end, 'end');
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
