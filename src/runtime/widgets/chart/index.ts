export { Chart, Flashchart, Fusionchart, type ChartAreaListener } from './chart/chart.js';
export { OccurEvent } from './timeline/occur-event.js';
export { Bandinfo, Hotzone, Timeline } from './timeline/timeline.js';
export {
  DefaultTimeGeometry,
  DefaultValueGeometry,
  PlotData,
  PlotDataSource,
  type TimeGeometry,
  type ValueGeometry,
} from './timeplot/plot-data.js';
export { Plotinfo, Timeplot } from './timeplot/timeplot.js';
