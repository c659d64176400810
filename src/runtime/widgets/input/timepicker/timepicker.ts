import { prop, withProperties } from '../../../core/property.js';
import { DAY, dayNumber, fromWallClock } from '../../../format/time-zone.js';
import { DateInputElement } from '../date-input/date-input-element.js';
import { toDate } from '../../../format/iso-date.js';
import { dateProperty, type IsoValue } from '../date-input/date-values.js';
import dropdownStyles from '../dropdown/dropdown.css.js';
import { consume, Dropdown } from '../dropdown/dropdown.js';
import listStyles from '../dropdown/option-list.css.js';
import { activateOption, createOption, createOptionList, optionAfterKey } from '../dropdown/option-list.js';
import { withButtons } from '../input-element/field-buttons.js';
import type { TextControl } from '../input-element/input-element.js';

/** An input for a time of day, with a list of times to choose from. */
export class Timepicker extends withProperties(DateInputElement, {
  opened: prop.flag(),
  /** The first time in the list. */
  min: dateProperty(),
  /** The last time in the list. */
  max: dateProperty(),
  minInLocalTime: prop.any<IsoValue | null>(null),
  maxInLocalTime: prop.any<IsoValue | null>(null),
  /** The seconds between the times in the list. */
  interval: prop.integer(3600),
  format: prop.text('short'),
}) {
  static override tag = 'timepicker';
  static override events = ['onOpen'];
  static override styles = [dropdownStyles, listStyles];

  readonly #dropdown: Dropdown = new Dropdown(this, 'listbox');

  constructor(value?: Date) {
    super();
    this.rawValue = value;
  }

  /** @internal */
  protected override wrapControl(control: TextControl): HTMLElement {
    control.onclick = () => this.#dropdown.toggle(!this.readonly || !this.opened);
    return withButtons(this.tag, control, this.#dropdown.connect(control, 'down'));
  }

  protected override keyPressed(event: KeyboardEvent): void {
    if (this.#dropdown.handleKey(event)) return;
    if (event.key === 'Enter' && this.opened) {
      consume(event);
      return this.#confirm();
    }
    const texts = /^(Arrow|Page)/.test(event.key) ? this.#texts : [];
    const text = texts[optionAfterKey(event.key, texts.indexOf(this.shownText), texts.length)];
    if (!text) return super.keyPressed(event);
    consume(event);
    this.#dropdown.toggle(true);
    this.enterText(text, true);
  }

  protected override focusLeft(): void {
    this.#confirm();
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    this.#dropdown.update((popup) => {
      const pick = (index: number): void => {
        this.typed = this.#texts[index];
        this.#confirm();
      };
      popup.append(createOptionList(this.tag, pick));
    });
    const list = this.#dropdown.element?.firstChild as HTMLElement | undefined;
    if (!list) return;
    const { shownText } = this;
    const texts = this.#texts;
    list.replaceChildren(
      ...texts.map((text) => createOption('z-timepicker-option', text === shownText, text)),
    );
    activateOption(this.control!, list, texts.indexOf(shownText));
  }

  #confirm(): void {
    this.commit();
    this.#dropdown.toggle(false);
  }

  #timeOfDay(limit: unknown): number | undefined {
    const date = toDate(limit, this.zone);
    const wall = date && this.wallClockOf(date);
    return wall ? +wall - dayNumber(wall) * DAY : undefined;
  }

  get #texts(): string[] {
    const last = this.#timeOfDay(this.maxInLocalTime ?? this.max) ?? DAY - 1;
    const midnight = dayNumber(this.base) * DAY;
    const texts = new Set<string>();
    for (
      let time = this.#timeOfDay(this.minInLocalTime ?? this.min) ?? 0;
      time <= last;
      time += Math.max(1, this.interval) * 1000
    ) {
      texts.add(this.formatValue(fromWallClock(midnight + time, this.zone)));
    }
    return [...texts];
  }
}
