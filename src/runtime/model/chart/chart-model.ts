/** A number of any kind: also a `bigint`, a `Big` or, on a time axis, a `Date`. */
export type ChartNumber = number | bigint | { valueOf(): number | string };

export type ChartDataListener = (() => void) | { onChange(): void };

/** What a chart needs of every model. */
export interface ChartModel {
  addChartDataListener(listener: ChartDataListener): void;
  removeChartDataListener(listener: ChartDataListener): void;
}

/** The base of chart models. */
export class AbstractChartModel implements ChartModel {
  readonly #listeners = new Set<ChartDataListener>();

  addChartDataListener(listener: ChartDataListener): void {
    this.#listeners.add(listener);
  }

  removeChartDataListener(listener: ChartDataListener): void {
    this.#listeners.delete(listener);
  }

  /** Tells the charts that the data changed. */
  fireEvent(): void {
    for (const listener of this.#listeners) {
      if (typeof listener === 'function') listener();
      else listener.onChange();
    }
  }
}

/** The key that is equal to `key`, else `key` itself. Equal dates are one key, as they are in Java. */
export function sameKey(keys: Iterable<unknown>, key: unknown): unknown {
  if (!(key instanceof Date)) return key;
  return [...keys].find((each) => each instanceof Date && +each === +key) ?? key;
}
