import { track } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { fromWallClock, zoneId, type TimeZoneName } from '../../../format/time-zone.js';
import { DateInputElement } from '../date-input/date-input-element.js';
import { toDate } from '../../../format/iso-date.js';
import type { IsoValue } from '../date-input/date-values.js';
import dropdownStyles from '../dropdown/dropdown.css.js';
import { Dropdown } from '../dropdown/dropdown.js';
import { withButtons } from '../input-element/field-buttons.js';
import type { TextControl } from '../input-element/input-element.js';
import styles from './datebox.css.js';
import type { fillDateboxPopup, PopupContext } from './datebox-popup.js';

let fillPopup: typeof fillDateboxPopup | undefined;

/** The calendar is fetched when the user first comes near a datebox. */
async function loadPopup(): Promise<void> {
  fillPopup = (await import('./datebox-popup.js')).fillDateboxPopup;
}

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
  static override styles = [dropdownStyles, styles];

  readonly #dropdown: Dropdown = new Dropdown(this, 'dialog');
  #redrawPopup: (() => void) | undefined;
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

  /** @internal */
  protected override wrapControl(control: TextControl): HTMLElement {
    control.onclick = () => {
      if (this.readonly) this.#dropdown.toggle();
    };
    const element = withButtons(this.tag, control, this.#dropdown.connect(control, 'calendar'));
    element.onpointerenter = control.onfocus = () => void (fillPopup ?? track(loadPopup()));
    return element;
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
    this.#redrawPopup?.();
    this.#dropdown.update((popup) => this.#fillPopup(popup));
    if (!this.#dropdown.element) this.#redrawPopup = undefined;
  }

  get #popupContext(): PopupContext {
    const date = this.typed === null ? (this.rawValue as Date | null) : this.readText(this.typed);
    return {
      language: this.language,
      zone: this.zone,
      letters: this.tokens.map((token) => token.letter).join(''),
      shown: date && this.wallClockOf(date),
      base: this.base,
      pick: (wall) => this.#pick(wall),
      close: () => this.#dropdown.toggle(false),
    };
  }

  #pick(wall: number): void {
    this.#picked = fromWallClock(wall, this.zone);
    this.typed = this.formatValue(this.#picked);
    this.commit();
    this.#picked = null;
  }

  #fillPopup(popup: HTMLElement): void {
    popup.onkeydown = (event) => void this.#dropdown.handleKey(event);
    const fill = (): void => {
      if (popup === this.#dropdown.element)
        this.#redrawPopup = fillPopup!(popup, this, () => this.#popupContext);
    };
    if (fillPopup) fill();
    else track(loadPopup().then(fill));
  }
}
