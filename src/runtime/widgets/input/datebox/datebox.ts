import { inputMessage } from '../../../constraint/messages.js';
import { afterDraw } from '../../../core/batch.js';
import { h } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { DAY, dayNumber, fromWallClock, zoneId, type TimeZoneName } from '../../../format/time-zone.js';
import calendarStyles from '../calendar/calendar.css.js';
import { CalendarView, type CalendarState } from '../calendar/calendar-view.js';
import { dayFilter } from '../calendar/day-filter.js';
import { DateInputElement } from '../date-input/date-input-element.js';
import { toDate, type IsoValue } from '../date-input/date-values.js';
import dropdownStyles from '../dropdown/dropdown.css.js';
import { Dropdown } from '../dropdown/dropdown.js';
import { withButtons } from '../input-element/field-buttons.js';
import type { TextControl } from '../input-element/input-element.js';
import styles from './datebox.css.js';

function toZones(zones: unknown): TimeZoneName[] {
  return typeof zones === 'string' ? (zones.match(/[^\s,]+/g) ?? []) : [...((zones ?? []) as TimeZoneName[])];
}

/** An input for a date, typed or picked from a calendar. With a time in its format, it takes that too. */
export class Datebox extends withProperties(DateInputElement, {
  opened: prop.flag(),
  /** When false, the text must be exactly as the format writes it. */
  lenient: prop.flag(true),
  /** Refuses 31 November, which otherwise becomes 1 December. */
  strictDate: prop.flag(),
  selectLevel: prop.choice('day', 'month', 'year'),
  /** Where the calendar opens while the datebox is empty. */
  defaultDateTime: prop.any<Date | IsoValue | null>(null),
  weekOfYear: prop.flag(),
  showTodayLink: prop.flag(),
  todayLinkLabel: prop.text(),
  /** Where the calendar goes. */
  position: prop.text('after_start'),
  /** The zones that the user can choose among, separated by commas. */
  displayedTimeZones: prop.any<readonly TimeZoneName[]>([], toZones),
  timeZonesReadonly: prop.flag(),
  closePopupOnTimezoneChange: prop.flag(true),
}) {
  static override tag = 'datebox';
  static override events = ['onTimeZoneChange', 'onOpen'];
  static override styles = [dropdownStyles, calendarStyles, styles];

  readonly #dropdown: Dropdown = new Dropdown(this, 'dialog');
  #view: CalendarView | undefined;
  /** What was picked, while its text is being committed: the format may show less of it. */
  #picked: Date | null = null;

  constructor(value?: Date) {
    super();
    this.rawValue = value;
  }

  open(): void {
    this.opened = true;
  }

  close(): void {
    this.opened = false;
  }

  protected override get subject(): 'date' {
    return 'date';
  }

  protected override get zone(): string {
    const offered = this.displayedTimeZones.map(zoneId);
    return offered.length && !offered.includes(super.zone) ? offered[0] : super.zone;
  }

  protected override get base(): Date {
    const start = !this.rawValue && toDate(this.defaultDateTime, this.zone);
    return start ? this.wallClockOf(start) : super.base;
  }

  protected override parseText(text: string): unknown {
    return this.#picked && text === this.formatValue(this.#picked) ? this.#picked : super.parseText(text);
  }

  protected override readText(text: string): Date | null {
    const date = super.readText(text, this.lenient && !this.strictDate);
    return this.lenient || this.formatValue(date).toLowerCase() === text.trim().toLowerCase() ? date : null;
  }

  protected override wrapControl(control: TextControl): HTMLElement {
    control.onclick = () => {
      if (this.readonly) this.#dropdown.toggle();
    };
    return withButtons(this.tag, control, this.#dropdown.connect(control, 'calendar'));
  }

  protected override keyPressed(event: KeyboardEvent): void {
    if (!this.#dropdown.handleKey(event)) super.keyPressed(event);
  }

  protected override focusLeft(next: Element | null): void {
    super.focusLeft(next);
    if (next) this.#dropdown.toggle(false);
  }

  protected override stateClasses(): (string | false)[] {
    return [...super.stateClasses(), this.opened && `${this.zclass}-open`];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    this.#view?.update(this.#calendarState);
    this.#dropdown.update((popup) => this.#fillPopup(popup));
    if (!this.#dropdown.element) this.#view = undefined;
  }

  /** The wall clock of what the text says, if it says anything. */
  get #shown(): Date | null {
    const date = this.typed === null ? (this.rawValue as Date | null) : this.readText(this.typed);
    return date && this.wallClockOf(date);
  }

  get #calendarState(): CalendarState {
    return {
      language: this.language,
      selected: this.#shown,
      today: this.wallClockOf(new Date()),
      level: this.selectLevel,
      weekNumbers: this.weekOfYear,
      todayLabel: this.showTodayLink ? this.todayLinkLabel || inputMessage('todayLink') : '',
      allows: dayFilter(this.constraint, this, this.zone),
      pick: (day) => {
        const wall = this.#shown ?? this.base;
        this.#pick(+wall + (dayNumber(day) - dayNumber(wall)) * DAY);
        this.#dropdown.toggle(false);
      },
    };
  }

  #pick(wall: number): void {
    this.#picked = fromWallClock(wall, this.zone);
    this.typed = this.formatValue(this.#picked);
    this.commit();
    this.#picked = null;
  }

  #fillPopup(popup: HTMLElement): void {
    const calendar = popup.appendChild(h('div', 'z-calendar'));
    const view = (this.#view = new CalendarView(calendar, this.#calendarState, this.#shown ?? this.base));
    const letters = this.tokens.map((token) => token.letter).join('');
    if (/[HhKk]/.test(letters)) calendar.append(this.#timeInput(letters.includes('s')));
    if (this.displayedTimeZones.length) calendar.append(this.#zoneSelect());
    popup.onkeydown = (event) => void this.#dropdown.handleKey(event);
    afterDraw(() => afterDraw(() => view.focusTarget.focus({ preventScroll: true })));
  }

  #timeInput(withSeconds: boolean): HTMLElement {
    const input = h('input', 'z-field z-datebox-time');
    Object.assign(input, { type: 'time', step: withSeconds ? 1 : 60, ariaLabel: inputMessage('timeLabel') });
    input.value = (this.#shown ?? this.base).toISOString().slice(11, withSeconds ? 19 : 16);
    input.onchange = () => {
      if (input.value) this.#pick(dayNumber(this.#shown ?? this.base) * DAY + input.valueAsNumber);
    };
    return input;
  }

  #zoneSelect(): HTMLElement {
    const options = this.displayedTimeZones.map((zone) => h('option', '', zoneId(zone)));
    const select = h('select', 'z-field z-datebox-timezone', ...options);
    Object.assign(select, {
      value: this.zone,
      disabled: this.timeZonesReadonly,
      ariaLabel: inputMessage('timeZone'),
    });
    select.onchange = () => {
      this.timeZone = this.displayedTimeZones[select.selectedIndex];
      fire(new Event('onTimeZoneChange', this, this.timeZone));
      if (this.closePopupOnTimezoneChange) this.#dropdown.toggle(false);
    };
    return select;
  }
}
