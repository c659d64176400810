import type { GanttModel } from '../../../model/chart/gantt-model.js';
import type { Chart } from '../chart/chart.js';
import { axes, dateWriter, nameOf, type Option, type Plot } from './style.js';

interface BarApi {
  value(dimension: number): number;
  coord(point: number[]): number[];
  size(extent: number[]): number[];
  visual(name: string): string;
}

export function ganttPlot(chart: Chart, model: GanttModel): Plot {
  const keys = model.allSeries;
  const names = [...new Set(keys.flatMap((key) => model.getTasks(key).map((task) => task.description)))];
  const write = dateWriter(chart);
  const series = keys.map((key, position) => ({
    type: 'custom',
    name: nameOf(chart, key),
    encode: { x: [1, 2], y: 0, tooltip: [1, 2] },
    tooltip: { valueFormatter: (times: number[]) => [times].flat().map(write).join(' – ') },
    data: model.getTasks(key).map(({ description, start, end, percent }) => ({
      name: description,
      value: [names.indexOf(description), +start, +end, percent],
      facts: { series: key, task: description, start, end, percent },
    })),
    renderItem(_: unknown, api: BarApi): Option {
      const [x, middle] = api.coord([api.value(1), api.value(0)]);
      const width = Math.max(2, api.coord([api.value(2), api.value(0)])[0] - x);
      const height = (api.size([0, 1])[1] * 0.7) / keys.length;
      const y = middle + height * (position - keys.length / 2);
      const style = { fill: api.visual('color'), opacity: chart.fgAlpha / 255 };
      const done = { x, y: y + height / 3, width: width * api.value(3), height: height / 3 };
      const children = [
        { type: 'rect', shape: { x, y, width, height }, style },
        { type: 'rect', shape: done, style: { fill: '#0006' } },
      ];
      return { type: 'group', children };
    },
  }));
  return { ...axes(chart, { type: 'category', data: names }, { type: 'time' }, true), series };
}
