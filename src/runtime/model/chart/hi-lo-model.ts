import { AbstractChartModel, type ChartNumber } from './chart-model.js';

type Quote = Record<'open' | 'high' | 'low' | 'close' | 'volume', ChartNumber> & { date: Date };

/** Prices by date, for candlestick and high-low charts. */
export class SimpleHiLoModel extends AbstractChartModel {
  #series: unknown = '';
  #quotes: Quote[] = [];

  get series(): unknown {
    return this.#series;
  }

  set series(series: unknown) {
    this.#series = series;
    this.fireEvent();
  }

  get dataCount(): number {
    return this.#quotes.length;
  }

  addValue(
    date: Date,
    open: ChartNumber,
    high: ChartNumber,
    low: ChartNumber,
    close: ChartNumber,
    volume: ChartNumber,
  ): void {
    this.#quotes.push({ date, open, high, low, close, volume });
    this.fireEvent();
  }

  getDate(index: number): Date {
    return this.#quotes[index].date;
  }

  getOpen(index: number): ChartNumber {
    return this.#quotes[index].open;
  }

  getHigh(index: number): ChartNumber {
    return this.#quotes[index].high;
  }

  getLow(index: number): ChartNumber {
    return this.#quotes[index].low;
  }

  getClose(index: number): ChartNumber {
    return this.#quotes[index].close;
  }

  getVolume(index: number): ChartNumber {
    return this.#quotes[index].volume;
  }

  removeValue(index: number): void {
    this.#quotes.splice(index, 1);
    this.fireEvent();
  }

  clear(): void {
    this.#quotes = [];
    this.fireEvent();
  }
}

export interface HiLoModel extends SimpleHiLoModel {}
