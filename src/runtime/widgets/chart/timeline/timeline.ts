import { prop, withProperties } from '../../../core/property.js';
import type { ListModel } from '../../../model/list-model.js';
import { LibraryElement, type View } from '../../base/library-element.js';
import { DataPart } from '../data-part.js';
import type { OccurEvent } from './occur-event.js';
import { openTimelineView } from './timeline-view.js';
import styles from './timeline.css.js';

const toDate = (value: unknown): Date | null => (value ? new Date(value as string) : null);

/** Bands of events along time. Moving one band moves the others. */
export class Timeline extends withProperties(LibraryElement, {
  /** Has no effect: time runs across. */
  orient: prop.choice('horizontal', 'vertical'),
}) {
  static override tag = 'timeline';
  static override packages = ['vis-timeline'];
  static override childTags = ['bandinfo'];
  static override styles = [styles];

  protected override openView(stage: HTMLElement): Promise<View> {
    return openTimelineView(this, stage);
  }
}

/** A band of a timeline. */
export class Bandinfo extends withProperties(DataPart, {
  /** Its share of the timeline's height. */
  width: prop.text('70%'),
  intervalUnit: prop.choice(
    'month',
    'millisecond',
    'second',
    'minute',
    'hour',
    'day',
    'week',
    'year',
    'decade',
    'century',
    'millennium',
  ),
  intervalPixels: prop.integer(100),
  /** The time in the middle. The default is that of the first event. */
  date: prop.any<Date | null>(null, toDate),
  eventSourceUrl: prop.url(),
  model: prop.any<ListModel | Iterable<OccurEvent> | null>(null),
  showEventText: prop.flag(true),
  /** Has no effect: all bands move together. */
  syncWith: prop.text(),
  /** Has no effect: a band does not mark what the others show. */
  highlight: prop.flag(true),
  /** Has no effect: times are shown in the browser's zone. */
  timeZone: prop.any<unknown>(null),
  /** Has no effect: tracks are as high as their text. */
  trackHeight: prop.number(1.5),
  /** Has no effect: tracks are as high as their text. */
  trackGap: prop.number(0.5),
}) {
  static override tag = 'bandinfo';
  static override parentTags = ['timeline'];
  static override childTags = ['hotzone'];
  static override events = ['onOccurEventSelect', 'onBandScroll'];

  /** @internal */
  readonly added = new Set<OccurEvent>();

  addOccurEvent(event: OccurEvent): void {
    this.added.add(event);
    this.redraw();
  }

  removeOccurEvent(event: OccurEvent): void {
    this.added.delete(event);
    this.redraw();
  }

  scrollToCenter(date: Date): void {
    this.date = date;
  }
}

/** A stretch of a band that is marked. */
export class Hotzone extends withProperties(DataPart, {
  start: prop.any<Date | null>(null, toDate),
  end: prop.any<Date | null>(null, toDate),
  /** Has no effect: the stretch is shaded, and the user zooms into it. */
  magnify: prop.integer(7),
  /** Has no effect: the stretch has the band's scale. */
  unit: prop.text(),
  /** Has no effect: the stretch has the band's scale. */
  multiple: prop.integer(1),
}) {
  static override tag = 'hotzone';
  static override parentTags = ['bandinfo'];
  static override childTags = [];
}
