import { inputMessage } from '../../../messages/english/input.js';
import { focusedElement, h, setAttribute } from '../../../core/dom.js';
import { wallFormat } from '../../../format/date-symbols.js';
import { DAY, dayNumber, wallDay } from '../../../format/time-zone.js';
import { firstWeekStart, weekOfYear, weekRules } from '../../../format/weeks.js';

export type Level = 'day' | 'month' | 'year';

/** What a calendar shows. Its dates are wall clocks. */
export interface CalendarState {
  language: string;
  selected: Date | null;
  today: Date;
  /** The finest thing that can be picked. */
  level: Level;
  weekNumbers: boolean;
  /** Empty for no such link. */
  todayLabel: string;
  allows(day: Date): boolean;
  pick(day: Date): void;
  pickWeek?(days: Date[]): void;
}

const LEVELS: Level[] = ['day', 'month', 'year'];
const MONTHS_IN_PAGE = { day: 1, month: 12, year: 144 };

function addMonths(day: Date, months: number): Date {
  const [year, month] = [day.getUTCFullYear(), day.getUTCMonth() + months];
  return wallDay(year, month, Math.min(day.getUTCDate(), wallDay(year, month + 1, 0).getUTCDate()));
}

/** The grid of days, months or years inside a calendar or a datebox's popup. */
export class CalendarView {
  readonly #title = this.#button('z-calendar-title', () =>
    this.#move(this.#cursor, LEVELS[LEVELS.indexOf(this.#level) + 1]),
  );
  readonly #arrows = [-1, 1].map((direction) =>
    this.#button('z-calendar-arrow', () =>
      this.#move(addMonths(this.#cursor, direction * MONTHS_IN_PAGE[this.#level])),
    ),
  );
  readonly #today = this.#button('z-calendar-today', () =>
    this.#choose(this.#state.today, this.#state.level),
  );
  readonly #table = h('table', 'z-calendar-body');
  #state: CalendarState;
  #level: Level;
  #cursor: Date;

  constructor(root: HTMLElement, state: CalendarState, start = state.selected ?? state.today) {
    this.#state = state;
    this.#level = state.level;
    this.#cursor = start;
    this.#arrows.forEach((arrow, index) =>
      arrow.append(h('i', `z-field-glyph z-field-glyph-${index ? 'end' : 'start'}`)),
    );
    this.#title.ariaLive = 'polite';
    this.#table.role = 'grid';
    this.#table.onkeydown = (event) => this.#keyPressed(event);
    root.append(
      h('div', 'z-calendar-header', this.#arrows[0], this.#title, this.#arrows[1]),
      this.#table,
      this.#today,
    );
    this.#draw();
  }

  get focusTarget(): HTMLElement {
    return this.#table.querySelector('[tabindex="0"]')!;
  }

  update(state: CalendarState): void {
    if (state.selected && Number(state.selected) !== Number(this.#state.selected))
      this.#cursor = state.selected;
    this.#state = state;
    this.#draw();
  }

  #button(className: string, onclick: () => void): HTMLButtonElement {
    return Object.assign(h('button', className), { type: 'button', onclick });
  }

  #move(cursor: Date, level = this.#level): void {
    this.#cursor = cursor;
    this.#level = level;
    this.#draw();
  }

  /** The day, month or year that is `count` cells from the cursor. */
  #shifted(count: number): Date {
    if (this.#level === 'day') return new Date((dayNumber(this.#cursor) + count) * DAY);
    return addMonths(this.#cursor, this.#level === 'year' ? count * 12 : count);
  }

  #choose(day: Date, level = this.#level): void {
    if (level !== this.#state.level) return this.#move(day, LEVELS[LEVELS.indexOf(level) - 1]);
    this.#move(day, level);
    if (level !== 'day' || this.#state.allows(day)) this.#state.pick(day);
  }

  #keyPressed(event: KeyboardEvent): void {
    const { key } = event;
    const row = this.focusTarget.parentElement!;
    const cells = [...row.querySelectorAll('td')];
    const column = cells.indexOf(this.focusTarget as HTMLTableCellElement);
    const forward = row.matches(':dir(rtl)') ? -1 : 1;
    const { length } = cells;
    const steps = {
      ArrowLeft: -forward,
      ArrowRight: forward,
      ArrowUp: -length,
      ArrowDown: length,
      Home: -column,
      End: length - 1 - column,
    }[key];
    const pages = { PageUp: -1, PageDown: 1 }[key];
    if (event.altKey || event.target !== this.focusTarget) return;
    if (steps !== undefined) this.#move(this.#shifted(steps));
    else if (pages)
      this.#move(addMonths(this.#cursor, pages * (event.shiftKey ? 12 : MONTHS_IN_PAGE[this.#level])));
    else if (key === 'Enter' || key === ' ') this.#choose(this.#cursor);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  #draw(): void {
    const { language, todayLabel } = this.#state;
    const level = this.#level;
    const days = level === 'day';
    const [year, month] = [this.#cursor.getUTCFullYear(), this.#cursor.getUTCMonth()];
    const firstDay = firstWeekStart(year, month, { ...weekRules(language), minimalDays: 1 });
    const first = days ? firstDay - dayNumber(this.#cursor) : level === 'month' ? -month : -(year % 12);
    const [rowCount, columnCount] = days ? [6, 7] : [4, 3];
    const rows = Array.from({ length: rowCount }, (_, row) =>
      Array.from({ length: columnCount }, (_, column) => this.#shifted(first + row * columnCount + column)),
    );
    const titleFormat = wallFormat(language, { year: 'numeric', month: days ? 'long' : undefined });
    this.#title.textContent = this.#table.ariaLabel =
      level === 'year' ? titleFormat.formatRange(rows[0][0], rows[3][2]) : titleFormat.format(this.#cursor);
    this.#arrows.forEach((arrow, index) => (arrow.ariaLabel = inputMessage(index ? 'next' : 'previous')));
    this.#today.textContent = todayLabel;
    this.#today.hidden = !todayLabel;

    const cell = this.#cellMaker();
    const weekNumbers = days && this.#state.weekNumbers;
    const body = h(
      'tbody',
      '',
      ...rows.map((row) => h('tr', '', ...(weekNumbers ? [this.#weekCell(row)] : []), ...row.map(cell))),
    );
    const weekday = wallFormat(language, { weekday: 'short' });
    const headings = [...(weekNumbers ? ['#'] : []), ...rows[0].map((day) => weekday.format(day))];
    const head = h('thead', '', h('tr', '', ...headings.map((text) => h('th', '', text))));
    const old = [...this.#table.children];
    const hadFocus = this.#table.contains(focusedElement());
    // The new cell takes the focus before the old one goes, so that the focus never leaves the input.
    this.#table.prepend(...(days ? [head] : []), body);
    if (hadFocus) this.focusTarget.focus();
    for (const part of old) part.remove();
  }

  #cellMaker(): (day: Date) => HTMLElement {
    const { language, selected, today, allows } = this.#state;
    const level = this.#level;
    const days = level === 'day';
    const short = wallFormat(language, level === 'month' ? { month: 'short' } : { year: 'numeric' });
    const full = wallFormat(language, { dateStyle: 'full' });
    const keyOf = (day: Date | null) => day?.toISOString().slice(0, { day: 10, month: 7, year: 4 }[level]);
    return (day) => {
      const cell = h(
        'td',
        'z-calendar-cell',
        days ? day.getUTCDate().toLocaleString(language) : short.format(day),
      );
      const isSelected = keyOf(day) === keyOf(selected);
      const states = {
        selected: isSelected,
        outside: days && day.getUTCMonth() !== this.#cursor.getUTCMonth(),
        weekend: days && day.getUTCDay() % 6 === 0,
        disabled: days && !allows(day),
      };
      for (const [state, on] of Object.entries(states)) cell.classList.toggle(`z-calendar-${state}`, on);
      cell.tabIndex = keyOf(day) === keyOf(this.#cursor) ? 0 : -1;
      cell.ariaSelected = String(isSelected);
      setAttribute(cell, 'aria-label', days && full.format(day));
      setAttribute(cell, 'aria-current', keyOf(day) === keyOf(today) && 'date');
      setAttribute(cell, 'aria-disabled', states.disabled);
      cell.onclick = () => this.#choose(day);
      return cell;
    };
  }

  #weekCell(days: Date[]): HTMLElement {
    const [week] = weekOfYear(days[0], weekRules(this.#state.language));
    const cell = h('th', 'z-calendar-weekofyear', String(week));
    cell.onclick = () => this.#state.pickWeek?.(days);
    return cell;
  }
}
