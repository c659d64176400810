import { DAY, fixedOffset, offsetAt } from '../../format/time-zone.js';
import { type Instant, type LocalDateTime, ZoneOffset, ZoneOffsetTransition } from '../../vendor/js-joda.js';

/** A zone's offsets as the browser knows them, so that no table of zones is shipped. */
export class BrowserZoneRules {
  constructor(private readonly id: string) {
    offsetAt(0, id);
  }

  #around(local: LocalDateTime): ZoneOffset[] {
    const wall = local.toEpochSecond(ZoneOffset.UTC) * 1000;
    return [wall - DAY, wall + DAY].map((time) => this.offsetOfEpochMilli(time));
  }

  isFixedOffset(): boolean {
    return fixedOffset(this.id) !== undefined;
  }

  offsetOfEpochMilli(time: number): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(offsetAt(time, this.id) / 1000);
  }

  offsetOfInstant(instant: Instant): ZoneOffset {
    return this.offsetOfEpochMilli(instant.toEpochMilli());
  }

  offsetOfLocalDateTime(local: LocalDateTime): ZoneOffset {
    return this.validOffsets(local)[0] ?? this.#around(local)[0];
  }

  offset(at: Instant | LocalDateTime): ZoneOffset {
    return 'toEpochMilli' in at ? this.offsetOfInstant(at) : this.offsetOfLocalDateTime(at);
  }

  isValidOffset(local: LocalDateTime, offset: ZoneOffset): boolean {
    return this.offsetOfInstant(local.toInstant(offset)).equals(offset);
  }

  /** None in an hour that clocks skip, and two in one that they repeat. */
  validOffsets(local: LocalDateTime): ZoneOffset[] {
    const [before, after] = this.#around(local);
    return (before.equals(after) ? [before] : [before, after]).filter((offset) =>
      this.isValidOffset(local, offset),
    );
  }

  transition(local: LocalDateTime): ZoneOffsetTransition | null {
    const [before, after] = this.#around(local);
    return this.validOffsets(local).length === 1
      ? null
      : ZoneOffsetTransition.of(local.withNano(0), before, after);
  }
}
