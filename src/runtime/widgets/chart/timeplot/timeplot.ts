import { prop, withProperties } from '../../../core/property.js';
import type { ListModel } from '../../../model/list-model.js';
import { LibraryElement, messageOf, type View } from '../../base/library-element.js';
import { DataPart, elementsOf } from '../data-part.js';
import { baseOption } from '../options/chart-option.js';
import { LINE, MUTED, type Option } from '../options/style.js';
import { fetchEvents, fetchText, once, type OccurEvent } from '../timeline/occur-event.js';
import {
  parsePlotData,
  type PlotData,
  type PlotDataSource,
  type TimeGeometry,
  type ValueGeometry,
} from './plot-data.js';
import styles from './timeplot.css.js';

/** A line of a time plot, and events to mark on it. */
export class Plotinfo extends withProperties(DataPart, {
  plotDataSource: prop.any<PlotDataSource | null>(null),
  dataModel: prop.any<ListModel | Iterable<PlotData> | null>(null),
  eventSourceUri: prop.url(),
  eventModel: prop.any<ListModel | Iterable<OccurEvent> | null>(null),
  lineColor: prop.text(),
  lineWidth: prop.number(2),
  fillColor: prop.text(),
  dotColor: prop.text(),
  dotRadius: prop.number(2),
  /** Whether the value under the pointer is shown. */
  showValues: prop.flag(),
  /** The lines of a plot share their axes: the first geometry counts. */
  valueGeometry: prop.any<ValueGeometry | null>(null),
  timeGeometry: prop.any<TimeGeometry | null>(null),
}) {
  static override tag = 'plotinfo';
  static override parentTags = ['timeplot'];
  static override childTags = [];
}

function axisOf(type: string, geometry: Partial<ValueGeometry> | null | undefined): Option {
  return {
    type,
    min: geometry?.min,
    max: geometry?.max,
    position: geometry?.axisLabelsPlacement || undefined,
    axisLabel: { color: MUTED, hideOverlap: true },
    splitLine: {
      show: type === 'value' || !!geometry?.gridColor,
      lineStyle: { color: geometry?.gridColor || LINE },
    },
  };
}

function lineOf(plot: Plotinfo, points: PlotData[], events: OccurEvent[]): Option & { data: unknown[] } {
  return {
    type: 'line',
    data: points.map(({ time, value }) => [+time, value]),
    showSymbol: !!plot.dotColor,
    symbol: 'circle',
    symbolSize: plot.dotRadius * 2,
    itemStyle: { color: plot.dotColor || undefined },
    lineStyle: { color: plot.lineColor || undefined, width: plot.lineWidth },
    areaStyle: plot.fillColor ? { color: plot.fillColor } : undefined,
    tooltip: { show: plot.showValues },
    markLine: {
      symbol: 'none',
      lineStyle: { color: MUTED },
      label: { formatter: '{b}', position: 'insideEndTop', color: MUTED },
      data: events.map(({ start, text }) => ({ xAxis: +start, name: text })),
    },
  };
}

/** Values over time, with events marked on them. */
export class Timeplot extends LibraryElement {
  static override tag = 'timeplot';
  static override packages = ['echarts'];
  static override childTags = ['plotinfo'];
  static override styles = [styles];

  /** @internal */
  protected override async openView(stage: HTMLElement): Promise<View> {
    const { init } = await import('../../adapters/echarts.js');
    const engine = init(stage, null, {
      renderer: 'svg',
      width: stage.clientWidth || 500,
      height: stage.clientHeight || 250,
    });
    const loadText = once(fetchText);
    const loadEvents = once(fetchEvents);
    const read = async (plot: Plotinfo): Promise<ReturnType<typeof lineOf>> => {
      const source = plot.plotDataSource;
      const points = source ? parsePlotData(await loadText(source.dataSourceUri), source) : [];
      const events = plot.eventSourceUri ? await loadEvents(plot.eventSourceUri) : [];
      return lineOf(
        plot,
        [...points, ...elementsOf(plot.dataModel)],
        [...events, ...elementsOf(plot.eventModel)],
      );
    };
    let round = 0;
    const update = async (): Promise<void> => {
      const own = ++round;
      const plots = this.children as Plotinfo[];
      const series = await Promise.all(plots.map(read));
      if (own !== round || engine.isDisposed()) return;
      const base = baseOption(getComputedStyle(stage).fontFamily);
      const option = {
        ...base,
        tooltip: { ...base.tooltip, trigger: 'axis' },
        grid: { top: 16, right: 16, bottom: 8, left: 8, outerBoundsMode: 'same' },
        xAxis: axisOf('time', plots.find((plot) => plot.timeGeometry)?.timeGeometry),
        yAxis: axisOf('value', plots.find((plot) => plot.valueGeometry)?.valueGeometry),
        series,
      };
      engine.setOption(option, true);
      this.showStatus(series.some(({ data }) => data.length) ? '' : 'No data');
    };
    return {
      update: () => update().catch((error: unknown) => this.showStatus(messageOf(error), true)),
      resize: () => engine.resize({ width: stage.clientWidth, height: stage.clientHeight }),
      destroy: () => engine.dispose(),
    };
  }
}
