/** A text file with a time and some numbers on each line. */
export class PlotDataSource {
  dataSourceUri = '';
  separator = ',';
  /** Which number of a line is plotted, from 1. */
  dataSourceColumn = 1;
}

/** A value at a time. */
export class PlotData {
  constructor(
    public time: Date = new Date(),
    public value = 0,
  ) {}
}

/** How the axis of time looks. */
export class DefaultTimeGeometry {
  gridColor = '';
  /** `top` or `bottom`; for values, `left` or `right`. */
  axisLabelsPlacement = '';
}

/** How the axis of values looks. */
export class DefaultValueGeometry extends DefaultTimeGeometry {
  min: number | null = null;
  max: number | null = null;
}

export interface TimeGeometry extends DefaultTimeGeometry {}
export interface ValueGeometry extends DefaultValueGeometry {}

/** Lines that are not data, such as comments, are left out. */
export function parsePlotData(text: string, { separator, dataSourceColumn }: PlotDataSource): PlotData[] {
  return text
    .split('\n')
    .map((line) => line.trim().split(separator.trim() || /\s+/))
    .map((cells) => new PlotData(new Date(cells[0]), parseFloat(cells[dataSourceColumn])))
    .filter(({ time, value }) => !Number.isNaN(+time + value));
}
