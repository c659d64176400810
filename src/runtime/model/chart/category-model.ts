import { AbstractChartModel, sameKey, type ChartModel, type ChartNumber } from './chart-model.js';

/** A value for each series and category. */
export interface CategoryModel extends ChartModel {
  readonly categories: unknown[];
  getCategory(index: number): unknown;
  getSeries(): unknown[];
  getSeries(index: number): unknown;
  getValue(series: unknown, category: unknown): ChartNumber | null;
  setValue(series: unknown, category: unknown, value: ChartNumber | null): void;
  removeValue(series: unknown, category: unknown): void;
  clear(): void;
}

/** The data of bars, lines and areas over categories. */
export class SimpleCategoryModel extends AbstractChartModel implements CategoryModel {
  readonly #series = new Map<unknown, Map<unknown, ChartNumber | null>>();
  readonly #categories = new Set<unknown>();

  get categories(): unknown[] {
    return [...this.#categories];
  }

  /** Each series and category that has a value, as a pair. */
  get keys(): unknown[][] {
    return [...this.#series].flatMap(([series, values]) =>
      [...values.keys()].map((category) => [series, category]),
    );
  }

  getCategory(index: number): unknown {
    return this.categories[index];
  }

  getSeries(): unknown[];
  getSeries(index: number): unknown;
  getSeries(index?: number): unknown {
    const series = [...this.#series.keys()];
    return index === undefined ? series : series[index];
  }

  getValue(series: unknown, category: unknown): ChartNumber | null {
    const values = this.#series.get(sameKey(this.#series.keys(), series));
    return values?.get(sameKey(this.#categories, category)) ?? null;
  }

  setValue(series: unknown, category: unknown, value: ChartNumber | null): void {
    const seriesKey = sameKey(this.#series.keys(), series);
    const key = sameKey(this.#categories, category);
    this.#series.set(seriesKey, (this.#series.get(seriesKey) ?? new Map()).set(key, value));
    this.#categories.add(key);
    this.fireEvent();
  }

  /** A series or a category goes with its last value. */
  removeValue(series: unknown, category: unknown): void {
    const seriesKey = sameKey(this.#series.keys(), series);
    const key = sameKey(this.#categories, category);
    const values = this.#series.get(seriesKey);
    if (!values?.delete(key)) return;
    if (!values.size) this.#series.delete(seriesKey);
    if (![...this.#series.values()].some((each) => each.has(key))) this.#categories.delete(key);
    this.fireEvent();
  }

  clear(): void {
    this.#series.clear();
    this.#categories.clear();
    this.fireEvent();
  }
}
