import type { ChartModel } from '../../../model/chart/chart-model.js';
import type { Chart } from '../chart/chart.js';
import { categoryPlot, piePlot, waterfallPlot } from './category-plots.js';
import { dialPlot } from './dial-plot.js';
import { ganttPlot } from './gantt-plot.js';
import { pointPlot, pricePlot, waferPlot } from './point-plots.js';
import { LINE, MUTED, PALETTE, TEXT, textStyle, withAlpha, type Option, type Plot } from './style.js';

/** The types that a model can be drawn as, the model's name, the members that tell it, and how it is drawn. */
const PLOTS: [string, string, string[], (chart: Chart, model: never) => Plot][] = [
  ['pie ring funnel', 'PieModel', ['getCategory', '!getSeries'], piePlot],
  ['waterfall', 'CategoryModel', ['getCategory', 'getSeries'], waterfallPlot],
  [
    'bar column stacked_bar stackbar stackcolumn line area stacked_area combination',
    'CategoryModel',
    ['getCategory', 'getSeries'],
    categoryPlot,
  ],
  [
    'bar line area stacked_area histogram polar scatter step step_area time_series',
    'XYModel',
    ['getX'],
    pointPlot,
  ],
  ['bubble wind', 'XYZModel', ['getZ'], pointPlot],
  ['candlestick highlow', 'HiLoModel', ['getHigh'], pricePlot],
  ['gantt', 'GanttModel', ['getTasks'], ganttPlot],
  ['dial', 'DialModel', ['getScale'], dialPlot],
  ['wafermap', 'WaferMapModel', ['chips'], waferPlot],
];

function plotOf(chart: Chart, model: ChartModel): Plot {
  const candidates = PLOTS.filter(([types]) => types.split(' ').includes(chart.type));
  const fits = (member: string): boolean =>
    member[0] === '!' ? !(member.slice(1) in model) : member in model;
  const found = candidates.find(([, , members]) => members.every(fits));
  if (found) return found[3](chart, model as never);
  if (!candidates.length) throw new Error(`There is no chart of the type "${chart.type}".`);
  throw new Error(
    `A chart of the type "${chart.type}" needs a ${candidates.map(([, name]) => name).join(' or ')}.`,
  );
}

/** The look that all charts share. */
export function baseOption(fontFamily: string): Option & { tooltip: Option } {
  return {
    color: PALETTE,
    animation: false,
    aria: { enabled: true },
    textStyle: { fontFamily },
    tooltip: {
      confine: true,
      backgroundColor: 'var(--z-surface)',
      borderColor: LINE,
      textStyle: { color: TEXT },
    },
  };
}

/** All that ECharts needs to draw a chart. It throws if the model does not suit the type. */
export function chartOption(chart: Chart, fontFamily: string): Plot {
  const base = baseOption(fontFamily);
  return {
    ...base,
    backgroundColor: chart.paneColor ? withAlpha(chart.paneColor, chart.paneAlpha) : 'transparent',
    title: {
      text: chart.title,
      left: 'center',
      top: 8,
      textStyle: { fontSize: 15, fontWeight: 600, ...textStyle(chart.titleFont, TEXT) },
    },
    legend: {
      show: chart.showLegend,
      type: 'scroll',
      bottom: 4,
      itemWidth: 14,
      itemHeight: 10,
      textStyle: textStyle(chart.legendFont, TEXT),
      pageTextStyle: { color: MUTED },
    },
    tooltip: { ...base.tooltip, show: chart.showTooltiptext },
    ...(chart.model ? plotOf(chart, chart.model) : { series: [] }),
  };
}
