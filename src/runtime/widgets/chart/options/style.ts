import { SimpleDateFormat } from '../../../format/simple-date-format.js';
import type { Chart } from '../chart/chart.js';

/** A part of ECharts's option. */
export type Option = Record<string, unknown>;

/** What a kind of chart adds to the option. Each datum has the `facts` that a click on it reports. */
export interface Plot extends Option {
  series: (Option & { data: readonly unknown[] })[];
}

// Charts are SVG, so they take the theme's variables as they are, and follow a change of theme.
export const TEXT = 'var(--z-text)';
export const MUTED = 'var(--z-text-muted)';
export const LINE = 'var(--z-border)';
export const PALETTE = [
  '#3b76e1',
  '#e8833a',
  '#2ca87f',
  '#d6536d',
  '#8b6bd6',
  '#d4a72c',
  '#2fa6c4',
  '#8a94a6',
];

export const toValue = (value: unknown): number | null => (value == null ? null : Number(value));

/** A CSS `font`, as ECharts takes it. */
export function textStyle(font: string, color: string): Option {
  const { style } = document.createElement('span');
  style.font = font;
  if (!style.fontSize) return { color };
  const { fontFamily, fontWeight, fontStyle } = style;
  const size = parseFloat(style.fontSize) * (style.fontSize.endsWith('pt') ? 4 / 3 : 1);
  return { color, fontFamily, fontWeight, fontStyle, fontSize: size };
}

/** A colour with an alpha from 0 to 255. */
export function withAlpha(color: string, alpha: number): string {
  return alpha < 255 ? `color-mix(in srgb, ${color} ${(alpha / 2.55).toFixed(1)}%, transparent)` : color;
}

const DAY = 86_400_000;

/** For each period, its shortest length and how its dates are written. */
const PERIODS: Record<Chart['period'], [number, string]> = {
  millisecond: [1, ''],
  second: [1000, 'HH:mm:ss'],
  minute: [60_000, 'HH:mm'],
  hour: [3_600_000, 'MMM d HH:mm'],
  day: [DAY, 'MMM d'],
  week: [7 * DAY, 'MMM d'],
  month: [28 * DAY, 'MMM yyyy'],
  quarter: [89 * DAY, 'MMM yyyy'],
  year: [365 * DAY, 'yyyy'],
};

export function dateWriter(
  chart: Chart,
  pattern = chart.dateFormat || PERIODS[chart.period][1] || 'MMM d, yyyy',
): (time: number | Date) => string {
  const format = new SimpleDateFormat(pattern);
  if (chart.timeZone) format.timeZone = chart.timeZone;
  return (time) => format.format(new Date(time));
}

export function nameOf(chart: Chart, key: unknown): string {
  return key instanceof Date ? dateWriter(chart)(key) : String(key);
}

function axis(chart: Chart, name: 'xAxis' | 'yAxis', own: Option): Option {
  const axisLabel: Option = { ...textStyle(chart[`${name}TickFont`], MUTED), hideOverlap: true };
  const [minInterval, pattern] = PERIODS[chart.period];
  if (own.type === 'time' && (chart.dateFormat || pattern || chart.timeZone))
    axisLabel.formatter = dateWriter(chart, chart.dateFormat || pattern || 'MMM d HH:mm');
  return {
    name: chart[name],
    nameLocation: 'middle',
    nameGap: 28,
    nameTextStyle: textStyle(chart[`${name}Font`], TEXT),
    axisLabel,
    axisLine: { lineStyle: { color: LINE } },
    splitLine: { lineStyle: { color: LINE } },
    ...(own.type === 'time' && { minInterval }),
    ...own,
  };
}

/** The plot area with its two axes. When it is turned, the domain runs down the side. */
export function axes(
  chart: Chart,
  domain: Option,
  range: Option = { type: 'value' },
  isTurned = chart.orient === 'horizontal',
): Option {
  const first = axis(chart, 'xAxis', { inverse: isTurned && domain.type === 'category', ...domain });
  const second = axis(chart, 'yAxis', range);
  return {
    xAxis: isTurned ? second : first,
    yAxis: isTurned ? first : second,
    grid: {
      top: chart.title ? 48 : 16,
      bottom: chart.showLegend ? 36 : 8,
      left: 8,
      right: 20,
      outerBoundsMode: 'same',
      outerBoundsContain: 'all',
      show: !!chart.bgColor,
      borderWidth: 0,
      backgroundColor: withAlpha(chart.bgColor, chart.bgAlpha),
    },
  };
}

/** The marks of the kinds that can be drawn over both categories and numbers. */
export function marks(chart: Chart): Option {
  const { type } = chart;
  const opacity = chart.fgAlpha / 255;
  const stack = type.startsWith('stack') ? 'all' : undefined;
  if (/bar|column|histogram|combination/.test(type)) return { type: 'bar', stack, itemStyle: { opacity } };
  if (/scatter|bubble|wind/.test(type)) return { type: 'scatter', itemStyle: { opacity: opacity * 0.8 } };
  return {
    type: 'line',
    stack,
    step: type.startsWith('step') && 'end',
    lineStyle: { opacity },
    areaStyle: type.endsWith('area') ? { opacity: opacity * 0.5 } : undefined,
  };
}
