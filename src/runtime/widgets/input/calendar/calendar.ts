import type { Constraint, ConstraintSource } from '../../../constraint/constraint.js';
import { inputMessage } from '../../../messages/english/input.js';
import { refusalOf, toConstraint } from '../../../constraint/to-constraint.js';
import { clearWrongValue } from '../../../constraint/wrong-value.js';
import { h, setAttribute } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { languageTag, type LocaleName } from '../../../format/locale.js';
import {
  DAY,
  dayNumber,
  fromWallClock,
  toWallClock,
  zoneId,
  type TimeZoneName,
} from '../../../format/time-zone.js';
import { loadLanguage } from '../../../messages/messages.js';
import { dateProperty, isIsoProperty, isoProperties, noteIso, readIso } from '../date-input/date-values.js';
import { InputEvent } from '../events.js';
import glyphStyles from '../input-element/field-buttons.css.js';
import styles from './calendar.css.js';
import { CalendarView, type CalendarState } from './calendar-view.js';
import { dayFilter } from './day-filter.js';

/** A month of days to pick one from. Its value is never null: by default, it is today. */
export class Calendar extends withProperties(HtmlBasedComponent, {
  value: dateProperty(),
  ...isoProperties(),
  /** Which days can be picked, as for a datebox. */
  constraint: prop.any<ConstraintSource>(null, (source) => toConstraint(source as ConstraintSource)),
  name: prop.text(),
  locale: prop.any<LocaleName | null>(null),
  timeZone: prop.any<TimeZoneName | null>(null),
  weekOfYear: prop.flag(),
  showTodayLink: prop.flag(),
  todayLinkLabel: prop.text(),
}) {
  static override tag = 'calendar';
  static override childTags = [];
  static override events = ['onChange', 'onWeekClick'];
  static override styles = [glyphStyles, styles];

  #view: CalendarView | undefined;

  constructor(value?: Date) {
    super();
    if (value) this.value = value;
  }

  override get value(): Date {
    return super.value ?? fromWallClock(dayNumber(this.wallClockOf(new Date())) * DAY, this.#zone);
  }

  override set value(value: Date | null) {
    super.value = value;
  }

  /** @internal */
  wallClockOf(date: Date): Date {
    return toWallClock(date, this.#zone);
  }

  /** @internal */
  override readProperty(name: string, initial: unknown): unknown {
    return isIsoProperty(name) ? readIso(this, name, this.#zone) : super.readProperty(name, initial);
  }

  /** @internal */
  override writeProperty(name: string, value: unknown, initial: unknown): void {
    if (isIsoProperty(name)) this.value = noteIso(this, name, value, this.#zone);
    else super.writeProperty(name, value, initial);
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.element && this.#view!.focusTarget;
  }

  protected override createElement(): HTMLElement {
    const element = h('span', '', Object.assign(h('input'), { type: 'hidden' }));
    this.#view = new CalendarView(element, this.#state);
    void loadLanguage()?.then(() => this.redraw());
    return element;
  }

  protected override updateElement(element: HTMLElement): void {
    this.#view!.update(this.#state);
    super.updateElement(element);
    setAttribute(element.firstElementChild!, 'name', this.name);
    setAttribute(element.firstElementChild!, 'value', this.#dayText);
  }

  get #zone(): string {
    return zoneId(this.timeZone);
  }

  get #dayText(): string {
    return this.wallClockOf(this.value).toISOString().slice(0, 10);
  }

  get #state(): CalendarState {
    const zone = this.#zone;
    return {
      language: languageTag(this.locale),
      selected: this.wallClockOf(this.value),
      today: this.wallClockOf(new Date()),
      level: 'day',
      weekNumbers: this.weekOfYear,
      todayLabel: this.showTodayLink ? this.todayLinkLabel || inputMessage('todayLink') : '',
      allows: dayFilter(this.constraint as Constraint | null, this, zone),
      pick: (day) => this.#pick(day),
      pickWeek: (days) =>
        fire(
          new Event(
            'onWeekClick',
            this,
            days.map((day) => fromWallClock(day, zone)),
          ),
        ),
    };
  }

  #pick(day: Date): void {
    const previous = this.value;
    const wall = this.wallClockOf(previous);
    const date = fromWallClock(+wall + (dayNumber(day) - dayNumber(wall)) * DAY, this.#zone);
    const refusal = refusalOf(this.constraint as Constraint | null, this, date);
    if (refusal) return refusal.show();
    clearWrongValue(this);
    this.value = date;
    fire(new InputEvent('onChange', this, this.#dayText, previous));
  }
}
