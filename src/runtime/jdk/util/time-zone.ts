import type { StoredForm } from '../../core/stored-form.js';
import { zoneName } from '../../format/date-symbols.js';
import { languageTag } from '../../format/locale.js';
import { offsetAt, zoneId } from '../../format/time-zone.js';
import type { int, long } from '../language/types.js';

export class TimeZone {
  private constructor(readonly id: string) {}

  /** As in Java, a name that means nothing gives GMT. */
  static getTimeZone(name: unknown): TimeZone {
    try {
      offsetAt(0, String(name));
      return new TimeZone(String(name));
    } catch {
      return new TimeZone('GMT');
    }
  }

  static getDefault(): TimeZone {
    return new TimeZone(zoneId(null) || new Intl.DateTimeFormat().resolvedOptions().timeZone);
  }

  static getAvailableIDs(): string[] {
    return Intl.supportedValuesOf('timeZone');
  }

  get rawOffset(): int {
    const year = new Date().getFullYear();
    return Math.min(this.getOffset(Date.UTC(year, 0)), this.getOffset(Date.UTC(year, 6)));
  }

  get displayName(): string {
    const winter = [0, 6]
      .map((month) => Date.UTC(new Date().getFullYear(), month))
      .find((time) => this.getOffset(time) === this.rawOffset);
    return zoneName(winter!, this.id, true, languageTag());
  }

  getOffset(time: long): int {
    return offsetAt(time, this.id);
  }

  equals(other: unknown): boolean {
    return other instanceof TimeZone && other.id === this.id;
  }

  toString(): string {
    return this.id;
  }

  /** @internal */
  $stored(): StoredForm {
    return { kind: 'java.TimeZone', value: this.id, content: { ...this } };
  }
}
