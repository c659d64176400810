import { AbstractChartModel, sameKey, type ChartModel, type ChartNumber } from './chart-model.js';

/** One value for each category. */
export interface PieModel extends ChartModel {
  readonly categories: unknown[];
  getCategory(index: number): unknown;
  getValue(category: unknown): ChartNumber | null;
  setValue(category: unknown, value: ChartNumber | null): void;
  removeValue(category: unknown): void;
  clear(): void;
}

export interface SingleValueCategoryModel extends PieModel {}

/** The data of a pie, a ring or a funnel. */
export class SimplePieModel extends AbstractChartModel implements PieModel {
  readonly #values = new Map<unknown, ChartNumber | null>();

  get categories(): unknown[] {
    return [...this.#values.keys()];
  }

  getCategory(index: number): unknown {
    return this.categories[index];
  }

  getValue(category: unknown): ChartNumber | null {
    return this.#values.get(sameKey(this.#values.keys(), category)) ?? null;
  }

  setValue(category: unknown, value: ChartNumber | null): void {
    this.#values.set(sameKey(this.#values.keys(), category), value);
    this.fireEvent();
  }

  removeValue(category: unknown): void {
    this.#values.delete(sameKey(this.#values.keys(), category));
    this.fireEvent();
  }

  clear(): void {
    this.#values.clear();
    this.fireEvent();
  }
}

export class SimpleSingleValueCategoryModel extends SimplePieModel {}
