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
  orient: { ...prop.choice('horizontal', 'vertical'), noEffect: 'Time runs across.' },
}) {
  static override tag = 'timeline';
  static override packages = ['vis-timeline'];
  static override childTags = ['bandinfo'];
  static override styles = [styles];

  /** @internal */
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
  syncWith: { ...prop.text(), noEffect: 'All bands move together.' },
  highlight: { ...prop.flag(true), noEffect: 'A band does not mark what the others show.' },
  timeZone: { ...prop.any<unknown>(null), noEffect: "Times are shown in the browser's zone." },
  trackHeight: { ...prop.number(1.5), noEffect: 'Tracks are as high as their text.' },
  trackGap: { ...prop.number(0.5), noEffect: 'Tracks are as high as their text.' },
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
  magnify: { ...prop.integer(7), noEffect: 'The stretch is shaded, and the user zooms into it.' },
  unit: { ...prop.text(), noEffect: "The stretch has the band's scale." },
  multiple: { ...prop.integer(1), noEffect: "The stretch has the band's scale." },
}) {
  static override tag = 'hotzone';
  static override parentTags = ['bandinfo'];
  static override childTags = [];
}
