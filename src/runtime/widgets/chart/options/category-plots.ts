import type { CategoryModel } from '../../../model/chart/category-model.js';
import type { PieModel } from '../../../model/chart/pie-model.js';
import type { Chart } from '../chart/chart.js';
import { axes, marks, nameOf, PALETTE, TEXT, toValue, type Plot } from './style.js';

export function piePlot(chart: Chart, model: PieModel): Plot {
  const data = [...model.categories].map((category) => {
    const value = model.getValue(category);
    return { name: nameOf(chart, category), value: toValue(value), facts: { category, value } };
  });
  const shape =
    chart.type === 'funnel'
      ? { type: 'funnel', left: '15%', right: '25%' }
      : { type: 'pie', radius: [chart.type === 'ring' ? '40%' : 0, '68%'] };
  const itemStyle = { opacity: chart.fgAlpha / 255, borderColor: 'var(--z-surface)', borderWidth: 1 };
  const bounds = { top: chart.title ? 40 : 8, bottom: chart.showLegend ? 32 : 8 };
  return { series: [{ ...shape, ...bounds, data, itemStyle, label: { color: TEXT, opacity: 1 } }] };
}

export function categoryPlot(chart: Chart, model: CategoryModel): Plot {
  const categories = [...model.categories];
  const series = [...model.getSeries()].map((key, index) => ({
    ...marks(chart),
    ...(chart.type === 'combination' && index > 0 && { type: 'line' }),
    name: nameOf(chart, key),
    data: categories.map((category) => {
      const value = model.getValue(key, category);
      return { value: toValue(value), facts: { series: key, category, value } };
    }),
  }));
  const names = categories.map((category) => nameOf(chart, category));
  return { ...axes(chart, { type: 'category', data: names }), series };
}

/** Each bar starts where the one before it ended, and the last is the total. */
export function waterfallPlot(chart: Chart, model: CategoryModel): Plot {
  const categories = [...model.categories];
  const series = [...model.getSeries()].flatMap((key, position) => {
    let level = 0;
    const steps = categories.map((category, index) => {
      const value = model.getValue(key, category);
      const start = index === categories.length - 1 ? 0 : level;
      level = start + Number(value ?? 0);
      const color = level < start ? PALETTE[3] : undefined;
      const itemStyle = { color, opacity: chart.fgAlpha / 255 };
      const bar = { value: Math.abs(level - start), itemStyle, facts: { series: key, category, value } };
      return { base: Math.min(start, level), bar };
    });
    const stack = { type: 'bar', stack: `${position}`, stackStrategy: 'all' };
    return [
      { ...stack, silent: true, color: 'transparent', data: steps.map(({ base }) => base) },
      { ...stack, name: nameOf(chart, key), data: steps.map(({ bar }) => bar) },
    ];
  });
  const names = categories.map((category) => nameOf(chart, category));
  return { ...axes(chart, { type: 'category', data: names }), series };
}
