import type {
  DataItem,
  TimelineOptions,
  TimelineTimeAxisScaleType,
  Timeline as Engine,
} from 'vis-timeline/standalone';
import { h } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { messageOf, type View } from '../../base/library-element.js';
import { elementsOf } from '../data-part.js';
import { fetchEvents, once, type OccurEvent } from './occur-event.js';
import type { Bandinfo, Hotzone, Timeline } from './timeline.js';

const DAY = 86_400_000;
const YEAR = 365.25 * DAY;
const UNITS = {
  millisecond: 1,
  second: 1000,
  minute: 60_000,
  hour: 3_600_000,
  day: DAY,
  week: 7 * DAY,
  month: YEAR / 12,
  year: YEAR,
  decade: 10 * YEAR,
  century: 100 * YEAR,
  millennium: 1000 * YEAR,
};

interface Band {
  readonly element: HTMLElement;
  readonly engine: Engine;
  events: OccurEvent[];
  /** What its window was last set from. */
  placed?: string;
  selected?: OccurEvent;
}

/** How much of a band's width an arrow key scrolls. */
const KEY_SHARE = 0.2;
const LEAST_TICK = 40;

/** The height in pixels from which a band has room for a second row of dates. */
const ROOMY = 110;

/** A band has a tick at each of its intervals, unless those are too close to label. */
function axisOf({ intervalUnit: unit, intervalPixels }: Bandinfo): TimelineOptions['timeAxis'] {
  const step = Math.ceil(LEAST_TICK / intervalPixels);
  return UNITS[unit] > YEAR
    ? { scale: 'year', step: (step * UNITS[unit]) / YEAR }
    : { scale: unit as TimelineTimeAxisScaleType, step };
}

function spanOf({ engine }: Band): number {
  const { start, end } = engine.getWindow();
  return +end - +start;
}

function reportScroll(info: Bandinfo, min: Date, max: Date): void {
  fire(Object.assign(new Event('onBandScroll', info), { min, max, center: new Date((+min + +max) / 2) }));
}

function itemsOf(info: Bandinfo, events: OccurEvent[]): DataItem[] {
  const zones = (info.children as Hotzone[]).filter(({ start, end }) => start && end);
  return [
    ...events.map(({ start, end, text, description, color }, id): DataItem => {
      const content = Object.assign(h('span', '', info.showEventText ? text : ''), {
        title: description || text,
      });
      content.style.color = color;
      return { id, start, content: content as never, ...(end && end > start ? { end } : { type: 'point' }) };
    }),
    ...zones.map(({ start, end }, index): DataItem => ({
      id: `zone-${index}`,
      type: 'background',
      content: '',
      start: start!,
      end: end!,
    })),
  ];
}

export async function openTimelineView(owner: Timeline, stage: HTMLElement): Promise<View> {
  const library = await import('../../adapters/vis-timeline.js');
  const bands = new Map<Bandinfo, Band>();
  const load = once(fetchEvents);

  const centre = ({ engine }: Band, middle: number, span: number): void =>
    engine.setWindow(middle - span / 2, middle + span / 2, { animation: false });
  const open = (info: Bandinfo): Band => {
    const element = stage.appendChild(h('div', 'z-bandinfo'));
    const engine = new library.Timeline(element, [], {
      height: '100%',
      showCurrentTime: false,
      format: { minorLabels: { week: 'MMM D' } },
      start: 0,
      end: DAY,
      zoomKey: 'ctrlKey',
      margin: { axis: 4, item: 4 },
    });
    const band: Band = { element, engine, events: [] };
    const select = (occurEvent: OccurEvent | undefined): void => {
      if (!occurEvent) return;
      band.selected = occurEvent;
      fire(Object.assign(new Event('onOccurEventSelect', info, occurEvent), { occurEvent }));
    };
    const scrollTo = (middle: number): void => {
      for (const each of bands.values()) centre(each, middle, spanOf(each));
      const { start, end } = engine.getWindow();
      reportScroll(info, start, end);
    };
    Object.assign(element, { tabIndex: 0, role: 'group', ariaLabel: 'Timeline' });
    // Left and Right scroll, and Up and Down go from event to event.
    element.onkeydown = (event) => {
      if (!event.key.startsWith('Arrow') || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      const step = /Right|Down/.test(event.key) ? 1 : -1;
      if (/Left|Right/.test(event.key))
        return scrollTo(+engine.getWindow().start + spanOf(band) * (0.5 + step * KEY_SHARE));
      const inOrder = band.events.toSorted((a, b) => +a.start - +b.start);
      const next = inOrder[Math.max(0, inOrder.indexOf(band.selected!) + step)];
      if (!next) return;
      engine.setSelection([band.events.indexOf(next)]);
      element.ariaLabel = `Timeline: ${next.text}`;
      scrollTo(+next.start);
      select(next);
    };
    engine.on('select', ({ items }: { items: number[] }) => select(band.events[items[0]]));
    engine.on('rangechange', ({ start, end, byUser }: { start: Date; end: Date; byUser: boolean }) => {
      for (const other of byUser ? bands.values() : [])
        if (other !== band) centre(other, (+start + +end) / 2, spanOf(other));
    });
    engine.on('rangechanged', ({ start, end, byUser }: { start: Date; end: Date; byUser: boolean }) => {
      if (byUser) reportScroll(info, start, end);
      // The library stays invisible until it is drawn after its first range is set.
      else engine.redraw();
    });
    bands.set(info, band);
    return band;
  };
  const close = (keep: readonly Bandinfo[]): void => {
    for (const [info, { engine, element }] of bands) {
      if (keep.includes(info)) continue;
      engine.destroy();
      element.remove();
      bands.delete(info);
    }
  };
  const place = (): void => {
    const first = [...bands].flatMap(([info, { events }]) => info.date ?? events[0]?.start ?? [])[0];
    for (const [info, band] of bands) {
      const middle = info.date ?? first;
      const key = [middle?.getTime(), info.intervalUnit, info.intervalPixels, stage.clientWidth].join();
      if (key !== band.placed)
        centre(
          band,
          +(middle ?? new Date()),
          (UNITS[info.intervalUnit] * (stage.clientWidth || 600)) / info.intervalPixels,
        );
      band.placed = key;
      band.engine.redraw();
    }
  };
  const update = async (): Promise<void> => {
    const infos = [...owner.children] as Bandinfo[];
    const loaded = await Promise.all(
      infos.map(async (info) => (info.eventSourceUrl ? load(info.eventSourceUrl) : [])),
    );
    if (!owner.element?.contains(stage)) return;
    close(infos);
    infos.forEach((info, index) => {
      const band = bands.get(info) ?? open(info);
      band.events = [...loaded[index], ...elementsOf(info.model), ...info.added];
      band.element.style.flexGrow = `${parseFloat(info.width) || 1}`;
    });
    infos.forEach((info) => {
      const band = bands.get(info)!;
      band.engine.setOptions({ timeAxis: axisOf(info), showMajorLabels: band.element.clientHeight >= ROOMY });
      band.engine.setItems(itemsOf(info, band.events));
    });
    owner.showStatus([...bands.values()].some(({ events }) => events.length) ? '' : 'No events');
    place();
  };
  return {
    update: () => update().catch((error: unknown) => owner.showStatus(messageOf(error), true)),
    resize: place,
    destroy: () => close([]),
  };
}
