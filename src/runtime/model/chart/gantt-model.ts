import { SeriesModel } from './series-model.js';

/** A bar of a Gantt chart. `percent` is the part that is done, from 0 to 1. */
export class GanttTask {
  constructor(
    readonly description: string,
    readonly start: Date,
    readonly end: Date,
    readonly percent = 0,
  ) {}
}

/** Tasks in series, such as planned and actual. */
export class GanttModel extends SeriesModel<GanttTask> {
  static readonly GanttTask = GanttTask;

  get allSeries(): unknown[] {
    return this.getSeries();
  }

  getTasks(series: unknown): GanttTask[] {
    return [...this.entriesOf(series)];
  }

  addValue(series: unknown, task: GanttTask): void {
    this.splice(series, -1, 0, task);
  }

  removeValue(series: unknown, task: GanttTask): void {
    this.splice(series, this.entriesOf(series).indexOf(task), 1);
  }
}
