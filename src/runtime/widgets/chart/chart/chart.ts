import { fire } from '../../../core/execution.js';
import { MouseEvent } from '../../../core/mouse.js';
import { prop, withProperties } from '../../../core/property.js';
import type { ChartModel } from '../../../model/chart/chart-model.js';
import { idOf } from '../../base/element-id.js';
import { LibraryElement, messageOf, type View } from '../../base/library-element.js';
import { Area } from '../../essential/imagemap/imagemap.js';
import { chartOption } from '../options/chart-option.js';
import styles from './chart.css.js';

type Facts = Record<string, unknown>;

/** Adjusts the area that stands for a clicked datum, before `onClick` is fired. */
export interface ChartAreaListener {
  onRender(area: Area, data: unknown): void;
}

/** A chart of a model. It follows the model's changes. */
export class Chart extends withProperties(LibraryElement, {
  type: prop.choice(
    'pie',
    'ring',
    'funnel',
    'bar',
    'column',
    'stacked_bar',
    'stackbar',
    'stackcolumn',
    'combination',
    'waterfall',
    'line',
    'area',
    'stacked_area',
    'step',
    'step_area',
    'time_series',
    'histogram',
    'scatter',
    'polar',
    'bubble',
    'wind',
    'candlestick',
    'highlow',
    'gantt',
    'dial',
    'wafermap',
  ),
  model: prop.any<ChartModel | null>(null),
  title: prop.text(),
  /** The title of the axis of categories, or of x. */
  xAxis: prop.text(),
  /** The title of the axis of values. */
  yAxis: prop.text(),
  orient: prop.choice('vertical', 'horizontal'),
  showLegend: prop.flag(true),
  showTooltiptext: prop.flag(true),
  /** The colour behind the whole chart. */
  paneColor: prop.text(),
  paneAlpha: prop.integer(255),
  /** The colour between the axes. */
  bgColor: prop.text(),
  bgAlpha: prop.integer(255),
  /** The opacity of the data, from 0 to 255. */
  fgAlpha: prop.integer(255),
  /** The finest step of a time axis. */
  period: prop.choice('millisecond', 'second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'),
  dateFormat: prop.text(),
  timeZone: prop.text(),
  /** A CSS font, such as `bold 16px serif`. So are the other fonts. */
  titleFont: prop.text(),
  legendFont: prop.text(),
  xAxisFont: prop.text(),
  xAxisTickFont: prop.text(),
  yAxisFont: prop.text(),
  yAxisTickFont: prop.text(),
  areaListener: prop.any<ChartAreaListener | null>(null),
  /** ECharts options, which are merged over those that the chart makes. */
  options: prop.any<object | null>(null),
  threeD: { ...prop.flag(), noEffect: 'Charts are drawn flat.' },
  engine: { ...prop.any<unknown>(null), noEffect: 'ECharts draws every chart. Use options.' },
}) {
  static override tag = 'chart';
  static override packages = ['echarts'];
  static override styles = [styles];
  static readonly PIE = 'pie';
  static readonly RING = 'ring';
  static readonly FUNNEL = 'funnel';
  static readonly BAR = 'bar';
  static readonly STACKED_BAR = 'stacked_bar';
  static readonly COMBINATION = 'combination';
  static readonly WATERFALL = 'waterfall';
  static readonly LINE = 'line';
  static readonly AREA = 'area';
  static readonly STACKED_AREA = 'stacked_area';
  static readonly STEP = 'step';
  static readonly STEP_AREA = 'step_area';
  static readonly TIME_SERIES = 'time_series';
  static readonly HISTOGRAM = 'histogram';
  static readonly SCATTER = 'scatter';
  static readonly POLAR = 'polar';
  static readonly BUBBLE = 'bubble';
  static readonly WIND = 'wind';
  static readonly CANDLESTICK = 'candlestick';
  static readonly HIGHLOW = 'highlow';
  static readonly GANTT = 'gantt';
  static readonly DIAL = 'dial';
  static readonly WAFERMAP = 'wafermap';
  static readonly MILLISECOND = 'millisecond';
  static readonly SECOND = 'second';
  static readonly MINUTE = 'minute';
  static readonly HOUR = 'hour';
  static readonly DAY = 'day';
  static readonly WEEK = 'week';
  static readonly MONTH = 'month';
  static readonly QUARTER = 'quarter';
  static readonly YEAR = 'year';

  readonly #follow = (): void => this.redraw();

  constructor() {
    super();
    this.whileAttached(() => {
      this.model?.addChartDataListener(this.#follow);
      return () => this.model?.removeChartDataListener(this.#follow);
    });
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name !== 'model' || !this.page) return;
    (old as ChartModel | null)?.removeChartDataListener(this.#follow);
    this.model?.addChartDataListener(this.#follow);
  }

  /** The areas among its children are not drawn. */
  protected override childrenChanged(): void {}

  /** @internal */
  protected override async openView(stage: HTMLElement): Promise<View> {
    const { init } = await import('../../adapters/echarts.js');
    // A hidden chart starts at any size, and is resized when it shows.
    const size = { width: stage.clientWidth || 500, height: stage.clientHeight || 250 };
    const engine = init(stage, null, { renderer: 'svg', ...size });
    engine.on('click', ({ data, event }) => {
      const { facts } = (data ?? {}) as { facts?: Facts };
      if (facts && this.isListening('onClick')) this.#click(facts, event!.event as globalThis.MouseEvent);
    });
    return {
      update: () => {
        try {
          const option = chartOption(this, getComputedStyle(stage).fontFamily);
          engine.setOption(option, true);
          if (this.options) engine.setOption({ ...this.options });
          this.showStatus(this.options || option.series.some(({ data }) => data.length) ? '' : 'No data');
        } catch (error) {
          this.showStatus(messageOf(error), true);
        }
      },
      resize: () => engine.resize({ width: stage.clientWidth, height: stage.clientHeight }),
      destroy: () => engine.dispose(),
    };
  }

  /** As in ZK, the datum is described by an area among the children. Only the last one clicked is kept. */
  #click(facts: Facts, source: globalThis.MouseEvent): void {
    source.stopPropagation();
    this.children[0]?.detach();
    const area = new Area();
    area.id = `${idOf(this.element!)}-area`;
    area.tooltiptext = Object.values(facts).join(', ');
    for (const [name, value] of Object.entries({ entity: 'DATA', ...facts })) area.setAttribute(name, value);
    this.appendChild(area);
    this.areaListener?.onRender(area, facts);
    fire(Object.assign(new MouseEvent('onClick', this).from(source), { area: area.id, areaComponent: area }));
  }
}

/** A chart, under the name of ZK's Flash charts. */
export class Flashchart extends Chart {
  static override tag = 'flashchart';
}

/** A chart, under the name of ZK's FusionCharts component. */
export class Fusionchart extends Chart {
  static override tag = 'fusionchart';
}
