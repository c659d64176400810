import { inputMessage } from '../../../messages/english/input.js';
import { WrongValueException } from '../../../constraint/wrong-value-exception.js';
import { prop, withProperties } from '../../../core/property.js';
import { readDate } from '../../../format/date-parser.js';
import { resolveDatePattern, tokenizeDatePattern, type DateToken } from '../../../format/date-pattern.js';
import { languageTag, type LocaleName } from '../../../format/locale.js';
import { formatTokens } from '../../../format/simple-date-format.js';
import { DAY, dayNumber, toWallClock, zoneId, type TimeZoneName } from '../../../format/time-zone.js';
import buttonStyles from '../input-element/field-buttons.css.js';
import { InputElement } from '../input-element/input-element.js';
import { dateProperty, isIsoProperty, isoProperties, noteIso, readIso } from './date-values.js';

const WIDE_LETTER = /[\u3000-\ud7af]/g;

/** The base of the inputs for dates and times. */
export class DateInputElement extends withProperties(InputElement, {
  value: dateProperty(),
  ...isoProperties(),
  /** A pattern of Java's `SimpleDateFormat`, or `short`, `medium`, `long` or `full`. */
  format: prop.text(),
  locale: prop.any<LocaleName | null>(null),
  /** Such as `Europe/Berlin` or `GMT+8`; by default, the browser's. */
  timeZone: prop.any<TimeZoneName | null>(null),
  buttonVisible: prop.flag(true),
}) {
  static override styles = [buttonStyles];
  /** The first of the hundred years that a year typed with two digits stands for. */
  static twoDigitYearStart = 1929;

  #compiled: { key: string; tokens: DateToken[] } | undefined;

  /** The pattern in use, with a style such as `medium` spelled out. */
  get realFormat(): string {
    return resolveDatePattern(this.format || 'medium', this.language, this.subject);
  }

  /** @internal */
  wallClockOf(date: Date): Date {
    return toWallClock(date, this.zone);
  }

  /** @internal */
  override readProperty(name: string, initial: unknown): unknown {
    return isIsoProperty(name) ? readIso(this, name, this.zone) : super.readProperty(name, initial);
  }

  /** @internal Bindings load through these views, so they are not checked. */
  override writeProperty(name: string, value: unknown, initial: unknown): void {
    if (isIsoProperty(name)) this.rawValue = noteIso(this, name, value, this.zone);
    else super.writeProperty(name, value, initial);
  }

  /** @internal */
  protected override get cutsAtMaxlength(): boolean {
    return false;
  }

  protected get subject(): 'date' | 'time' {
    return 'time';
  }

  protected get language(): string {
    return languageTag(this.locale);
  }

  protected get zone(): string {
    return zoneId(this.timeZone);
  }

  protected get tokens(): DateToken[] {
    const key = `${this.language} ${this.format}`;
    if (this.#compiled?.key !== key) this.#compiled = { key, tokens: tokenizeDatePattern(this.realFormat) };
    return this.#compiled.tokens;
  }

  /** The wall clock that supplies what the format leaves out: a date's time, or a time's date. */
  protected get base(): Date {
    const value = this.rawValue as Date | null;
    return value ? this.wallClockOf(value) : new Date(dayNumber(this.wallClockOf(new Date())) * DAY);
  }

  protected override formatValue(value: unknown): string {
    return value ? formatTokens(value as Date, this.tokens, this.language, this.zone).join('') : '';
  }

  protected override parseText(text: string): unknown {
    if (!text.trim()) return null;
    // The text may hold less than the value does, such as no century or no seconds.
    const date = text === this.rawText ? this.rawValue : this.readText(text);
    if (!date) throw new WrongValueException(this, inputMessage(this.subject, this.formatValue(new Date())));
    return date;
  }

  protected readText(text: string, lenient = false): Date | null {
    const { language: locale, zone, base } = this;
    const { twoDigitYearStart } = DateInputElement;
    return readDate(text, this.tokens, { locale, zone, base, lenient, twoDigitYearStart, typed: true });
  }

  /** Wide enough for a long month and a late hour. */
  protected override get defaultCols(): number {
    const sample = this.formatValue(new Date(2020, 8, 23, 22));
    return sample.length + (sample.match(WIDE_LETTER)?.length ?? 0);
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    // A browser reckons `size` in letters, which are wider than a date's digits and signs.
    this.control!.style.width = this.cols > 0 ? '' : `calc(${this.defaultCols + 1}ch + 2 * var(--z-space))`;
  }
}
