import type { SimpleHiLoModel } from '../../../model/chart/hi-lo-model.js';
import type { WaferMapModel } from '../../../model/chart/wafer-map-model.js';
import type { XYModel, XYZModel } from '../../../model/chart/xy-model.js';
import type { Chart } from '../chart/chart.js';
import {
  axes,
  dateWriter,
  LINE,
  marks,
  MUTED,
  nameOf,
  PALETTE,
  toValue,
  type Option,
  type Plot,
} from './style.js';

interface Point {
  value: (number | null)[];
  facts: Option;
}

function pointsOf(model: XYModel | XYZModel, series: unknown): Point[] {
  const points = Array.from({ length: model.getDataCount(series) }, (_, index) => {
    const x = model.getX(series, index);
    const y = model.getY(series, index);
    const z = 'getZ' in model ? model.getZ(series, index) : null;
    return { value: [x, y, z].map(toValue), facts: { series, x, y, ...(z !== null && { z }) } };
  });
  return model.autoSort ? points.sort((a, b) => a.value[0]! - b.value[0]!) : points;
}

export function pointPlot(chart: Chart, model: XYModel | XYZModel): Plot {
  const { type } = chart;
  const isTurned = chart.orient === 'horizontal';
  const all = [...model.getSeries()].map((key) => ({
    name: nameOf(chart, key),
    points: pointsOf(model, key),
  }));
  const largest = all
    .flatMap(({ points }) => points)
    .reduce((most, { value }) => Math.max(most, value[2] ?? 0), 0);
  const shape = ({ value: [x, y, z], facts }: Point): Option => {
    if (type === 'polar') return { value: [y, x], facts };
    // A wind's y is its direction, on a clock face, and z is its force.
    const height = type === 'wind' ? z : y;
    const point = { value: isTurned ? [height, x] : [x, height], facts };
    if (type === 'wind')
      return { ...point, symbol: 'arrow', symbolSize: [9, 20], symbolRotate: -30 * (y ?? 0) };
    return type === 'bubble' ? { ...point, symbolSize: 48 * Math.sqrt((z ?? 0) / (largest || 1)) } : point;
  };
  const series = all.map(({ name, points }) => ({
    ...marks(chart),
    name,
    coordinateSystem: type === 'polar' ? 'polar' : 'cartesian2d',
    encode: type === 'polar' ? undefined : { x: 0, y: 1 },
    data: points.map(shape),
  }));
  if (type !== 'polar') {
    // As in ZK, steps over milliseconds since 1970 are steps over time.
    const isTime =
      /time_series|wind/.test(type) || (type === 'step' && (all[0]?.points[0]?.value[0] ?? 0) > 1e11);
    const boundaryGap = /bubble|wind|histogram|bar/.test(type) ? ['10%', '10%'] : undefined;
    return { ...axes(chart, { type: isTime ? 'time' : 'value', scale: true, boundaryGap }), series };
  }
  const lines = { lineStyle: { color: LINE } };
  const look = { axisLabel: { color: MUTED }, axisLine: lines, splitLine: lines };
  const angleAxis = { ...look, type: 'value', min: 0, max: 360, interval: 45 };
  return { polar: { radius: '55%' }, angleAxis, radiusAxis: { ...look, splitNumber: 2 }, series };
}

export function pricePlot(chart: Chart, model: SimpleHiLoModel): Plot {
  const quotes = Array.from({ length: model.dataCount }, (_, index) => ({
    date: model.getDate(index),
    open: model.getOpen(index),
    close: model.getClose(index),
    low: model.getLow(index),
    high: model.getHigh(index),
    volume: model.getVolume(index),
  }));
  const data = quotes.map((quote) => ({
    value: [quote.open, quote.close, quote.low, quote.high].map(toValue),
    facts: { series: model.series, ...quote },
  }));
  const isWithinDays = new Set(quotes.map(({ date }) => date.toDateString())).size < quotes.length;
  const dates = quotes
    .map(({ date }) => date)
    .map(dateWriter(chart, chart.dateFormat || (isWithinDays ? 'MMM d HH:mm' : undefined)));
  const barMaxWidth = chart.type === 'highlow' ? 3 : 24;
  const [rise, fall] = [PALETTE[2], PALETTE[3]];
  const itemStyle = {
    opacity: chart.fgAlpha / 255,
    color: rise,
    borderColor: rise,
    color0: fall,
    borderColor0: fall,
  };
  return {
    ...axes(chart, { type: 'category', data: dates }, { type: 'value', scale: true }),
    series: [{ type: 'candlestick', name: nameOf(chart, model.series), barMaxWidth, itemStyle, data }],
  };
}

interface CellApi {
  value(dimension: number): number;
  coord(point: number[]): number[];
  size(extent: number[]): number[];
  visual(name: string): string;
}

export function waferPlot(chart: Chart, model: WaferMapModel): Plot {
  const { chips, xsize, ysize } = model;
  const isOnWafer = (x: number, y: number): boolean =>
    Math.hypot((2 * x + 1) / xsize - 1, (2 * y + 1) / ysize - 1) <= 1;
  const renderItem = (_: unknown, api: CellApi): Option => {
    const [x, y] = api.coord([api.value(0), api.value(1) + 1]);
    const [width, height] = api.size([1, 1]);
    const style = { fill: api.visual('color'), opacity: chart.fgAlpha / 255 };
    return { type: 'rect', shape: { x, y, width: width - 1, height: height - 1 }, style };
  };
  const values = [...new Set(chips.map((chip) => chip[2]))].sort((a, b) => a - b);
  const series = values.map((value) => ({
    type: 'custom',
    name: `${value}`,
    renderItem,
    data: chips
      .filter(([x, y, own]) => own === value && isOnWafer(x, y))
      .map(([x, y]) => ({ value: [x, y], facts: { x, y, value } })),
  }));
  return {
    ...axes(chart, { show: false, min: 0, max: xsize }, { show: false, min: 0, max: ysize }, false),
    series,
  };
}
