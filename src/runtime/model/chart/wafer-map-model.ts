import { AbstractChartModel } from './chart-model.js';

/** A value for each chip of a wafer. */
export class WaferMapModel extends AbstractChartModel {
  readonly #chips = new Map<string, [x: number, y: number, value: number]>();

  constructor(
    readonly xsize = 100,
    readonly ysize = 100,
  ) {
    super();
  }

  get chips(): [x: number, y: number, value: number][] {
    return [...this.#chips.values()];
  }

  getValue(x: number, y: number): number | null {
    return this.#chips.get(`${x},${y}`)?.[2] ?? null;
  }

  addValue(value: number, x: number, y: number): void {
    this.#chips.set(`${x},${y}`, [x, y, value]);
    this.fireEvent();
  }

  removeValue(x: number, y: number): void {
    this.#chips.delete(`${x},${y}`);
    this.fireEvent();
  }

  clear(): void {
    this.#chips.clear();
    this.fireEvent();
  }
}
