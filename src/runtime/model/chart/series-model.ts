import { AbstractChartModel } from './chart-model.js';

/** The base of models that keep a list of entries for each series. */
export class SeriesModel<Entry> extends AbstractChartModel {
  readonly #series = new Map<unknown, Entry[]>();

  getSeries(): unknown[];
  getSeries(index: number): unknown;
  getSeries(index?: number): unknown {
    const series = [...this.#series.keys()];
    return index === undefined ? series : series[index];
  }

  getDataCount(series: unknown): number {
    return this.entriesOf(series).length;
  }

  removeSeries(series: unknown): void {
    this.#series.delete(series);
    this.fireEvent();
  }

  clear(): void {
    this.#series.clear();
    this.fireEvent();
  }

  protected entriesOf(series: unknown): readonly Entry[] {
    return this.#series.get(series) ?? [];
  }

  /** A negative index is the end. */
  protected splice(series: unknown, index: number, removed: number, ...added: Entry[]): void {
    if (!added.length && !this.#series.has(series)) return;
    const entries = this.#series.get(series) ?? [];
    this.#series.set(series, entries);
    entries.splice(index < 0 ? entries.length : index, removed, ...added);
    this.fireEvent();
  }
}
