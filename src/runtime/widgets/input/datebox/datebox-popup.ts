import { inputMessage } from '../../../messages/english/input.js';
import { afterDraw } from '../../../core/batch.js';
import { h } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { addStyles } from '../../../core/styles.js';
import { DAY, dayNumber, zoneId } from '../../../format/time-zone.js';
import calendarStyles from '../calendar/calendar.css.js';
import { CalendarView, type CalendarState } from '../calendar/calendar-view.js';
import { dayFilter } from '../calendar/day-filter.js';
import type { Datebox } from './datebox.js';

/** What the popup needs of its datebox besides the properties. Dates are wall clocks. */
export interface PopupContext {
  language: string;
  zone: string;
  /** The pattern letters of the format. */
  letters: string;
  /** What the text says, if it says anything. */
  shown: Date | null;
  /** Where to start if it does not. */
  base: Date;
  pick(wall: number): void;
  close(): void;
}

/** Fills a datebox's popup with a calendar, and with a time and a zone where those apply. Gives what redraws it. */
export function fillDateboxPopup(popup: HTMLElement, box: Datebox, context: () => PopupContext): () => void {
  const current = (): Date => context().shown ?? context().base;
  const state = (): CalendarState => ({
    language: context().language,
    selected: context().shown,
    today: box.wallClockOf(new Date()),
    level: box.selectLevel,
    weekNumbers: box.weekOfYear,
    todayLabel: box.showTodayLink ? box.todayLinkLabel || inputMessage('todayLink') : '',
    allows: dayFilter(box.constraint, box, context().zone),
    pick(day) {
      context().pick(+current() + (dayNumber(day) - dayNumber(current())) * DAY);
      context().close();
    },
  });

  function timeInput(withSeconds: boolean): HTMLElement {
    const input = h('input', 'z-field z-datebox-time');
    Object.assign(input, { type: 'time', step: withSeconds ? 1 : 60, ariaLabel: inputMessage('timeLabel') });
    input.value = current()
      .toISOString()
      .slice(11, withSeconds ? 19 : 16);
    input.onchange = () => {
      if (input.value) context().pick(dayNumber(current()) * DAY + input.valueAsNumber);
    };
    return input;
  }

  function zoneSelect(): HTMLElement {
    const options = box.displayedTimeZones.map((zone) => h('option', '', zoneId(zone)));
    const select = h('select', 'z-field z-datebox-timezone', ...options);
    Object.assign(select, {
      value: context().zone,
      disabled: box.timeZonesReadonly,
      ariaLabel: inputMessage('timeZone'),
    });
    select.onchange = () => {
      box.timeZone = box.displayedTimeZones[select.selectedIndex];
      fire(new Event('onTimeZoneChange', box, box.timeZone));
      if (box.closePopupOnTimezoneChange) context().close();
    };
    return select;
  }

  addStyles(calendarStyles);
  const calendar = popup.appendChild(h('div', 'z-calendar'));
  const view = new CalendarView(calendar, state(), current());
  const { letters } = context();
  if (/[HhKk]/.test(letters)) calendar.append(timeInput(letters.includes('s')));
  if (box.displayedTimeZones.length) calendar.append(zoneSelect());
  afterDraw(() => afterDraw(() => view.focusTarget.focus({ preventScroll: true })));
  return () => view.update(state());
}
