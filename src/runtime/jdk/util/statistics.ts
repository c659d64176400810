import { format } from '../lang/format.js';
import * as Long from '../lang/long.js';
import { longMath } from '../language/numbers.js';
import type { double, int, long } from '../language/types.js';

export class LongSummaryStatistics {
  count: long = 0;
  sum: long = 0;
  min: long = Long.MAX_VALUE;
  max: long = Long.MIN_VALUE;

  accept(value: long): void {
    this.count++;
    this.sum = longMath(this.sum, '+', value);
    this.min = Long.min(this.min, value);
    this.max = Long.max(this.max, value);
  }

  get average(): double {
    return this.count > 0 ? Number(this.sum) / this.count : 0;
  }

  protected describe(name: string): string {
    return format(
      '%s{count=%d, sum=%d, min=%d, average=%f, max=%d}',
      name,
      this.count,
      this.sum,
      this.min,
      this.average,
      this.max,
    );
  }

  toString(): string {
    return this.describe('LongSummaryStatistics');
  }
}

export class IntSummaryStatistics extends LongSummaryStatistics {
  override min: int = 0x7fffffff;
  override max: int = -0x80000000;

  override toString(): string {
    return this.describe('IntSummaryStatistics');
  }
}

export class DoubleSummaryStatistics {
  count: long = 0;
  min: double = Infinity;
  max: double = -Infinity;
  #sum = 0;
  /** What rounding has added to the sum. Java compensates for it, by Kahan's method. */
  #excess = 0;
  #plainSum = 0;

  accept(value: double): void {
    this.count++;
    this.#plainSum += value;
    const step = value - this.#excess;
    const next = this.#sum + step;
    this.#excess = next - this.#sum - step;
    this.#sum = next;
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
  }

  get sum(): double {
    return Number.isFinite(this.#plainSum) ? this.#sum - this.#excess : this.#plainSum;
  }

  get average(): double {
    return this.count > 0 ? this.sum / this.count : 0;
  }

  toString(): string {
    return format(
      'DoubleSummaryStatistics{count=%d, sum=%f, min=%f, average=%f, max=%f}',
      this.count,
      this.sum,
      this.min,
      this.average,
      this.max,
    );
  }
}
