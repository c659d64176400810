import type { ChartNumber } from './chart-model.js';
import { SeriesModel } from './series-model.js';

type Value = ChartNumber | null;

class PointModel extends SeriesModel<readonly Value[]> {
  /** Whether points are drawn in the order of x. */
  autoSort = true;

  getX(series: unknown, index: number): Value {
    return this.entriesOf(series)[index]?.[0] ?? null;
  }

  getY(series: unknown, index: number): Value {
    return this.entriesOf(series)[index]?.[1] ?? null;
  }

  removeValue(series: unknown, index: number): void {
    this.splice(series, index, 1);
  }
}

/** Points in series. For a time series, x is a date or its milliseconds. */
export class SimpleXYModel extends PointModel {
  addValue(series: unknown, x: Value, y: Value, index = -1): void {
    this.splice(series, index, 0, [x, y]);
  }

  setValue(series: unknown, x: Value, y: Value, index: number): void {
    this.splice(series, index, 1, [x, y]);
  }
}

/** Points with a third value: the size of a bubble, or the force of a wind. */
export class SimpleXYZModel extends PointModel {
  getZ(series: unknown, index: number): Value {
    return this.entriesOf(series)[index]?.[2] ?? null;
  }

  addValue(series: unknown, x: Value, y: Value, z: Value, index = -1): void {
    this.splice(series, index, 0, [x, y, z]);
  }

  setValue(series: unknown, x: Value, y: Value, z: Value, index: number): void {
    this.splice(series, index, 1, [x, y, z]);
  }
}

export interface XYModel extends SimpleXYModel {}
export interface XYZModel extends SimpleXYZModel {}
